package grammar

import (
	"fmt"
	"slices"
	"strings"

	"github.com/sexprc/sexprc/internal/reader/repair"
	"github.com/sexprc/sexprc/internal/reader/scan"
	"github.com/sexprc/sexprc/internal/reader/source"
	"github.com/sexprc/sexprc/internal/reader/spans"
	"github.com/sexprc/sexprc/lexer"
)

// diagnose returns the mistakes of the current form, which has some.
//
// The parser notices a lost bracket or quote far from where it was lost, and
// what it reports in between is noise. So the place is worked out from the
// layout and patched, and the form is parsed again.
func (r *reader) diagnose() (mistakes lexer.Diagnostics) {
	r.truncated = r.truncated || (len(r.found) == 1 && r.found[0].Incomplete)
	for r.Halted == scan.Running && r.affordsRepair(len(mistakes)) {
		var d *lexer.Diagnostic
		if len(mistakes) == 0 {
			d = r.repairQuote() // it looks at the text, and knows no patches
		}
		if d == nil {
			d = r.repairBrackets()
		}
		if d == nil {
			break
		}
		d.Incomplete = r.ranOut
		mistakes = append(mistakes, d)
		if r.reducer == nil {
			r.again(discard{})
		} else {
			r.again(r.reducer)
		}
		r.form = nil
	}
	// A repair of a form that this one had swallowed is made when that is read.
	mistakes = slices.DeleteFunc(mistakes, func(d *lexer.Diagnostic) bool { return spans.Start(d.Span) >= r.end })
	if r.stray.Kind != scan.None {
		r.explainStray()
	}
	mistakes = append(mistakes, r.found...)
	if r.Halted != scan.Running {
		r.done = true
		mistakes = append(mistakes, r.explainLimit())
	}
	return mistakes
}

// affordsRepair keeps time linear, although a repair may go over the rest of
// the input, and although the repairs of one form may be many.
func (r *reader) affordsRepair(made int) bool {
	const allowance, mostInOneForm = 32 << 20, 100
	affordable := made < min(r.In.Config.MaxErrors, mostInOneForm) && r.reread < allowance+2*r.In.End()
	r.reread += r.end - r.Origin()
	return affordable
}

func (r *reader) repairQuote() *lexer.Diagnostic {
	origin := r.Origin()
	q, ok := repair.FindLostQuote(r.dialect(), r.In.Slice(origin, r.end))
	if !ok {
		return nil
	}
	start, end, at := origin+q.Start, origin+q.End, origin+q.At()
	r.Patch(scan.Token{Kind: scan.Placeholder, Start: start, End: end})
	d := r.spanOf(start, start+1).Errorf("this string is never closed")
	if q.Opening {
		d = r.spanOf(end-1, end).Errorf("this string is never opened")
	}
	d.Fix = &lexer.Fix{Span: r.spanOf(at, at), Insert: `"`}
	d.Notes = []lexer.Note{{Span: d.Fix.Span, Message: "the missing `\"` probably belongs here"}}
	return d
}

func (r *reader) repairBrackets() *lexer.Diagnostic {
	if !r.unclosed && (r.mismatch.Kind == scan.None || r.ranOut) {
		return nil
	}
	fork := r.Fork()
	balance, swallows := repair.Balance(fork)
	switch r.reread += max(fork.End-r.end, 0); {
	case balance > 0:
		return r.repairLoss(repair.LostCloser(&r.Scanner, balance))
	case balance == 0 && swallows && r.mismatches > 1:
		// A surplus bracket in a later form makes up the count.
		return r.repairLoss(repair.LostCloser(&r.Scanner, 1))
	case balance < 0 && r.mismatch.Kind != scan.None:
		surplus, ok := repair.SurplusCloser(r.Fork())
		if !ok || surplus.Start > r.mismatch.Start {
			surplus = r.mismatch
		}
		span := r.spanOf(surplus.Start, surplus.End)
		r.Patch(scan.Token{Kind: scan.Whitespace, Start: surplus.Start, End: surplus.End})
		d := span.Errorf("this `%s` is one too many", span.Text())
		d.Fix = &lexer.Fix{Span: span}
		return d
	}
	return nil // the brackets balance, so one is just of the wrong kind
}

func (r *reader) repairLoss(loss repair.Loss) *lexer.Diagnostic {
	if len(loss.Openers) == 0 {
		return nil
	}
	var closers strings.Builder
	for _, opener := range loss.Openers {
		closers.WriteString(opener.Kind.Closer().Bracket())
		r.Patch(scan.Token{Kind: opener.Kind.Closer(), Start: loss.At, End: loss.At})
	}

	opener := r.spanOf(loss.Openers[0].Start, loss.Openers[0].End)
	d := opener.Errorf("this %s is never closed", source.Quote(opener.Text()))
	if more := len(loss.Openers) - 1; more > 0 {
		d.Message += fmt.Sprintf(", nor %s around it", plural(more, "is the list", "are the %d lists"))
	}
	d.Fix = &lexer.Fix{Span: r.spanOf(loss.At, loss.At), Insert: closers.String()}
	note := "the missing " + source.Quote(d.Fix.Insert) + " probably belongs here"
	if !loss.Last && r.mismatch.Start != loss.At {
		note = "going by the indentation, " + note
	}
	d.Notes = []lexer.Note{{Span: d.Fix.Span, Message: note}}
	return d
}

// explainStray says which bracket is to blame for one that closes nothing.
func (r *reader) explainStray() {
	d := r.found[0]
	if r.stray.Start == r.strayEnd && r.strayEnd > 0 {
		r.found = nil // a run of them is one mistake
	}
	r.strayEnd = r.stray.End
	d.Fix = &lexer.Fix{Span: d.Span}
	if !r.lastList.IsZero() {
		if blamed, ok := r.blame(r.lastList); ok {
			d.Fix.Span = blamed
			d.Notes = []lexer.Note{{Span: blamed, Message: "going by the indentation, this is the bracket too many"}}
		}
	}
}

// blame looks for the surplus bracket in the last list before a stray one.
func (r *reader) blame(list lexer.Span) (lexer.Span, bool) {
	if t, ok := repair.SurplusCloser(scan.Over(r.dialect(), list.Text())); ok {
		return spans.Part(list, t.Start, t.End), true
	}
	// Data between the list and the stray bracket were meant to be inside it.
	size := len(list.Text())
	return spans.Part(list, size-1, size), r.dataSinceList > 0
}

func (r *reader) explainLimit() *lexer.Diagnostic {
	c := r.In.Config
	if r.Halted == scan.TooDeep {
		d := r.spanOf(r.HaltedAt, r.HaltedAt+1).Errorf("nested more than %d levels deep", c.MaxDepth)
		d.Hint = "--max-depth raises the limit"
		return d
	}
	d := r.spanOf(r.Origin(), r.Origin()).Errorf("this datum is longer than %s", byteCount(c.MaxDatumSize))
	d.Hint = "--max-datum-size raises the limit"
	return d
}

func byteCount(n int) string {
	if n%(1<<20) == 0 {
		return fmt.Sprintf("%d MiB", n>>20)
	}
	return plural(n, "1 byte", "%d bytes")
}

func plural(n int, one, many string) string {
	if n == 1 {
		return one
	}
	return fmt.Sprintf(many, n)
}
