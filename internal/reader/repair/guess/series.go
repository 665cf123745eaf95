package guess

import (
	"slices"

	"github.com/sexprc/sexprc/internal/reader/scan"
)

// An Unclosed is a form that lacks closers, and the text up to the next form.
type Unclosed struct{ Start, End, Lost int }

// Series returns the unclosed forms of a stretch, if they are more than one search
// could mend. Each can then be read on its own. The last may end with the input.
func (s *Stretch) Series() (series []Unclosed) {
	if s.wraps {
		return nil
	}
	from := margin{offset: s.Start}
	for _, next := range append(slices.Clip(s.newForms()), margin{s.End, s.Balance}) {
		if next.depth > from.depth {
			series = append(series, Unclosed{from.offset, next.offset, next.depth - from.depth})
		}
		from = next
	}
	if len(series) <= mostEdits || s.Last.Kind == scan.Unclosed {
		return nil
	}
	return series
}

// A Habit is the evidence that the forms of a series have all lost their last
// closer, as after a careless replacement. The zero Habit is none.
type Habit struct {
	// Of the forms that were asked, some agreed, and some surely lack another closer.
	asked, agreed, dissented int
	// sloppy counts those that agreed although a line is out of place.
	sloppy int
}

const (
	// A form that dissents outweighs so many that agree.
	dissent = 3
	// No evidence counts for more than settled. From there on, only a line that is
	// out of place speaks against the habit.
	settled = 12
)

// Learn takes in the guesses for one form, and reports whether to ask another.
func (h *Habit) Learn(s *Stretch, guesses []Guess) (more bool) {
	switch h.asked++; {
	case len(guesses) != 1:
	case guesses[0].Edits[0].Start == s.Last.End:
		h.agreed, h.sloppy = h.agreed+1, h.sloppy+bit(len(s.oddities) > 0)
	case guesses[0].Sure:
		h.dissented++
	}
	return h.asked < 2*settled
}

// weight returns how much cheaper it makes a closer at the end of a form.
func (h Habit) weight() int { return min(max(h.agreed-dissent*h.dissented, 0), settled) }

// decides reports whether a form needs no search. In a text that is often
// indented wrongly, an odd line is no reason for one.
func (h Habit) decides(odd bool) bool {
	if h.sloppy > max(h.asked/8, h.dissented, 1) && 2*h.agreed > h.asked {
		return true
	}
	return h.weight() == settled && !odd
}

// ByHabit returns the guess for a stretch that needs no search, or nil.
func (s *Stretch) ByHabit() []Guess {
	if s.Balance != 1 || s.Lowest < 0 || !s.Habit.decides(len(s.oddities) > 0) {
		return nil
	}
	closer := scan.Token{Kind: s.outermost.Kind.Closer(), Start: s.Last.End, End: s.Last.End}
	return []Guess{{Edits: []Edit{{Insert, closer, s.outermost, s.greedy}}, Sure: true}}
}
