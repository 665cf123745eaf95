package unparse

import (
	"math"
	"reflect"

	plexer "github.com/alecthomas/participle/v2/lexer"

	"github.com/sexprc/sexprc/internal/reader/bind"
	"github.com/sexprc/sexprc/internal/reader/tags"
	"github.com/sexprc/sexprc/lexer"
)

// differs returns the first place at which two values of p differ, or nil. Only
// the fields that the tags capture into count.
func (p *production) differs(a, b reflect.Value, at *place) *place {
	switch {
	case !a.IsValid() || !b.IsValid():
		return unless(a.IsValid() == b.IsValid(), at)
	case p.Form == tags.Datum:
		return p.datum.differs(a, b, at)
	case p.members != nil && !a.IsNil() && !b.IsNil():
		i, a := p.member(a.Elem())
		if j, b := p.member(b.Elem()); i == j {
			return p.members[i].differs(a, b, at)
		}
		return at
	case p.Form != tags.Tagged:
		return unless(same(a, b, 0), at)
	}
	for i := range p.fields {
		f := &p.fields[i]
		if found := f.differs(bind.FieldAt(a, f.Path), bind.FieldAt(b, f.Path), at.field(f.name)); found != nil {
			return found
		}
	}
	return nil
}

func (f *field) differs(a, b reflect.Value, at *place) *place {
	if f.child == nil || f.isComment() {
		return unless(f.isComment() || same(a, b, 0), at)
	}
	if f.Pointer {
		a, b = a.Elem(), b.Elem()
	}
	if !f.Slice || !a.IsValid() || !b.IsValid() {
		return f.child.differs(a, b, at)
	}
	for i := range min(a.Len(), b.Len()) {
		if found := f.child.differs(reflect.Indirect(a.Index(i)), reflect.Indirect(b.Index(i)), at.element(i)); found != nil {
			return found
		}
	}
	return unless(a.Len() == b.Len(), at)
}

func unless(equal bool, at *place) *place {
	if equal {
		return nil
	}
	return at
}

// same is reflect.DeepEqual, but for positions, empty slices and NaN, and for
// values that marshal to the same text. A token made by hand may have no type.
func same(a, b reflect.Value, depth int) bool {
	if !a.IsValid() || !b.IsValid() {
		return a.IsValid() == b.IsValid()
	}
	switch t := a.Type(); {
	case t != b.Type() || depth > deepest:
		return false
	case t == reflect.TypeFor[lexer.Position](), t == reflect.TypeFor[lexer.Span]():
		return true
	case t == reflect.TypeFor[plexer.Token]() && !a.IsZero() && !b.IsZero():
		kind, other := a.FieldByName("Type"), b.FieldByName("Type")
		return a.FieldByName("Value").Equal(b.FieldByName("Value")) && (kind.IsZero() || other.IsZero() || kind.Equal(other))
	}
	switch a.Kind() {
	case reflect.Pointer, reflect.Interface:
		return same(a.Elem(), b.Elem(), depth+1)
	case reflect.Float32, reflect.Float64:
		return a.Equal(b) || (math.IsNaN(a.Float()) && math.IsNaN(b.Float()))
	case reflect.Struct:
		return sameStruct(a, b, depth)
	case reflect.Slice, reflect.Array:
		for i := range min(a.Len(), b.Len()) {
			if !same(a.Index(i), b.Index(i), depth+1) {
				return false
			}
		}
		return a.Len() == b.Len()
	case reflect.Map:
		for key, value := range a.Seq2() {
			if !same(value, b.MapIndex(key), depth+1) {
				return false
			}
		}
		return a.Len() == b.Len()
	case reflect.Func:
		return a.Pointer() == b.Pointer()
	default:
		return a.Equal(b)
	}
}

func sameStruct(a, b reflect.Value, depth int) bool {
	if a.CanInterface() && b.CanInterface() {
		if text, ok := marshal(addressOf(a)); ok {
			other, ok := marshal(addressOf(b))
			return ok && text == other
		}
	}
	for i := range a.NumField() {
		if !same(a.Field(i), b.Field(i), depth+1) {
			return false
		}
	}
	return true
}
