package repair

import (
	"slices"

	"github.com/sexprc/sexprc/internal/diag"
	"github.com/sexprc/sexprc/internal/reader/scan"
	"github.com/sexprc/sexprc/internal/reader/spans"
	"github.com/sexprc/sexprc/lexer"
)

// Diagnose returns the mistakes of the current form, which has some, and
// whether reading may go on.
func (m *Mender) Diagnose(first Attempt) (mistakes lexer.Diagnostics, more bool) {
	m.adopt(first)
	mistakes = m.publish(m.diagnose())
	m.lastList, m.soundSince, m.quoteGuessed = lexer.Span{}, m.end, false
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
	d := diag.BadEncoding.At(m.here(), "this looks like %s without a byte order mark", m.In.Family())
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
	if m.In.Config.Unrepaired && len(m.found) > 0 {
		return m.found
	}
	if m.Halted == scan.TooDeep && !m.In.Config.Counting {
		m.doubtDepth()
	}
	for m.Halted == scan.Running && m.affordsRepair(len(mistakes)) {
		var made lexer.Diagnostics
		if len(mistakes) == 0 && m.unexpected.Kind != scan.None && !m.series.fenced {
			made = m.repairQuote() // it looks at the text, and knows no patches
		}
		if made == nil && !m.In.Config.Counting {
			made = m.repairBrackets()
		}
		if made == nil {
			break
		}
		for _, d := range made {
			d.Incomplete = m.ranOut
		}
		mistakes = append(mistakes, made...)
		m.adopt(m.parser.Retry())
	}
	// A repair of a form that this one had swallowed is made when that is read.
	mistakes = slices.DeleteFunc(mistakes, func(d *lexer.Diagnostic) bool { return spans.Start(d.Span) >= m.end })
	switch {
	case m.stray.Kind != scan.None:
		m.explainStray()
	case m.misplaced != nil && len(mistakes) == 0 && !m.ranOut:
		m.blameEarlier(m.misplaced, spans.Start(m.misplaced.Span))
	default:
		m.explainMismatches()
	}
	m.explainCut()
	mistakes = append(mistakes, m.found...)
	if m.Halted != scan.Running {
		m.done = true
		mistakes = append(mistakes, m.explainLimit())
	}
	return mistakes
}
