package repair

import (
	"iter"

	"github.com/sexprc/sexprc/internal/reader/scan"
	"github.com/sexprc/sexprc/internal/reader/source"
)

// A placed token knows where it stands on its line.
type placed struct {
	scan.Token
	// column counts from 0, with a tab stop every eight.
	column int
	// leads is true if no other code stands before the token on its line.
	leads bool
}

// layout yields the code tokens of the form that s is at the start of. The form
// goes on, after its brackets balance, until a line is no deeper than its own.
func layout(s *scan.Scanner) iter.Seq[placed] {
	return func(yield func(placed) bool) {
		offset, column, margin, depth := -1, 0, 0, 0
		for range s.All() {
			if s.Adopt(); scan.Trivia.Has(s.Kind) {
				continue
			}
			first := offset < 0
			passed := s.In.Slice(max(offset, s.In.Base()), s.Start)
			column = source.Column(column, passed)
			t := placed{s.Token, column, !first && hasLineEnd(passed)}
			if first {
				margin = column
			}
			if t.leads && depth <= 0 && column <= margin && !scan.Closers.Has(t.Kind) {
				return
			}
			if !yield(t) {
				return
			}
			depth += nesting(t.Kind)
			offset, column = t.End, source.Column(column, s.Text())
		}
	}
}

// nesting returns the change of depth at a token.
func nesting(k scan.Kind) int {
	switch {
	case scan.Openers.Has(k):
		return 1
	case scan.Closers.Has(k):
		return -1
	}
	return 0
}

// Balance returns how many more brackets open than close in the form that s
// is at the start of. swallows says that a later list in it begins a line no
// deeper than the form does, as the next form would.
func Balance(s *scan.Scanner) (balance int, swallows bool) {
	margin := -1
	for t := range layout(s) {
		if margin < 0 {
			margin = t.column
		}
		balance += nesting(t.Kind)
		swallows = swallows || (t.leads && t.column <= margin && scan.Openers.Has(t.Kind))
	}
	return balance, swallows
}
