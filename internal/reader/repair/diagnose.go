package repair

import (
	"slices"

	"github.com/sexprc/sexprc/internal/reader/scan"
	"github.com/sexprc/sexprc/internal/reader/spans"
	"github.com/sexprc/sexprc/lexer"
)

// Diagnose returns the mistakes of the current form, which has some, and
// whether reading may go on.
func (m *Mender) Diagnose(first Attempt) (mistakes lexer.Diagnostics, more bool) {
	m.adopt(first)
	mistakes = m.publish(m.diagnose())
	m.lastList = lexer.Span{}
	return mistakes, !m.done
}

// DiagnoseToken is like Diagnose, for the latest token as a form of its own. It
// may find nothing.
func (m *Mender) DiagnoseToken() (mistakes lexer.Diagnostics, more bool) {
	switch written := m.Token; {
	case m.Halted != scan.Running:
		m.done, mistakes = true, lexer.Diagnostics{m.explainLimit()}
	case scan.Malformed.Has(m.Kind):
		mistakes = lexer.Diagnostics{m.explainMalformed(written, m.Adopt())}
	default:
		return nil, true
	}
	m.end = m.End
	mistakes = m.publish(mistakes)
	return mistakes, !m.done
}

// DiagnoseEnd returns the mistake, if any, that made the input end where it does.
func (m *Mender) DiagnoseEnd() lexer.Diagnostics {
	if m.In.Unmarked == "" {
		return nil
	}
	d := m.here().Errorf("this looks like %s without a byte order mark", m.In.Family())
	d.Hint = "try --encoding=" + m.In.Unmarked
	return lexer.Diagnostics{d}
}

func (m *Mender) adopt(a Attempt) { m.end, m.found = a.End, append(m.found, a.Found...) }

// diagnose explains the current form.
//
// The parser notices a lost bracket or quote far from where it was lost, and
// what it reports in between is noise. So the place is worked out from the
// layout and patched, and the form is parsed again.
func (m *Mender) diagnose() (mistakes lexer.Diagnostics) {
	m.truncated = m.truncated || (len(m.found) == 1 && m.found[0].Incomplete)
	for m.Halted == scan.Running && m.affordsRepair(len(mistakes)) {
		var d *lexer.Diagnostic
		if len(mistakes) == 0 {
			d = m.repairQuote() // it looks at the text, and knows no patches
		}
		if d == nil {
			d = m.repairBrackets()
		}
		if d == nil {
			break
		}
		d.Incomplete = m.ranOut
		mistakes = append(mistakes, d)
		m.adopt(m.parser.Retry())
	}
	// A repair of a form that this one had swallowed is made when that is read.
	mistakes = slices.DeleteFunc(mistakes, func(d *lexer.Diagnostic) bool { return spans.Start(d.Span) >= m.end })
	if m.stray.Kind != scan.None {
		m.explainStray()
	}
	mistakes = append(mistakes, m.found...)
	if m.Halted != scan.Running {
		m.done = true
		mistakes = append(mistakes, m.explainLimit())
	}
	return mistakes
}

// affordsRepair keeps time linear, although a repair may go over the rest of
// the input, and although the repairs of one form may be many.
func (m *Mender) affordsRepair(made int) bool {
	const allowance, mostInOneForm = 32 << 20, 100
	affordable := made < min(m.In.Config.MaxErrors, mostInOneForm) && m.reread < allowance+2*m.In.End()
	m.reread += m.end - m.Origin()
	return affordable
}

func (m *Mender) repairQuote() *lexer.Diagnostic {
	origin := m.Origin()
	q, ok := FindLostQuote(m.dialect(), m.In.Slice(origin, m.end))
	if !ok {
		return nil
	}
	start, end, at := origin+q.Start, origin+q.End, origin+q.At()
	m.Patch(scan.Token{Kind: scan.Placeholder, Start: start, End: end})
	d := m.spanOf(start, start+1).Errorf("this string is never closed")
	if q.Opening {
		d = m.spanOf(end-1, end).Errorf("this string is never opened")
	}
	d.Fix = &lexer.Fix{Span: m.spanOf(at, at), Insert: `"`}
	d.Notes = []lexer.Note{{Span: d.Fix.Span, Message: "the missing `\"` probably belongs here"}}
	return d
}
