package guess

import (
	"slices"

	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/internal/reader/scan"
)

// A Stretch is a form as its layout shows it. It goes on, after its brackets
// balance, until a line is no deeper than its own.
type Stretch struct {
	// Start and End are its offsets, and Next is that of the code after it, or -1.
	Start, End, Next int
	// Balance is how many more brackets open than close.
	Balance int
	// Lowest is the least depth that it reaches, and lowestAt where it first does.
	Lowest, lowestAt int
	// Last is its last token as it was surveyed.
	Last scan.Token
	// Habit is that of the series that it is part of.
	Habit Habit

	// scanner returns a new scanner at the start.
	scanner func() *scan.Scanner
	config  *config.Config
	budget  Budget
	// size counts its tokens, and lines their lines.
	size, lines int
	// outermost is the latest opener outside all lists. greedy is that of Last.
	outermost scan.Token
	greedy    bool
	// abridged says that the tokens to weigh are not all of them.
	abridged bool
	// wraps says that it is a module, whose forms may well stand at the margin.
	wraps bool
	// swallowed lists the lines inside it that start as a new form would.
	swallowed []margin
	// oddities holds the offsets of the first lines that are not indented as
	// the brackets say.
	oddities []int
	// suspects holds the offsets that abridging spares the text around, in order:
	// the oddities, or else the places in focus and the first odd line after each.
	suspects []int
}

type margin struct{ offset, depth int }

// Survey goes over the stretch that a scanner is at the start of. It goes on at
// least through an offset.
func Survey(scanner func() *scan.Scanner, through int) *Stretch {
	first := scanner()
	s := &Stretch{Next: -1, scanner: scanner, config: first.In.Config, budget: BudgetFor(first.In.Config)}
	var left, latestOdd int
	var lines indenter
	for t := range tokensOf(first) {
		if s.size == 0 {
			s.Start, left = t.Start, t.column
		} else if t.leads && t.column <= left && !scan.Closers.Has(t.Kind) {
			if s.Balance <= 0 && t.Start > through {
				s.Next = t.Start
				break
			}
			if s.Balance > 0 && (scan.Openers | scan.Prefixes | 1<<scan.Qualifier).Has(t.Kind) {
				s.swallowed = append(s.swallowed, margin{t.Start, s.Balance})
			}
		}
		if s.size == 1 && s.Balance == 1 {
			s.wraps = tableOf(s.config.Dialect).heads[t.word].isModule()
		}
		if s.Balance == 0 && scan.Openers.Has(t.Kind) {
			s.outermost = t.Token
		}
		if lines.objects(&t) {
			s.noteOddity(t.Start, latestOdd)
			latestOdd = t.Start
		}
		if s.Balance += t.Kind.Nesting(); s.Balance < s.Lowest {
			s.Lowest, s.lowestAt = s.Balance, t.End
		}
		s.End, s.Last, s.greedy, s.size, s.lines = t.End, t.Token, t.greedy, s.size+1, t.line
	}
	if s.config.Typing != nil {
		for _, place := range s.config.Typing.Focus {
			s.suspects = append(s.suspects, place[0], place[1])
		}
		slices.Sort(s.suspects)
	}
	return s
}

const mostOddities = 32

// noteOddity records an odd line. latest is the one before it, or 0.
func (s *Stretch) noteOddity(line, latest int) {
	typing, room := s.config.Typing, len(s.oddities) < mostOddities
	inFocus := typing != nil && slices.ContainsFunc(typing.Focus, func(place [2]int) bool {
		return max(latest+1, s.Start) <= place[0] && place[0] <= line || latest == 0 && place[0] <= line && line <= place[1]
	})
	if inFocus || (typing == nil && room) {
		s.suspects = append(s.suspects, line)
	}
	if inFocus || room {
		s.oddities = append(s.oddities, line)
	}
}

// OpensModule reports whether a text starts as a list that has a header and then
// forms, as a file has.
func OpensModule(d *dialect.Syntax, text string) bool {
	return Survey(func() *scan.Scanner { return scan.Over(d, text) }, 0).wraps
}

// Swallows reports whether a later list in the stretch begins a line no deeper
// than the stretch does, as the next form would.
func (s *Stretch) Swallows() bool { return len(s.swallowed) > 0 }

// CutAtSwallowed ends the stretch before the first such list.
func (s *Stretch) CutAtSwallowed() { s.End, s.Balance = s.swallowed[0].offset, s.swallowed[0].depth }

// newForms returns the swallowed lines that start forms of their own. They do only
// if no bracket in or after them closes an earlier list.
func (s *Stretch) newForms() []margin {
	first, depth := len(s.swallowed), s.Balance
	for first > 0 && s.swallowed[first-1].depth <= depth {
		first--
		depth = s.swallowed[first].depth
	}
	return s.swallowed[first:]
}

// trim drops the forms that an unclosed one has swallowed, but for a few that
// show it to have ended.
func (s *Stretch) trim() {
	const few = 2
	forms := s.newForms()
	for i, form := range forms {
		next := s.Balance
		if i+1 < len(forms) {
			next = forms[i+1].depth
		}
		// What is lost further on is left to a search of its own.
		if next > mostEdits || (i >= few && form.depth == forms[i-few].depth) {
			s.End, s.Balance = form.offset, form.depth
			return
		}
	}
}

// mayHideMistake reports whether abridging may have left out the true place, as
// it does where odd lines are too many or too few to point at it.
func (s *Stretch) mayHideMistake() bool {
	const longLine = 50 // tokens
	return s.abridged && (len(s.oddities) >= mostOddities || s.size > longLine*s.lines || (s.wraps && len(s.oddities) == 0))
}

// tokens returns the tokens to weigh, or nil if there are too many. Of a long
// stretch it leaves out the items that are far from its end and from every
// suspect.
func (s *Stretch) tokens() (kept []token) {
	abridged, reach := s.size > s.budget.longTokens, s.budget.reach
	near := func(start, end int) bool {
		i, _ := slices.BinarySearch(s.suspects, start-reach)
		return end+reach > s.End || (i < len(s.suspects) && s.suspects[i] < end+reach)
	}
	// Each level holds where its list starts, and where its next item does.
	type level struct{ opener, item int }
	open := []level{{}}
	s.abridged = false
	for t := range tokensOf(s.scanner()) {
		if t.Start >= s.End && t.End > t.Start {
			break
		}
		if kept = append(kept, t); len(kept) > s.budget.mostTokens {
			return nil
		}
		switch step := t.Kind.Nesting(); {
		case step > 0:
			open = append(open, level{len(kept) - 1, len(kept)})
			continue
		case step < 0 && len(open) > 1:
			open = open[:len(open)-1]
		case step < 0:
			open[0].item = len(kept)
			continue
		case scan.Prefixes.Has(t.Kind):
			continue
		}
		// An item has ended. The first few of a list give its shape, and stay.
		list := &open[len(open)-1]
		if abridged && list.item-list.opener > 2*farthest && !near(kept[list.item].Start, t.End) {
			kept, s.abridged = kept[:list.item], true
		}
		list.item = len(kept)
	}
	return kept
}
