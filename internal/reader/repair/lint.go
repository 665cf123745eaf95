package repair

import (
	"iter"

	"github.com/sexprc/sexprc/internal/diag"
	"github.com/sexprc/sexprc/internal/reader/repair/guess"
	"github.com/sexprc/sexprc/internal/reader/scan"
	"github.com/sexprc/sexprc/internal/reader/source"
	"github.com/sexprc/sexprc/internal/reader/spans"
	"github.com/sexprc/sexprc/lexer"
)

// Misplaced yields a warning for each closing bracket that the indentation puts
// elsewhere. in is all of a file, and well formed.
func Misplaced(in *source.Input) iter.Seq[*lexer.Diagnostic] {
	return func(yield func(*lexer.Diagnostic) bool) {
		var mover guess.Mover
		var census *guess.Census
		for next, stale := in.Base(), 0; next >= 0; {
			start := next
			stretch := guess.Survey(func() *scan.Scanner { return scannerAt(in, start) }, 0)
			if next = stretch.Next; !mover.Suspects(stretch) {
				continue
			}
			if start >= stale {
				census, stale = censusFrom(in, start)
			}
			for _, move := range mover.Moves(stretch, census) {
				if !yield(explainMove(in, move)) {
					return
				}
			}
		}
	}
}

// censusFrom counts the text around the form at an offset, for it and for the
// forms that follow up to the offset stale.
func censusFrom(in *source.Input, form int) (census *guess.Census, stale int) {
	block := guess.BudgetFor(in.Config).CensusBlock
	start, end := max(form-block/2, in.Base()), min(form+block, in.End())
	if start > in.Base() {
		start = safeStart(in, start, form)
	}
	census = &guess.Census{}
	census.Count(scannerAt(in, start), end)
	return census, form + block
}

func explainMove(in *source.Input, move guess.Move) *lexer.Diagnostic {
	from, to := spans.Between(in.Anchor, move.From.Start, move.From.End), spans.Between(in.Anchor, move.To.Start, move.To.End)
	line := in.Position(move.Line).Line
	edits := []guess.Edit{move.From, move.To}
	d := diag.MisleadingIndent.At(from, "this `%s` ends its list, but line %d is indented as part of it", from.Text(), line)
	notes := []lexer.Note{{Span: to, Message: "a guess: the bracket probably belongs here"}}
	if move.To.Start < move.From.Start {
		edits[0], edits[1] = move.To, move.From
		opener := spans.Between(in.Anchor, move.To.Closes.Start, move.To.Closes.End)
		d = diag.MisleadingIndent.At(opener, "this %s is still open on line %d, which is indented as if it were closed", source.Quote(opener.Text()), line)
		notes = []lexer.Note{{Span: to, Message: "a guess: its `" + move.To.Bracket() + "` probably belongs here"}, {Span: from, Message: "and not here"}}
	}
	d.Notes, d.Fix, d.Warning = notes, fixOf(in, guess.Guess{Edits: edits}), true
	return d
}
