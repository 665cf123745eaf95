package strict

import (
	"encoding/binary"
	"slices"
	"strconv"
	"strings"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/diag"
	"github.com/sexprc/sexprc/internal/reader/dialect"
)

// keys refuses the repeated keys of a map, and the repeated items of a set.
func (c *checker) keys(x *ast.Marked) { c.repeats(x, c.valueOf) }

// namespacedKeys refuses the :b and :a/b of #:a{…}, which are one key.
func (c *checker) namespacedKeys(x *ast.Marked) {
	namespace, ok := strings.CutPrefix(x.Mark, "#:")
	if !ok || len(x.Items) != 1 {
		return
	}
	if inner, ok := x.Items[0].(*ast.Marked); ok && inner.Mark == c.dialect.Map {
		plain := map[value]bool{}
		c.repeats(inner, func(key ast.Sexpr) value {
			written := c.valueOf(key)
			if plain[written] {
				return c.values.fresh() // the map itself reports this one
			}
			plain[written] = true
			if keyword, ok := key.(*ast.Keyword); ok && !strings.ContainsAny(keyword.Name, ":/") {
				return c.valueOf(&ast.Keyword{Name: namespace + "/" + keyword.Name})
			}
			return written
		})
	}
}

func (c *checker) repeats(x *ast.Marked, valueOf func(ast.Sexpr) value) {
	step, message := 1, "this set has this item already"
	if x.Mark == c.dialect.Map {
		step, message = 2, "this map has this key already"
	}
	if !c.rules.Has(dialect.UniqueKeys) || len(x.Items) <= step {
		return
	}
	first := make(map[value]ast.Sexpr, len(x.Items)/step)
	for i, item := range x.Items {
		isKey := i%step == 0
		if m, ok := item.(*ast.Marked); ok && step == 2 && (m.Mark == "#?@" || (m.Mark == "#?" && isKey)) {
			return // which of the rest are keys depends on the platform
		}
		if !isKey {
			continue
		}
		if v := valueOf(item); first[v] == nil {
			first[v] = item
		} else {
			c.refuse(noting(diag.DuplicateKey.At(item.Span(), "%s%s", message, spelling(item)), first[v].Span(), "it is here first"))
		}
	}
}

// spelling names a key that is a name, for a message about data that have no place.
func spelling(key ast.Sexpr) string {
	switch key := key.(type) {
	case *ast.Keyword:
		return ": `:" + key.Name + "`"
	case *ast.Symbol:
		return ": `" + key.Name + "`"
	}
	return ""
}

// A value is a number that equal data share.
type value uint32

// values numbers data, in time linear in their size.
type values struct {
	byContent map[content]value
	// known holds the maps and sets, whose keys are numbered again at each level.
	known map[*ast.Marked]value
	last  value
}

// A content is a kind of datum, and what tells those of that kind apart.
type content struct{ kind, text string }

func (v *values) fresh() value {
	v.last++
	return v.last
}

func (v *values) of(kind, text string) value {
	key := content{kind, text}
	number := v.byContent[key]
	if number == 0 {
		if v.byContent == nil {
			v.byContent, v.known = map[content]value{}, map[*ast.Marked]value{}
		}
		number = v.fresh()
		v.byContent[key] = number
	}
	return number
}

func (v *values) ofParts(kind string, parts []value) value {
	var text []byte
	for _, part := range parts {
		text = binary.LittleEndian.AppendUint32(text, uint32(part))
	}
	return v.of(kind, string(text))
}

// valueOf follows Clojure's =, to which a list is a vector and 1N is 1.
func (c *checker) valueOf(x ast.Sexpr) value {
	switch x := x.(type) {
	case *ast.Keyword:
		return c.values.of("keyword", x.Name)
	case *ast.Symbol:
		return c.values.of("symbol", x.Name)
	case *ast.String:
		return c.values.of("string", x.Value)
	case *ast.Char:
		return c.values.of("character", string(x.Value))
	case *ast.Int:
		return c.values.of("atom", strconv.FormatInt(x.Value, 10))
	case *ast.Float:
		if x.Value == 0 {
			return c.values.of("float", "0")
		}
		return c.values.of("float", strconv.FormatFloat(x.Value, 'b', -1, 64))
	case *ast.Bool, *ast.BigInt, *ast.Ratio:
		return c.values.of("atom", x.String())
	case *ast.Verbatim:
		if !strings.HasPrefix(x.Text, "#") { // no two regular expressions are equal
			return c.values.of("atom", strings.TrimSuffix(x.Text, "N"))
		}
	case *ast.Nil, *ast.Pair:
		return c.values.ofParts("sequence", c.valuesOf(slices.Collect(ast.Items(x))))
	case *ast.Vector:
		return c.values.ofParts("sequence", c.valuesOf(x.Items))
	case *ast.Marked:
		number := c.values.known[x]
		if number == 0 {
			if number = c.valueOfMarked(x); c.values.known != nil {
				c.values.known[x] = number
			}
		}
		return number
	}
	return c.values.fresh()
}

func (c *checker) valueOfMarked(x *ast.Marked) value {
	parts := c.valuesOf(x.Items)
	if len(parts) == 2 && dialect.IsMetadata(x.Mark) {
		return parts[1]
	}
	switch x.Mark {
	case "`", "#?", "#?@", "#=", c.dialect.Customs.Call:
		return c.values.fresh() // what these read as may differ each time
	case c.dialect.Map:
		var entries []value
		for entry := range slices.Chunk(parts, 2) {
			entries = append(entries, c.values.ofParts("sequence", entry))
		}
		parts = entries
		slices.Sort(parts)
	case c.dialect.Customs.Records.Set:
		slices.Sort(parts)
	}
	return c.values.ofParts(x.Mark, parts)
}

func (c *checker) valuesOf(items []ast.Sexpr) []value {
	parts := make([]value, len(items))
	for i, item := range items {
		parts[i] = c.valueOf(item)
	}
	return parts
}
