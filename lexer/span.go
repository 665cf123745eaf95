package lexer

import (
	"fmt"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/sexprc/sexprc/internal/reader/source"
)

// A Position is a place in the source. Line and Column count from 1, and
// Column counts code points. Offset counts bytes from 0: in the input itself
// if that is UTF-8, and otherwise in its translation to UTF-8.
type Position = lexer.Position

// A Span is a stretch of source text. It takes 16 bytes and refers to the
// text around it, so it can tell its own line and column.
//
// The zero Span belongs to nodes that were built and not read.
type Span source.Range

// IsZero reports whether s refers to no source.
func (s Span) IsZero() bool { return s == Span{} }

// Start returns the position of the first character of s.
func (s Span) Start() Position {
	start, _ := source.Range(s).Offsets()
	return s.position(start)
}

// End returns the position just after the last character of s.
func (s Span) End() Position {
	_, end := source.Range(s).Offsets()
	return s.position(end)
}

func (s Span) position(offset int) Position {
	if s.IsZero() {
		return Position{}
	}
	return source.Range(s).Window().Position(offset)
}

// Text returns the source text that s covers.
func (s Span) Text() string { return source.Range(s).Text() }

// String returns the start of s as "file:line:column", or "-" if s is zero.
func (s Span) String() string {
	if s.IsZero() {
		return "-"
	}
	return source.Visible(s.Start().String())
}

// GoString keeps the text around s out of %#v and of alecthomas/repr. No literal
// can build a span, so its place is a comment.
func (s Span) GoString() string { return "lexer.Span{ /* " + s.String() + " */ }" }

// Errorf returns a diagnostic at s, with the code "custom". Control characters
// in the message are spelled out, so that it is safe to print.
func (s Span) Errorf(format string, args ...any) *Diagnostic {
	return &Diagnostic{Span: s, Code: "custom", Message: source.Visible(fmt.Sprintf(format, args...))}
}
