package record

import (
	"math"
	"reflect"
	"unsafe"

	"github.com/sexprc/sexprc/ast"
)

// same reports whether two values would be written alike. It knows no spans,
// and no difference between nil and empty.
func (c *comparer) same(p *plan, a, b reflect.Value) bool {
	if kind := a.Kind(); kind != reflect.Slice && kind != reflect.Map && (kind != reflect.Pointer || p.shape != pointer) {
		return c.isSame(p, a, b)
	}
	// Each level on the way to a deep change asks again.
	key := versions{plan: p, old: a.UnsafePointer(), next: b.UnsafePointer()}
	if a.Kind() == reflect.Slice {
		key.lengths = [2]int{a.Len(), b.Len()}
	}
	if c.different[key] {
		return false
	}
	isSame := c.isSame(p, a, b)
	if !isSame {
		c.different[key] = true
	}
	return isSame
}

// A versions identifies two slices, maps or pointers.
type versions struct {
	plan      *plan
	old, next unsafe.Pointer
	lengths   [2]int
}

func (c *comparer) isSame(p *plan, a, b reflect.Value) bool {
	switch p.shape {
	case boolean, signed, unsigned, text, duration:
		return a.Equal(b)
	case floating:
		x, y := a.Float(), b.Float()
		return math.Float64bits(x) == math.Float64bits(y) || (x != 0 && x == c.rounded(y)) || (math.IsNaN(x) && math.IsNaN(y))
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
		return a.Len() == b.Len() && c.sameEntries(p, a, b)
	}
	return c.sameDatum(p, a, b)
}

// sameDatum is for the types that hold another, or are written by the caller's code.
func (c *comparer) sameDatum(p *plan, a, b reflect.Value) bool {
	switch p.shape {
	case tagged:
		return a.Field(0).Equal(b.Field(0)) && c.same(p.elem, a.Field(1), b.Field(1))
	case union:
		m, x := p.memberOf(a)
		if other, y := p.memberOf(b); m != nil && m == other {
			return c.same(m.plan.base(), x, y)
		}
		return a.IsNil() && b.IsNil()
	case dynamic:
		inner, x := c.follow(p, a)
		if other, y := c.follow(p, b); x.IsValid() && y.IsValid() && inner.typ == other.typ {
			return c.same(inner, x, y)
		}
	}
	if reflect.DeepEqual(a.Interface(), b.Interface()) {
		return true
	}
	x := c.print(p, a)
	return x != "" && x == c.print(p, b)
}

func (c *comparer) sameEntries(p *plan, a, b reflect.Value) bool {
	var byID map[any]reflect.Value
	for key, x := range a.Seq2() {
		y := b.MapIndex(key)
		if !y.IsValid() && p.key.shape != text {
			if byID == nil {
				byID = map[any]reflect.Value{}
				for key, y := range b.Seq2() {
					byID[c.keyID(p.key, key)] = y
				}
			}
			y = byID[c.keyID(p.key, key)]
		}
		if !y.IsValid() || !c.same(p.elem, x, y) {
			return false
		}
	}
	return true
}

func (c *comparer) sameField(f *field, a, b reflect.Value) bool {
	x, _ := f.in(a)
	y, _ := f.in(b)
	return c.same(f.plan, x, y)
}

// print returns a text that only values which are the same share, or "".
func (c *comparer) print(p *plan, v reflect.Value) string {
	w := encoder{output: output{dialect: c.dialect}, exact: c.exact, maxDepth: c.maxDepth}
	if w.datum(p, style{}, v); w.err == nil {
		return string(w.text)
	}
	return ""
}

// identity returns what tells a record from its siblings, whatever else in it
// changes: its first arg, or the head and the first field of a union's member.
func (c *comparer) identity(p *plan, v reflect.Value) string {
	if p.shape == union {
		m, held := p.memberOf(v)
		if m == nil || len(m.plan.base().fields) == 0 {
			return ""
		}
		f := m.plan.base().fields[0]
		first, _ := f.in(held)
		return m.head + " " + c.print(f.plan, first)
	}
	if p, v = p.base(), reflect.Indirect(v); len(p.args) == 0 || !v.IsValid() {
		return ""
	}
	first, _ := p.args[0].in(v)
	return c.print(p.args[0].plan, first)
}
