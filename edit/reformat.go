package edit

import (
	"slices"
	"strings"

	"github.com/sexprc/sexprc/format"
	"github.com/sexprc/sexprc/grammar"
)

// An editedDatum is a datum with edits, and its offsets in out.
type editedDatum struct {
	old        *node
	start, end int
}

// reformatted returns out, laid out by package format wherever the file was.
// If not all of it was, that goes for each edited top-level datum on its own, and
// no line is broken for its length.
func (w *writer) reformatted() string {
	out := string(w.out)
	if whole, ok := formatLike(w.text, out, w.opts); ok {
		return whole
	}
	opts := append(slices.Clip(w.opts), format.WithWidth(format.Unlimited))
	var all strings.Builder
	done := 0
	for _, e := range w.edited {
		text := out[e.start:e.end]
		if !hasLineEnd(text) || e.old.column() > 0 || w.columnAt(e.start) > 0 {
			continue
		}
		if text, ok := formatLike(e.old.source()+w.newline, text+w.newline, opts); ok {
			all.WriteString(out[done:e.start] + strings.TrimSuffix(text, w.newline))
			done = e.end
		}
	}
	return all.String() + out[done:]
}

// formatLike formats a text, if formatting leaves its old version alone.
func formatLike(old, text string, opts []grammar.Option) (string, bool) {
	if formatted, err := format.Source(old, opts...); err != nil || formatted != old {
		return "", false
	}
	formatted, err := format.Source(text, opts...)
	return formatted, err == nil
}
