package record

import (
	"math"
	"reflect"

	"github.com/sexprc/sexprc/ast"
)

// same reports whether two values would be written alike. It knows no spans,
// and no difference between nil and empty.
func (c *comparer) same(p *plan, a, b reflect.Value) bool {
	switch p.shape {
	case boolean, signed, unsigned, text, duration:
		return a.Equal(b)
	case floating:
		x, y := a.Float(), b.Float()
		return math.Float64bits(x) == math.Float64bits(y) || (math.IsNaN(x) && math.IsNaN(y))
	case raw:
		x, _ := a.Interface().(ast.Sexpr)
		y, _ := b.Interface().(ast.Sexpr)
		return x == y || ast.Equal(x, y)
	case pointer:
		return a.IsNil() == b.IsNil() && (a.IsNil() || c.same(p.elem, a.Elem(), b.Elem()))
	case structure:
		for _, f := range p.fields {
			if !c.sameField(f, a, b) {
				return false
			}
		}
		return p.unknown == nil || c.sameField(p.unknown, a, b)
	case sequence:
		for i := range min(a.Len(), b.Len()) {
			if !c.same(p.elem, a.Index(i), b.Index(i)) {
				return false
			}
		}
		return a.Len() == b.Len()
	case mapping:
		for key, x := range a.Seq2() {
			if y := b.MapIndex(key); !y.IsValid() || !c.same(p.elem, x, y) {
				return false
			}
		}
		return a.Len() == b.Len()
	}
	if reflect.DeepEqual(a.Interface(), b.Interface()) {
		return true
	}
	x := c.print(p, a)
	return x != "" && x == c.print(p, b)
}

func (c *comparer) sameField(f *field, a, b reflect.Value) bool {
	x, _ := f.in(a)
	y, _ := f.in(b)
	return c.same(f.plan, x, y)
}

// print returns a text that only values which are the same share, or "".
func (c *comparer) print(p *plan, v reflect.Value) string {
	w := encoder{maxDepth: c.maxDepth}
	if x := w.datum(p, style{}, v); w.err == nil {
		return x.String()
	}
	return ""
}

// identity returns what tells a record from its siblings, whatever else in it
// changes: its first arg.
func (c *comparer) identity(p *plan, v reflect.Value) string {
	if p, v = p.base(), reflect.Indirect(v); len(p.args) == 0 || !v.IsValid() {
		return ""
	}
	first, _ := p.args[0].in(v)
	return c.print(p.args[0].plan, first)
}
