package codec

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/editing/record"
	"github.com/sexprc/sexprc/internal/layout"
	"github.com/sexprc/sexprc/internal/reader/source"
)

// Marshal returns the text that [Unmarshal] reads as v, laid out by package
// format. Fields are written in their order, and the keys of a map sorted. What
// the dialect's own reader would refuse, such as a duplicate in a set, is an error.
//
// It follows the customs of the dialect. In Clojure a struct is a map, or a
// vector if it has args. Where there are no booleans, a bool is yes or no in
// KiCad, t or nil in Emacs Lisp and Common Lisp, and otherwise true or false.
// KiCad's floats have ten significant digits. Strings must be UTF-8.
func Marshal(v any, opts ...grammar.Option) ([]byte, error) {
	c := config.New(opts...)
	if err := c.Validate(); err != nil {
		return nil, err
	}
	c.Width = cmp.Or(c.Width, layout.DefaultWidth)
	return record.Marshal(v, c, func(lines []byte) (text []byte, err error) {
		if c.Codec.Compact {
			text = slices.Clone(lines)
		} else if text, err = layout.Built(lines, c); err != nil {
			return nil, err
		}
		if c.Encoding == nil {
			return text, nil
		}
		if text, err = (source.Form{Encoding: c.Encoding}).Encode(text); err != nil {
			return nil, fmt.Errorf("codec: %w", err)
		}
		return text, nil
	})
}

// Encode returns the record that [Decode] reads as v. It knows no dialect, so
// a bool is an ast.Bool unless its tag says otherwise. Package edit turns that
// into a word where it must.
func Encode(head string, v any) (ast.Sexpr, error) {
	return record.Encode(&head, v, config.New[grammar.Option]())
}

// EncodeWith is like [Encode], with options. If they name a dialect, it follows
// that dialect's customs as [Marshal] does.
//
// If head is "", it returns v as one datum without a head, such as a list or a
// map. For a pointer to a union's interface, that is the member's own record.
func EncodeWith(head string, v any, opts ...grammar.Option) (ast.Sexpr, error) {
	c := config.New(opts...)
	if err := c.Validate(); err != nil {
		return nil, err
	}
	if head == "" {
		return record.Encode(nil, v, c)
	}
	return record.Encode(&head, v, c)
}

// A Marshaler encodes itself, as the datum that an [Unmarshaler] is given.
type Marshaler interface {
	MarshalSexpr() (ast.Sexpr, error)
}
