package tags

import (
	"fmt"
	"reflect"
)

// A Slot is one @ or @@, and says how what it captures gets into its field.
type Slot struct {
	// Number is the index in Production.Slots.
	Number int
	Path   Path
	Shape
	// Elem is the field's type without its shape.
	Elem       Type
	Conversion Conversion
	// Child is the production of @@.
	Child *Production
	// Single says that @ takes exactly one token.
	Single bool
}

// A Shape is what stands before the element in a field's type. *[]*T has all of it.
type Shape struct{ Pointer, Slice, ElemPointer bool }

// A Conversion makes an element of a capture.
type Conversion uint8

// The conversions.
const (
	Node      Conversion = iota // the value of a production
	Text                        // joined to what the field has
	Flag                        // true, for a bool that records one literal
	Bool                        // true, unless the token is #f
	Int                         // of Elem's size
	Uint                        // of Elem's size
	Float                       // of Elem's size
	Token                       // the first lexer.Token
	Captured                    // by the Capture method
	Unmarshal                   // by the UnmarshalText method
)

// Bits returns the size of a number as strconv takes it: 0 is that of an int.
func (s *Slot) Bits() int {
	switch s.Elem.Kind() {
	case reflect.Int8, reflect.Uint8:
		return 8
	case reflect.Int16, reflect.Uint16:
		return 16
	case reflect.Int32, reflect.Uint32, reflect.Float32:
		return 32
	case reflect.Int64, reflect.Uint64, reflect.Float64:
		return 64
	default:
		return 0
	}
}

// peel sets the shape and the element. A slice for which whole is true is an element.
func (s *Slot) peel(whole func(Type) bool) {
	strip := func(kind reflect.Kind) bool {
		found := s.Elem.Kind() == kind && !whole(s.Elem)
		if found {
			s.Elem = s.Elem.Elem()
		}
		return found
	}
	s.Elem = s.Path.Last().Type
	s.Pointer = strip(reflect.Pointer)
	s.Slice = strip(reflect.Slice)
	s.ElemPointer = s.Slice && strip(reflect.Pointer)
}

// forTokens prepares s for @.
func (s *Slot) forTokens() error {
	s.peel(func(t Type) bool { return t.Has(CaptureMethod) || t.Has(UnmarshalMethod) })
	switch kind := s.Elem.Kind(); {
	case is(s.Elem, TokenPackage, "Token"):
		s.Conversion = Token
	case s.Elem.Has(CaptureMethod):
		s.Conversion = Captured
	case s.Elem.Has(UnmarshalMethod):
		s.Conversion = Unmarshal
	case kind == reflect.String, s.Slice && !s.ElemPointer && s.Elem.String() == "any":
		s.Conversion = Text
	case kind == reflect.Bool:
		s.Conversion = Bool
	case reflect.Int <= kind && kind <= reflect.Int64:
		s.Conversion = Int
	case reflect.Uint <= kind && kind <= reflect.Uint64:
		s.Conversion = Uint
	case kind == reflect.Float32 || kind == reflect.Float64:
		s.Conversion = Float
	case kind == reflect.Struct:
		return fmt.Errorf("@ cannot capture into %s: use @@, or give it a Capture or UnmarshalText method", s.Elem)
	default:
		return fmt.Errorf("@ cannot capture into a field of type %s", s.Path.Last().Type)
	}
	return nil
}
