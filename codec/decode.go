package codec

import (
	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/editing/record"
)

// Unmarshal reads src into what v points to. The top-level data are the fields
// of v. A field that src lacks keeps its value, so set defaults beforehand.
//
// If src has mistakes, the error is a lexer.Diagnostics with all of them, up to
// the error limit. Any other error is about the options or the type of v.
// Strings in v share memory with src.
func Unmarshal(src string, v any, opts ...grammar.Option) error {
	file, err := record.Read(src, opts)
	if err != nil {
		return err
	}
	return record.Decode(record.Subject{X: file, File: true}, v)
}

// Decode is like [Unmarshal] for one record: its head, which may be any atom,
// and then the fields of v. A map, a vector, an association list and a property
// list have no head, nor has a list of elements such as (1 2 3).
//
// The options that x was read with apply.
func Decode(x ast.Sexpr, v any) error { return record.Decode(record.Subject{X: x}, v) }

// DecodeWith is like [Decode], and adds options of this package to those that x
// was read with.
func DecodeWith(x ast.Sexpr, v any, opts ...grammar.Option) error {
	return record.Decode(record.Subject{X: x, Options: opts}, v)
}

// An Unmarshaler decodes itself. It is given the value of its field: red for
// (color red) or :color red, and the list (1 2 3) for (color 1 2 3).
//
// An error is reported at x, unless it is a diagnostic with a place of its own,
// as those of ast.AsInt and its kin are.
type Unmarshaler interface {
	UnmarshalSexpr(x ast.Sexpr) error
}
