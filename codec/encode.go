package codec

import (
	"fmt"
	"slices"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/format"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/editing/record"
	"github.com/sexprc/sexprc/internal/reader/source"
	"github.com/sexprc/sexprc/lexer"
)

// Marshal returns the text that [Unmarshal] reads as v, laid out by package
// format. Fields are written in their order, and the keys of a map sorted.
//
// It follows the customs of the dialect. In Clojure a struct is a map, or a
// vector if it has args. Where there are no booleans, a bool is yes or no in
// KiCad, t or nil in Emacs Lisp and Common Lisp, and otherwise true or false.
// Strings must be UTF-8.
func Marshal(v any, opts ...grammar.Option) ([]byte, error) {
	c := config.New(opts...)
	if err := c.Validate(); err != nil {
		return nil, err
	}
	entries, err := record.EncodeFile(v, c)
	if err != nil {
		return nil, err
	}
	var text []byte
	for _, entry := range entries {
		for _, item := range entry {
			if text, err = ast.Append(text, item, lexer.Dialect(c.Dialect.Number())); err != nil {
				return nil, err
			}
			text = append(text, ' ')
		}
		text[len(text)-1] = '\n'
	}
	laidOut, err := format.Source(string(text), append(slices.Clip(opts), grammar.WithEncoding(nil))...)
	if err != nil {
		return nil, err
	}
	if text, err = (source.Form{Encoding: c.Encoding}).Encode([]byte(laidOut)); err != nil {
		return nil, fmt.Errorf("codec: %w", err)
	}
	return text, nil
}

// Encode returns the record that [Decode] reads as v. It knows no dialect, so
// a bool is an ast.Bool unless its tag says otherwise. Package edit turns that
// into a word where it must.
func Encode(head string, v any) (ast.Sexpr, error) {
	items, err := record.Encode(v)
	if err != nil {
		return nil, err
	}
	return &ast.Pair{Car: &ast.Symbol{Name: head}, Cdr: ast.List(items...)}, nil
}

// A Marshaler encodes itself, as the datum that an [Unmarshaler] is given.
type Marshaler interface {
	MarshalSexpr() (ast.Sexpr, error)
}
