package bind

import (
	"encoding"
	"reflect"

	"github.com/alecthomas/participle/v2"

	"github.com/sexprc/sexprc/internal/reader/descent"
	"github.com/sexprc/sexprc/internal/reader/tags"
)

// builder returns the function that makes a node of a production, by reflection.
func builder(production *tags.Production) func(*descent.Parser) any {
	t := typeOf(production.Type)
	if production.Form != tags.Tagged {
		return func(*descent.Parser) any { return reflect.New(t).Interface() }
	}
	return func(p *descent.Parser) any {
		node := reflect.New(t)
		n := node.Elem()
		if production.Pos != nil {
			set(FieldAt(n, production.Pos), p.Pos())
		}
		if production.EndPos != nil {
			set(FieldAt(n, production.EndPos), p.EndPos())
		}
		if production.Tokens != nil {
			set(FieldAt(n, production.Tokens), p.Tokens())
		}
		for _, c := range p.Captures() {
			s := production.Slots[c.Slot]
			Fill(p, s, c, FieldAt(n, s.Path))
		}
		return node.Interface()
	}
}

// FieldAt returns the field of a struct that a path leads to.
func FieldAt(v reflect.Value, path tags.Path) reflect.Value {
	for i := range path {
		v = v.Field(path[i].Index)
	}
	return v
}

func set[T any](field reflect.Value, value T) {
	if same, ok := field.Addr().Interface().(*T); ok {
		*same = value
	} else {
		field.Set(reflect.ValueOf(value).Convert(field.Type()))
	}
}

// target returns what a pointer points at, which it makes if need be.
func target(pointer reflect.Value) reflect.Value {
	if pointer.IsNil() {
		pointer.Set(reflect.New(pointer.Type().Elem()))
	}
	return pointer.Elem()
}

// extend adds a zero element to a slice, and returns it.
func extend(slice reflect.Value) reflect.Value {
	slice.Grow(1)
	slice.SetLen(slice.Len() + 1)
	return slice.Index(slice.Len() - 1)
}

// Fill puts a capture into the field of its slot.
func Fill(p *descent.Parser, s *tags.Slot, c descent.Capture, field reflect.Value) {
	pointer := s.Pointer
	if s.Slice {
		if pointer = s.ElemPointer; s.Pointer {
			field = target(field)
		}
	}
	switch {
	case s.Child != nil && s.Slice:
		setNode(s, c, extend(field), pointer)
	case s.Child != nil:
		setNode(s, c, field, pointer)
	case s.Slice:
		for one := range c.Each() {
			convert(p, s, one, extend(field), pointer)
		}
	default:
		convert(p, s, c, field, pointer)
	}
}

func setNode(s *tags.Slot, c descent.Capture, to reflect.Value, pointer bool) {
	node := reflect.ValueOf(c.Node)
	switch {
	case s.Child.Form == tags.Union:
		if pointer {
			to = target(to)
		}
		if to.SetZero(); node.IsValid() {
			to.Set(node)
		}
	case pointer:
		to.Set(node)
	default:
		to.Set(node.Elem())
	}
}

func convert(p *descent.Parser, s *tags.Slot, c descent.Capture, to reflect.Value, pointer bool) {
	if pointer {
		to = target(to)
	}
	if c.Empty() && s.Conversion != tags.Captured && s.Conversion != tags.Flag {
		return
	}
	switch s.Conversion {
	case tags.Text:
		if to.Kind() == reflect.String {
			to.SetString(to.String() + p.Text(c))
		} else {
			set(to, p.Text(c))
		}
	case tags.Flag:
		to.SetBool(true)
	case tags.Bool:
		to.SetBool(p.Bool(c))
	case tags.Int:
		to.SetInt(p.Int(c, s.Bits()))
	case tags.Uint:
		to.SetUint(p.Uint(c, s.Bits()))
	case tags.Float:
		to.SetFloat(p.Float(c, s.Bits()))
	case tags.Token:
		set(to, p.Token(c))
	case tags.Captured:
		into, _ := to.Addr().Interface().(participle.Capture)
		p.Capture(c, into)
	default:
		into, _ := to.Addr().Interface().(encoding.TextUnmarshaler)
		p.Unmarshal(c, into)
	}
}
