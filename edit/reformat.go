package edit

import (
	"slices"

	"github.com/sexprc/sexprc/format"
)

// An editedDatum is a datum with edits, and its offsets in out.
type editedDatum struct {
	old        *node
	start, end int
}

// reformatted returns out, laid out by package format if the file was. In any
// other file, only the indentation of the edited top-level data changes.
func (w *writer) reformatted() string {
	out := string(w.out)
	if formatted, err := format.Source(w.text, w.opts...); err == nil && formatted == w.text {
		if formatted, err = format.Source(out, w.opts...); err == nil {
			return formatted
		}
	}
	edited := slices.DeleteFunc(w.edited, func(e editedDatum) bool { return !hasLineEnd(out[e.start:e.end]) })
	if len(edited) == 0 {
		return out
	}
	return w.reindented(out, edited)
}
