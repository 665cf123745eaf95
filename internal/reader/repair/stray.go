package repair

import (
	"slices"

	"github.com/sexprc/sexprc/internal/reader/repair/guess"
	"github.com/sexprc/sexprc/internal/reader/scan"
	"github.com/sexprc/sexprc/internal/reader/source"
	"github.com/sexprc/sexprc/internal/reader/spans"
	"github.com/sexprc/sexprc/lexer"
)

// A surplus closer or a lost opener ends a form early, and what comes of it is
// seen only in a later one. The forms between have been given out, so nothing
// can be patched. But the diagnostic can get the right fix.

// explainStray says what is to blame for a bracket that closes nothing.
func (m *Mender) explainStray() {
	d, inRun := m.found[0], m.stray.Start == m.strayEnd && m.strayEnd > 0
	if m.strayEnd = m.stray.End; inRun {
		m.found = nil // a run of them is one mistake
		return
	}
	switch size, planned := spans.Len(m.lastList), m.stray.Start < m.plannedUntil; {
	case size > 0 && spans.Start(m.lastList) < m.recall(spans.Window(m.lastList)).Base():
		// The data since that list are gone. They were likely meant to be inside it.
		offer(d, &lexer.Fix{Span: spans.Part(m.lastList, size-1, size)})
	case !m.blameEarlier(d, m.stray.Start) && !planned:
		offer(d, &lexer.Fix{Span: d.Span})
	}
}

// blameEarlier gives d, which is at an offset, a fix if the text around it closes
// more brackets than it opens. It reads nothing, since that might mean waiting.
func (m *Mender) blameEarlier(d *lexer.Diagnostic, offset int) bool {
	if m.In.Config.Counting || (offset >= m.plannedUntil && !m.affordsRepair(0)) {
		return false
	}
	in := m.recall(spans.Window(m.lastList))
	if offset >= m.plannedUntil {
		start, known := m.suspectsStart(in)
		stretch := guess.Survey(func() *scan.Scanner { return scannerAt(in, start) }, offset)
		if m.effort.Spend(stepsToReread * (stretch.End - start)); stretch.Lowest == 0 {
			return false
		}
		if m.planned, m.plannedUntil = nil, stretch.End; m.blameQuote(d, in, stretch) {
			return true
		}
		m.planned = m.weigh(stretch, &m.strayCensus, in, in.End())
		for i := range m.planned {
			m.planned[i].Sure = m.planned[i].Sure && known
		}
	}
	if len(m.planned) == 0 || m.planned[0].Edits[0].Start < in.Base() {
		return false
	}
	for _, other := range m.planned[0].Others {
		if alternative := *d; other.Edits[0].Start >= in.Base() {
			alternative.Notes, alternative.Alternatives = slices.Clone(d.Notes), nil
			offer(&alternative, fixOf(in, other))
			d.Alternatives = append(d.Alternatives, &alternative)
		}
	}
	offer(d, fixOf(in, m.planned[0]))
	m.planned = m.planned[1:]
	return true
}

// blameQuote gives d a fix if a lost quote has hidden an opener. Where a quote may
// stand inside a word, the text soon reads as before.
func (m *Mender) blameQuote(d *lexer.Diagnostic, in *source.Input, s *guess.Stretch) bool {
	if s.Last.Kind == scan.Unclosed {
		return false
	}
	q, found := m.lostQuote(in, s.Start, s.End, true)
	if !found {
		return false
	}
	at := s.Start + q.End
	if q.Opening {
		at = s.Start + q.Start
	}
	offer(d, &lexer.Fix{Span: spans.Between(in.Anchor, at, at), Insert: `"`, Sure: q.Sure})
	return true
}

// An opening is the start of a form, whose text may have left the window.
type opening struct {
	offset, length int
	text           [32]byte
}

func (o *opening) keep(offset int, text string) { o.offset, o.length = offset, copy(o.text[:], text) }

// suspectsStart returns where the forms start that may have ended early, and
// whether the one that did is surely among them.
func (m *Mender) suspectsStart(in *source.Input) (start int, known bool) {
	const farthest = 64 << 10
	listed, last := !m.lastList.IsZero(), spans.Start(m.lastList)
	atHand := listed && last >= in.Base()
	// The forms of a module may stand at the margin, and its closer far from its opener.
	inModule := listed && guess.OpensModule(m.dialect(), string(m.firstList.text[:m.firstList.length]))
	near := m.soundSince >= m.Origin()-farthest && (!atHand || !m.effort.isScarce())
	switch {
	case m.soundSince >= in.Base() && (near || inModule):
		return m.soundSince, listed || m.reported.Len() == 0
	case atHand:
		return last, last == m.firstList.offset || !inModule
	}
	return m.Origin(), false
}
