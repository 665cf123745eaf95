package grammar

import (
	"cmp"
	"slices"

	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/reader/spans"
	"github.com/sexprc/sexprc/lexer"
)

// publish sets r.mistakes: in source order, one for each place, and no more
// than the limit allows.
func (r *reader) publish(found lexer.Diagnostics) {
	for _, d := range found {
		d.Incomplete = d.Incomplete || r.truncated
	}
	if r.In.Err != nil {
		// A form that a failed read cut short is not the text's fault.
		found = slices.DeleteFunc(found, func(d *lexer.Diagnostic) bool { return d.Incomplete })
	}
	r.In.FinishLine(r.Origin(), r.end)
	slices.SortStableFunc(found, func(a, b *lexer.Diagnostic) int { return cmp.Compare(spans.Start(a.Span), spans.Start(b.Span)) })
	for _, d := range found {
		if spans.Start(d.Span) < r.quietUntil && !d.Span.IsZero() {
			continue
		}
		r.mistakes, r.quietUntil = append(r.mistakes, d), spans.Start(d.Span)+1
		if r.reported++; r.reported == r.In.Config.MaxErrors {
			d.Notes = append(d.Notes, lexer.Note{Message: config.ErrorLimitNote(r.reported)})
			r.done = true
			return
		}
	}
}

func yieldMistakes[T any](mistakes lexer.Diagnostics, yield func(T, error) bool) bool {
	var none T
	return !slices.ContainsFunc(mistakes, func(d *lexer.Diagnostic) bool { return !yield(none, d) })
}
