package repair

import (
	"strings"

	"github.com/sexprc/sexprc/internal/reader/repair/guess"
	"github.com/sexprc/sexprc/internal/reader/scan"
)

// cutShort is the hint for a text whose end is lost. Closing it would make it well
// formed, and hide the loss.
const cutShort = "the text seems cut short, so more than a bracket or a quote may be missing"

// isCutShort reports whether an input that has ended inside a form did so where
// no writer would stop. last is the last token of its code.
func (m *Mender) isCutShort(last scan.Token) bool {
	end, closes := m.In.End(), scan.Closers.Has(last.Kind)
	switch {
	case m.series.fenced || m.In.Position(end).Line == 1:
		return false
	case m.dialect().Customs.ClosesOnLastLine:
		return !closes || !m.beginsLine(last.Start)
	}
	return !strings.ContainsAny(m.In.Slice(end-1, end), "\r\n") && (!closes || last.End < end)
}

// closesCut reports whether a guess would close a text that is cut short.
func (m *Mender) closesCut(s *guess.Stretch, g guess.Guess) bool {
	return m.unclosed && g.Edits[len(g.Edits)-1].Start == s.Last.End && m.isCutShort(s.Last)
}

// explainCut gives the hint where no repair has dealt with the end of the input.
func (m *Mender) explainCut() {
	if !m.ranOut || m.unclosed {
		return
	}
	for _, d := range m.found {
		if d.Incomplete && d.Hint == "" && m.isCutShort(scan.Token{}) {
			d.Hint = cutShort
		}
	}
}
