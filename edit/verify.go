package edit

import (
	"errors"
	"slices"
	"strings"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/diag"
	"github.com/sexprc/sexprc/internal/lint/strict"
	"github.com/sexprc/sexprc/internal/reader/spans"
	"github.com/sexprc/sexprc/lexer"
	"github.com/sexprc/sexprc/lower"
)

// verify reads what has been written, as we would and as the dialect's own reader would.
func (d *Document) verify(w *writer) error {
	edited := grammar.WithFilename(strings.TrimSpace(d.config.Filename + " (edited)"))
	data, err := lower.ReadSexprs(string(w.out), append(slices.Clip(d.opts), edited)...)
	var mistake *lexer.Diagnostic
	if err == nil {
		mistake = d.newRefusal(data)
	}
	switch {
	case len(w.replaced) > 0 && (mistake != nil || errors.As(err, &mistake)):
		return w.blame(mistake)
	case mistake != nil:
		mistake.Message = "the edits would give text that cannot be read as " + d.config.Dialect.Name + ": " + mistake.Message
		return lexer.Diagnostics{mistake}
	}
	return err
}

// newRefusal returns something that the dialect's own reader refuses in the edited
// data, if they have more of its kind than the file had.
func (d *Document) newRefusal(edited []ast.Sexpr) *lexer.Diagnostic {
	after := d.refusals(edited)
	if len(after) == 0 {
		return nil
	}
	type fault struct{ code, text string }
	ofKind, alike := map[string]int{}, map[fault]int{}
	for change, all := range map[int]lexer.Diagnostics{-1: d.refusals(d.data), +1: after} {
		for _, r := range all {
			ofKind[r.Code] += change
			alike[fault{r.Code, r.Span.Text()}] += change
		}
	}
	for _, r := range after {
		if ofKind[r.Code] > 0 && alike[fault{r.Code, r.Span.Text()}] > 0 {
			return r
		}
	}
	return nil
}

func (d *Document) refusals(data []ast.Sexpr) (all lexer.Diagnostics) {
	for _, x := range data {
		strict.Each(d.config.Dialect, x, func(r *lexer.Diagnostic) bool {
			all = append(all, r)
			return true
		})
	}
	return all
}

// blame reports a mistake of the edited text at the match that is nearest to it.
func (w *writer) blame(mistake *lexer.Diagnostic) error {
	places := []lexer.Span{mistake.Span}
	for _, note := range mistake.Notes {
		places = append(places, note.Span)
	}
	distance := func(e editedDatum) int {
		least := len(w.out)
		for _, at := range places {
			start, end := spans.Offsets(at)
			least = min(least, max(start-e.end+1, e.start-end+1, 0))
		}
		return least
	}
	nearest := slices.MinFunc(w.replaced, func(a, b editedDatum) int { return distance(a) - distance(b) })
	d := diag.BadEdit.At(nearest.old.datum.Span(), "replacing this would give text that cannot be read as %s", w.config.Dialect.Name)
	d.Notes = []lexer.Note{{Span: mistake.Span, Message: mistake.Message}}
	return lexer.Diagnostics{d}
}
