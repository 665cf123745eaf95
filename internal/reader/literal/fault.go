// Package literal turns the spelling of an atom into its value, and back.
//
// The decoders expect a token of their kind, but return a Fault rather than
// panic on any other text.
package literal

import (
	"fmt"

	"github.com/sexprc/sexprc/internal/diag"
	"github.com/sexprc/sexprc/internal/reader/source"
	"github.com/sexprc/sexprc/internal/reader/spans"
	"github.com/sexprc/sexprc/lexer"
)

// A Fault says why a token has no value.
type Fault struct {
	// from and to mark the bad part of the token's text.
	from, to int
	code     diag.Code
	message  string
	hint     diag.Hint
	// Kept is set if the token is well formed, and only this spelling can hold
	// what it means.
	Kept string
}

func keep(text string) *Fault {
	f := faultf(diag.BadValue, 0, len(text), "%s has no value in Go", source.Quote(text))
	f.Kept = text
	return f
}

func faultf(code diag.Code, from, to int, format string, args ...any) *Fault {
	return &Fault{from: from, to: to, code: code, message: fmt.Sprintf(format, args...)}
}

func (f *Fault) withHint(hint string) *Fault {
	f.hint = diag.Say(hint)
	return f
}

// At returns f as a diagnostic about the token at span.
func (f *Fault) At(span lexer.Span) *lexer.Diagnostic {
	if f.to <= spans.Len(span) {
		span = spans.Part(span, f.from, f.to)
	}
	d := f.hint.On(f.code.At(span, "%s", f.message))
	if odd := source.Oddity(span.Text()); odd != "" {
		d.Notes = []lexer.Note{{Message: odd}}
	}
	return d
}
