package record

import (
	"reflect"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/diag"
	"github.com/sexprc/sexprc/internal/reader/literal"
)

// dynamic decodes x as the plainest Go type that holds it, or else keeps it.
func (d *decoder) dynamic(p *plan, x ast.Sexpr, into reflect.Value) {
	typeFor := plainType
	if d.Exact {
		typeFor = exactTypes.typeFor
	}
	if t := typeFor(x); t != nil {
		d.as(p, t, &value{at: x}, into)
	} else {
		into.Set(reflect.ValueOf(x))
	}
}

// as decodes into an any, whose plan is p, as the type t.
func (d *decoder) as(p *plan, t reflect.Type, from *value, into reflect.Value) {
	p, _ = variant{unions: p.unions}.planOf(t) // each of them has a plan
	result := reflect.New(t).Elem()
	d.value(p, from, result)
	into.Set(result)
}

// plainType returns the type that an any is given for x, or nil if it keeps x.
func plainType(x ast.Sexpr) reflect.Type {
	if items, ok := itemsOf(x); ok {
		switch {
		case items.paired && len(items.items.slice)%2 == 1:
			return nil // it holds a reader conditional
		case items.paired && isKeyedByWords(items.items.slice):
			return reflect.TypeFor[map[string]any]()
		case items.paired:
			return reflect.TypeFor[map[any]any]()
		case items.dottedTail() == nil:
			return reflect.TypeFor[[]any]()
		}
		return nil
	}
	atom := atomIn(x)
	switch atom.(type) {
	case *ast.Int:
		return reflect.TypeFor[int64]()
	case *ast.Float:
		return reflect.TypeFor[float64]()
	case *ast.Bool:
		return reflect.TypeFor[bool]()
	case *ast.String, *ast.Keyword:
		return reflect.TypeFor[string]()
	case *ast.Symbol, *ast.Verbatim:
		return spelledType(atom)
	}
	return nil
}

// spelledType is plainType for an atom that may be a number, kept as it is spelled.
func spelledType(x ast.Sexpr) reflect.Type {
	if keptSpelling(x) != "" {
		if _, err := ast.AsInt(x); err == nil {
			return reflect.TypeFor[int64]()
		}
		if spellsFraction(x) {
			return reflect.TypeFor[float64]()
		}
	}
	if _, isWord := wordOf(x); isWord {
		return reflect.TypeFor[string]()
	}
	return nil
}

func isKeyedByWords(items []ast.Sexpr) bool {
	for i := 0; i < len(items); i += 2 {
		if _, isWord := wordOf(atomIn(items[i])); !isWord {
			return false
		}
	}
	return true
}

// PlainItems returns the data that an any would hold in a slice for x, or in a
// map if they are paired. Keys have their whole names.
func PlainItems(x ast.Sexpr) (items []ast.Sexpr, paired, ok bool) {
	v, ok := itemsOf(x)
	if !ok || v.dottedTail() != nil {
		return nil, false, false
	}
	items = v.items.all()
	for i := 0; v.paired && i < len(items); i += 2 {
		items[i] = renamed(items[i], v.namespace, literal.Qualified)
	}
	return items, v.paired && len(items)%2 == 0, true
}

// PlainAtom returns what an any would hold for a datum that has no [PlainItems]:
// nil, a bool, an int64, a float64, a string, or else a datum.
func PlainAtom(x ast.Sexpr) (held any) {
	d := decoder{mistakes: diag.Collector{Limit: 1}}
	if d.decode(&plan{shape: dynamic}, &value{at: x}, reflect.ValueOf(&held).Elem()); d.mistakes.Len() > 0 {
		return x // a number too large
	}
	if kept, ok := held.(ast.Sexpr); ok {
		return bare(kept)
	}
	return held
}
