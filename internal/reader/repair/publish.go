package repair

import (
	"slices"

	"github.com/sexprc/sexprc/internal/diag"
	"github.com/sexprc/sexprc/internal/reader/spans"
	"github.com/sexprc/sexprc/lexer"
)

// publish returns what to report: in source order, one for each place, and no
// more than the limit allows.
func (m *Mender) publish(found lexer.Diagnostics) (mistakes lexer.Diagnostics) {
	for _, d := range found {
		d.Incomplete = d.Incomplete || m.truncated
	}
	if m.In.Err != nil {
		// A form that a failed read cut short is not the text's fault.
		found = slices.DeleteFunc(found, func(d *lexer.Diagnostic) bool { return d.Incomplete })
	}
	m.In.FinishLine(m.Origin(), m.end)
	diag.Sort(found)
	for _, d := range found {
		if spans.Start(d.Span) < m.quietUntil && !d.Span.IsZero() {
			continue
		}
		mistakes, m.quietUntil = append(mistakes, d), spans.Start(d.Span)+1
		if !m.reported.Pass(d) {
			m.done = true
			break
		}
	}
	return mistakes
}
