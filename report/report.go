// Package report prints diagnostics for people, with the source line and the
// offending text underlined.
package report

import (
	"errors"
	"fmt"
	"strings"

	"github.com/sexprc/sexprc/internal/diag"
	"github.com/sexprc/sexprc/internal/reader/source"
	"github.com/sexprc/sexprc/lexer"
)

// Text returns err as the sexprc command prints it, ending in a newline.
//
// A *[lexer.Diagnostic] or [lexer.Diagnostics] in err is shown with its source,
// notes and hint; any other error is one line, and nil is "". Control
// characters from the input are spelled out.
func Text(err error) string { return palette{}.render(err) }

// Colored is like [Text], with the colour codes of an ANSI terminal.
func Colored(err error) string {
	return palette{strong: "\x1b[1m", mistake: "\x1b[1;31m", warning: "\x1b[1;33m", aside: "\x1b[36m", reset: "\x1b[0m"}.render(err)
}

type palette struct{ strong, mistake, warning, aside, reset string }

func (p palette) render(err error) string {
	var list lexer.Diagnostics
	var one *lexer.Diagnostic
	switch {
	case err == nil:
		return ""
	case errors.As(err, &list):
	case errors.As(err, &one):
		list = lexer.Diagnostics{one}
	default:
		return source.Visible(err.Error()) + "\n"
	}
	var out strings.Builder
	for _, d := range list {
		p.diagnostic(&out, d)
	}
	return out.String()
}

func (p palette) diagnostic(out *strings.Builder, d *lexer.Diagnostic) {
	heading, color := source.Visible(d.Message), p.mistake
	if d.Warning {
		heading, color = "warning: "+heading, p.warning
	}
	if !d.Span.IsZero() {
		heading = d.Span.String() + ": " + heading
	}
	fmt.Fprintf(out, "%s%s%s\n", p.strong, heading, p.reset)
	if diag.Of(d) != diag.BinaryFile { // it has no lines to show
		p.excerpt(out, d.Span, color)
	}
	for _, note := range d.Notes {
		label := "note"
		if !note.Span.IsZero() {
			label = fmt.Sprintf("note at %d:%d", note.Span.Start().Line, note.Span.Start().Column)
		}
		fmt.Fprintf(out, "  %s%s:%s %s\n", p.aside, label, p.reset, source.Visible(note.Message))
		p.excerpt(out, note.Span, p.aside)
	}
	if d.Hint != "" {
		fmt.Fprintf(out, "  %shint:%s %s\n", p.aside, p.reset, source.Visible(d.Hint))
	}
}
