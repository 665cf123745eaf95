package repair

import (
	"fmt"
	"strings"

	"github.com/sexprc/sexprc/internal/reader/scan"
	"github.com/sexprc/sexprc/internal/reader/source"
	"github.com/sexprc/sexprc/internal/reader/spans"
	"github.com/sexprc/sexprc/lexer"
)

func (m *Mender) repairBrackets() *lexer.Diagnostic {
	if !m.unclosed && (m.mismatch.Kind == scan.None || m.ranOut) {
		return nil
	}
	fork := m.Fork()
	balance, swallows := Balance(fork)
	switch m.reread += max(fork.End-m.end, 0); {
	case balance > 0:
		return m.repairLoss(LostCloser(&m.Scanner, balance))
	case balance == 0 && swallows && m.mismatches > 1:
		// A surplus bracket in a later form makes up the count.
		return m.repairLoss(LostCloser(&m.Scanner, 1))
	case balance < 0 && m.mismatch.Kind != scan.None:
		surplus, ok := SurplusCloser(m.Fork())
		if !ok || surplus.Start > m.mismatch.Start {
			surplus = m.mismatch
		}
		span := m.spanOf(surplus.Start, surplus.End)
		m.Patch(scan.Token{Kind: scan.Whitespace, Start: surplus.Start, End: surplus.End})
		d := span.Errorf("this `%s` is one too many", span.Text())
		d.Fix = &lexer.Fix{Span: span}
		return d
	}
	return nil // the brackets balance, so one is just of the wrong kind
}

func (m *Mender) repairLoss(loss Loss) *lexer.Diagnostic {
	if len(loss.Openers) == 0 {
		return nil
	}
	var closers strings.Builder
	for _, opener := range loss.Openers {
		closers.WriteString(opener.Kind.Closer().Bracket())
		m.Patch(scan.Token{Kind: opener.Kind.Closer(), Start: loss.At, End: loss.At})
	}

	opener := m.spanOf(loss.Openers[0].Start, loss.Openers[0].End)
	d := opener.Errorf("this %s is never closed", source.Quote(opener.Text()))
	if more := len(loss.Openers) - 1; more > 0 {
		d.Message += fmt.Sprintf(", nor %s around it", plural(more, "is the list", "are the %d lists"))
	}
	d.Fix = &lexer.Fix{Span: m.spanOf(loss.At, loss.At), Insert: closers.String()}
	note := "the missing " + source.Quote(d.Fix.Insert) + " probably belongs here"
	if !loss.Last && m.mismatch.Start != loss.At {
		note = "going by the indentation, " + note
	}
	d.Notes = []lexer.Note{{Span: d.Fix.Span, Message: note}}
	return d
}

// explainStray says which bracket is to blame for one that closes nothing.
func (m *Mender) explainStray() {
	d := m.found[0]
	if m.stray.Start == m.strayEnd && m.strayEnd > 0 {
		m.found = nil // a run of them is one mistake
	}
	m.strayEnd = m.stray.End
	d.Fix = &lexer.Fix{Span: d.Span}
	if !m.lastList.IsZero() {
		if blamed, ok := m.blame(m.lastList); ok {
			d.Fix.Span = blamed
			d.Notes = []lexer.Note{{Span: blamed, Message: "going by the indentation, this is the bracket too many"}}
		}
	}
}

// blame looks for the surplus bracket in the last list before a stray one.
func (m *Mender) blame(list lexer.Span) (lexer.Span, bool) {
	if t, ok := SurplusCloser(scan.Over(m.dialect(), list.Text())); ok {
		return spans.Part(list, t.Start, t.End), true
	}
	// Data between the list and the stray bracket were meant to be inside it.
	size := len(list.Text())
	return spans.Part(list, size-1, size), m.dataSinceList > 0
}
