// Package diag makes the project's diagnostics, each with its code.
//
// A file named codes_*.go holds the codes of one area. A code is kept for good
// once it is released. Its comment is its line in docs/codes.md.
package diag

import "github.com/sexprc/sexprc/lexer"

//go:generate go run ../tools/codes . ../../docs/codes.md

// A Code names a kind of mistake.
type Code string

// At returns a diagnostic of this kind at span, which may be zero.
func (c Code) At(span lexer.Span, format string, args ...any) *lexer.Diagnostic {
	d := span.Errorf(format, args...)
	d.Code = string(c)
	return d
}

// Of returns the code of d.
func Of(d *lexer.Diagnostic) Code { return Code(d.Code) }
