package repair

import (
	"fmt"
	"strings"

	"github.com/sexprc/sexprc/internal/diag"
	"github.com/sexprc/sexprc/internal/reader/repair/guess"
	"github.com/sexprc/sexprc/internal/reader/scan"
	"github.com/sexprc/sexprc/internal/reader/source"
	"github.com/sexprc/sexprc/internal/reader/spans"
	"github.com/sexprc/sexprc/lexer"
)

// repairBrackets patches a form that is never closed, or is closed by the wrong
// bracket. It returns a diagnostic for each place.
func (m *Mender) repairBrackets() (mistakes lexer.Diagnostics) {
	if !m.unclosed && (m.mismatch.Kind == scan.None || m.ranOut) {
		return nil
	}
	through := m.mismatch.Start
	if m.unclosed {
		through = m.end
	}
	stretch := guess.Survey(m.Fork, through)
	m.effort.Spend(stepsToReread * (stretch.End - stretch.Start))
	if m.unclosed && m.startSeries(stretch) {
		return m.repairBrackets()
	}
	if stretch.Balance == 0 && stretch.Swallows() && m.mismatches > 1 {
		stretch.CutAtSwallowed() // a surplus bracket in a later form makes up the count
	}
	if stretch.Balance == 0 {
		return nil // one is just of the wrong kind
	}
	if len(m.series.forms) > 0 && m.mismatches == 0 {
		stretch.Habit = m.series.habit
	}
	// The census ends with the stretch: what lies beyond depends on how a stream is cut.
	for _, g := range m.weigh(stretch, &m.census, m.recall(nil), max(stretch.End, m.series.end)) {
		if g.Edits[0].Start >= m.end && !m.unclosed && len(mistakes) > 0 {
			break // it is met when that text is read
		}
		cut := m.closesCut(stretch, g)
		g.Sure = g.Sure && !cut
		d := m.explainGuess(g)
		if cut {
			d.Hint = cutShort
		}
		for _, other := range g.Others {
			d.Alternatives = append(d.Alternatives, m.explainGuess(other))
		}
		mistakes = append(mistakes, d)
		for _, e := range g.Edits {
			if e.Action == guess.Delete {
				e.Kind = scan.Whitespace
			}
			m.Patch(e.Token)
		}
	}
	return mistakes
}

// weigh returns the guesses for a stretch, by a census of in up to an offset.
func (m *Mender) weigh(stretch *guess.Stretch, taker *censusTaker, in *source.Input, limit int) []guess.Guess {
	all := stretch.ByHabit()
	if all == nil {
		stretch.Narrow()
		m.searched += stretch.End - stretch.Start
		m.effort.Spend(stepsToBegin + stepsToReread*(stretch.End-stretch.Start))
		all = stretch.Brackets(taker.around(in, stretch.Start, limit, &m.effort), &m.effort)
	}
	for i := range all {
		all[i].Sure = all[i].Sure && !m.disguised && !m.quoteGuessed
	}
	return all
}

func (m *Mender) explainGuess(g guess.Guess) (d *lexer.Diagnostic) {
	fix := fixOf(m.In, g)
	switch first := g.Edits[0]; {
	case first.Action == guess.Insert && scan.Closers.Has(first.Kind):
		opener := m.spanOf(first.Closes.Start, first.Closes.End)
		d = diag.UnclosedBracket.At(opener, "this %s is never closed", source.Quote(opener.Text()))
		if more := len(g.Edits) - 1; more > 0 {
			d.Message += fmt.Sprintf(", nor %s around it", plural(more, "is the list", "are the %d lists"))
		}
	case first.Action == guess.Insert:
		d = diag.UnopenedBracket.At(fix.Span, "a list is closed but never opened")
	case scan.Openers.Has(first.Kind):
		d = diag.UnclosedBracket.At(fix.Span, "this %s is never closed", source.Quote(fix.Span.Text()))
	default:
		d = diag.UnopenedBracket.At(fix.Span, "this %s is one too many", source.Quote(fix.Span.Text()))
	}
	offer(d, fix)
	return d
}

// fixOf returns the edits of a guess as one edit of the text of in.
func fixOf(in *source.Input, g guess.Guess) *lexer.Fix {
	start := g.Edits[0].Start
	var text strings.Builder
	end := start
	for _, e := range g.Edits {
		if text.WriteString(in.Slice(end, e.Start)); e.Action == guess.Insert {
			text.WriteString(e.Bracket())
		}
		end = e.End
	}
	fix := &lexer.Fix{Span: spans.Between(in.Anchor, start, end), Insert: text.String(), Sure: g.Sure}
	switch before, after := in.Slice(in.Base(), start), in.Slice(end, in.End()); {
	case g.Edits[0].OwnLine:
		fix.Insert = "\n" + fix.Insert
	case fix.Insert == "" && before != "" && after != "" && !isDelimiter(before[len(before)-1]) && !isDelimiter(after[0]):
		fix.Insert = " " // or two words would become one
	}
	return fix
}

func isDelimiter(c byte) bool { return strings.IndexByte(" \t\r\n()[]{}", c) >= 0 }

// offer gives d a fix, with a note that says what it does and how sure it is.
func offer(d *lexer.Diagnostic, fix *lexer.Fix) {
	d.Fix = fix
	added, removed := source.Quote(strings.TrimSpace(fix.Insert)), source.Quote(fix.Span.Text())
	inserts := len(fix.Insert) > spans.Len(fix.Span)
	note := lexer.Note{Span: fix.Span}
	switch shown := spans.Start(fix.Span) == spans.Start(d.Span) && spans.Len(fix.Span) == spans.Len(d.Span); {
	case inserts && fix.Sure:
		note.Message = "the missing " + added + " belongs here"
	case inserts:
		note.Message = "a guess: the missing " + added + " probably belongs here"
	case shown && fix.Sure:
		return
	case shown:
		note = lexer.Note{Message: "a guess: it is probably this bracket that should go"}
	case spans.Len(fix.Span) > 1 && fix.Sure:
		note.Message = "these brackets are too many"
	case spans.Len(fix.Span) > 1:
		note.Message = "a guess: these brackets are probably too many"
	case fix.Sure:
		note.Message = "this " + removed + " is one too many"
	default:
		note.Message = "a guess: this " + removed + " is probably one too many"
	}
	d.Notes = append(d.Notes, note)
}
