package record

import (
	"cmp"
	"errors"
	"fmt"
	"reflect"
	"slices"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/reader/dialect"
)

// Encode returns the items that follow the head of v's record, in no dialect.
func Encode(v any) ([]ast.Sexpr, error) {
	p, from, err := planned(v)
	if err != nil {
		return nil, err
	}
	w := encoder{maxDepth: config.DefaultDepth}
	return w.items(p, style{}, from), w.err
}

// EncodeFile returns the top-level data of a file for v, entry by entry.
func EncodeFile(v any, c *config.Config) ([][]ast.Sexpr, error) {
	p, from, err := planned(v)
	if err != nil {
		return nil, err
	}
	w := encoder{dialect: c.Dialect, maxDepth: c.MaxDepth}
	switch {
	case p.shape == sequence:
		return slices.Collect(slices.Chunk(w.items(p, style{}, from), 1)), w.err
	case p.shape.hasItems() && (!w.hasMaps() || len(p.args) > 0):
		return w.entries(p, style{}, from), w.err
	}
	return [][]ast.Sexpr{{w.datum(p, style{}, from)}}, w.err
}

// planned returns the value that v is or points to, and its plan.
func planned(v any) (*plan, reflect.Value, error) {
	from := reflect.Indirect(reflect.ValueOf(v))
	if _, isNode := v.(ast.Sexpr); isNode && from.IsValid() {
		from = reflect.ValueOf(v)
	}
	if !from.IsValid() {
		return nil, from, errors.New("codec: cannot encode nil")
	}
	p, err := planOf(from.Type())
	return p, from, err
}

// An encoder keeps its first error, and gives stand-ins from then on.
type encoder struct {
	// dialect is nil if the data are to be printed in any.
	dialect *dialect.Syntax
	// field is the Go name of the field being encoded.
	field           string
	depth, maxDepth int
	err             error
}

func (w *encoder) fail(format string, args ...any) ast.Sexpr {
	if w.err == nil {
		w.err = fmt.Errorf("codec: %s: %w", cmp.Or(w.field, "the value"), fmt.Errorf(format, args...))
	}
	return &ast.Nil{}
}

func (w *encoder) hasMaps() bool { return w.dialect != nil && w.dialect.Customs.Records.AsMaps }

// follow returns what a pointer or an any holds. It is invalid for nil.
func (w *encoder) follow(p *plan, v reflect.Value) (*plan, reflect.Value) {
	for steps := 0; (p.shape == pointer || p.shape == dynamic) && v.IsValid(); steps++ {
		if v = v.Elem(); p.shape == pointer {
			p = p.elem
		} else if v.IsValid() {
			inner, err := planOf(v.Type())
			if err != nil || steps > w.maxDepth {
				w.fail("the type %v has no form as data", v.Type())
				return p, reflect.Value{}
			}
			p = inner
		}
	}
	return p, v
}

// datum writes a value as one datum.
func (w *encoder) datum(p *plan, s style, v reflect.Value) ast.Sexpr {
	switch p, v = w.follow(p, v); {
	case isNil(p, v) && w.hasMaps():
		return &ast.Symbol{Name: "nil"}
	case isNil(p, v):
		return w.fail("an element cannot be nil")
	case !p.shape.hasItems():
		return w.atom(p, s, v)
	}
	items := w.items(p, s, v)
	switch {
	case !w.hasMaps():
		return ast.List(items...)
	case p.shape != sequence && len(p.args) == 0 && len(items)%2 == 0:
		return &ast.Marked{Mark: w.dialect.Map, Items: items}
	}
	return &ast.Vector{Items: items}
}

func isNil(p *plan, v reflect.Value) bool { return !v.IsValid() || (p.shape == raw && v.IsNil()) }

// items writes a value as the items of a record.
func (w *encoder) items(p *plan, s style, v reflect.Value) []ast.Sexpr {
	wasAny := p.shape == dynamic
	switch p, v = w.follow(p, v); {
	case !v.IsValid() || !p.shape.hasItems() || (wasAny && p.shape == sequence):
		x := w.datum(p, s, v)
		if _, proper := ast.Tail(x).(*ast.Nil); proper && p.shape != raw {
			if list := slices.Collect(ast.Items(x)); len(list) != 1 {
				return list
			}
		}
		return []ast.Sexpr{x}
	case p.shape != sequence:
		return slices.Concat(w.entries(p, s, v)...)
	case !w.enter():
		return nil
	}
	items := make([]ast.Sexpr, v.Len())
	for i := range items {
		items[i] = w.datum(p.elem, s, v.Index(i))
	}
	w.depth--
	return items
}

func (w *encoder) enter() bool {
	if w.depth > w.maxDepth {
		w.fail("it nests deeper than the limit of %d, or holds itself", w.maxDepth)
	}
	w.depth++
	return w.err == nil
}

// entries writes a struct or a map, each entry as one item or two.
func (w *encoder) entries(p *plan, s style, v reflect.Value) (all [][]ast.Sexpr) {
	if !w.enter() {
		return nil
	}
	outer := w.field
	defer func() { w.field, w.depth = outer, w.depth-1 }()
	usual := w.usualKeying()
	if p.shape == mapping {
		for _, key := range sortedKeys(v) {
			all = append(all, w.keyEntry(p, usual, s, key, v.MapIndex(key)))
		}
		return all
	}
	w.checkArgs(p, v)
	for _, f := range p.fields {
		all = append(all, w.fieldEntries(p, f, usual, v)...)
	}
	if p.unknown != nil {
		all = append(all, split(unknownIn(p, v), false)...)
	}
	return all
}

// checkArgs refuses an arg after one that is left out, whose place it would take.
func (w *encoder) checkArgs(p *plan, v reflect.Value) {
	for i, f := range p.args {
		if i > 0 && p.args[i-1].omitted(v) && !f.omitted(v) {
			w.field = f.goName
			w.fail("it cannot be written, since the arg before it is nil")
		}
	}
}

func unknownIn(p *plan, v reflect.Value) []ast.Sexpr {
	rest, _ := p.unknown.in(v)
	return rest.Interface().([]ast.Sexpr)
}

// split divides items into entries, each as its parts.
func split(items []ast.Sexpr, paired bool) (all [][]ast.Sexpr) {
	r := entries{plan: &plan{}, body: value{items: cursor{slice: items}, paired: paired}, named: true}
	for e := (entry{}); r.next(&e); {
		all = append(all, e.parts())
	}
	return all
}

func sortedKeys(m reflect.Value) []reflect.Value {
	keys := m.MapKeys()
	slices.SortFunc(keys, func(a, b reflect.Value) int {
		switch {
		case a.CanInt():
			return cmp.Compare(a.Int(), b.Int())
		case a.CanUint():
			return cmp.Compare(a.Uint(), b.Uint())
		}
		return cmp.Compare(fmt.Sprint(a), fmt.Sprint(b))
	})
	return keys
}
