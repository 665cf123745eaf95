package report

import (
	"fmt"
	"strings"

	"github.com/sexprc/sexprc/internal/reader/source"
	"github.com/sexprc/sexprc/internal/reader/spans"
	"github.com/sexprc/sexprc/lexer"
)

// A line is clipped to so many bytes before the span, and in all.
const (
	mostBefore = 80
	mostInAll  = 120
)

// excerpt writes the first line of a span, and underlines the span in it.
func (p palette) excerpt(out *strings.Builder, span lexer.Span, color string) {
	if span.IsZero() {
		return
	}
	before, marked, after := splitLine(span)
	number := fmt.Sprintf("%5d", span.Start().Line)
	indent, underline := strings.Repeat(" ", source.Width(before)), strings.Repeat("^", max(source.Width(marked), 1))
	fmt.Fprintf(out, "%s\n", strings.TrimRight(number+" | "+before+marked+after, " "))
	fmt.Fprintf(out, "%*s | %s%s%s%s\n", len(number), "", indent, color, underline, p.reset)
}

// splitLine returns the printable parts of the line on which span starts.
func splitLine(span lexer.Span) (before, marked, after string) {
	w := spans.Window(span)
	at := spans.Start(span) - w.Base()

	from := source.RuneStart(w.Text, max(at-mostBefore, 0))
	if i := strings.LastIndexAny(w.Text[max(from-1, 0):at], "\r\n"); i >= 0 {
		from = max(from-1, 0) + i + 1
	} else if from > 0 {
		before = "…"
	}
	to := source.RuneStart(w.Text, min(from+mostInAll, len(w.Text)))
	if i := strings.IndexAny(w.Text[at:min(to+1, len(w.Text))], "\r\n"); i >= 0 {
		to = at + i
	} else if to < len(w.Text) {
		after = "…"
	}
	end := min(at+spans.Len(span), to)
	return before + printable(w.Text[from:at]), printable(w.Text[at:end]), printable(w.Text[end:to]) + after
}

func printable(text string) string {
	return source.Visible(strings.ReplaceAll(text, "\t", "    "))
}
