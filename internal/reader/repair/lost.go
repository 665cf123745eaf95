package repair

import (
	"math"

	"github.com/sexprc/sexprc/internal/reader/scan"
)

// A Loss is a place where closing brackets are missing.
type Loss struct {
	// At is the offset at which they belong.
	At int
	// Openers are the brackets to close there, innermost first.
	Openers []scan.Token
	// Last is true if no code follows.
	Last bool
}

// LostCloser finds the likeliest place for a closing bracket in the datum
// that s has begun, which opens so many more brackets than it closes.
func LostCloser(s *scan.Scanner, missing int) Loss {
	loss := Loss{At: bestPlace(s.Fork()), Last: true}

	var open []placed
	next := -1 // the column of the code after the place
	for t := range layout(s.Fork()) {
		if t.End > loss.At {
			if next, loss.Last = t.column, false; !t.leads {
				next = math.MaxInt
			}
			break
		}
		if step := nesting(t.Kind); step > 0 {
			open = append(open, t)
		} else if step < 0 && len(open) > 0 {
			open = open[:len(open)-1]
		}
	}
	for i := len(open) - 1; i >= 0 && len(loss.Openers) < missing; i-- {
		if len(loss.Openers) > 0 && open[i].column < next {
			break
		}
		loss.Openers = append(loss.Openers, open[i].Token)
	}
	return loss
}

// A candidate is a place for the bracket, and the evidence for it so far.
type candidate struct{ offset, score int }

var noCandidate = candidate{-1, math.MinInt / 2}

// An openList is a list that bestPlace is inside of.
type openList struct {
	placed
	// best is the best place so far inside the list, at any depth.
	best candidate
	// lastLine is the column of the last item that led a line, or -1.
	lastLine int
}

func (l *openList) offer(c candidate) {
	if c.score > l.best.score {
		l.best = c
	}
}

// bestPlace weighs every line end in one pass. A bracket inserted anywhere
// inside a list moves the list's later items out to its parent. So each item
// that looks out of place speaks for all earlier candidates in its list, and
// each that looks at home speaks against them.
func bestPlace(s *scan.Scanner) int {
	stack := []openList{{best: noCandidate}} // the top level comes first
	var previous placed
	pop := func() {
		inner := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		stack[len(stack)-1].offer(inner.best)
	}
	for t := range layout(s) {
		if len(stack) > 1 {
			list, parent := &stack[len(stack)-1], &stack[len(stack)-2]
			closes := scan.Closers.Has(t.Kind)
			mismatched := closes && t.Kind != list.Kind.Closer()
			if (t.leads || mismatched) && !(scan.Prefixes | 1<<scan.Dot).Has(previous.Kind) {
				list.offer(candidate{previous.End, 0})
			}
			if closes {
				list.best.score += closerEvidence(t, list, parent)
				pop()
			} else if t.leads {
				list.best.score += lineEvidence(t, previous, list, parent)
				list.lastLine = t.column
			}
		}
		if scan.Openers.Has(t.Kind) {
			stack = append(stack, openList{t, noCandidate, -1})
		}
		previous = t
	}
	stack[len(stack)-1].offer(candidate{previous.End, 0})
	for len(stack) > 1 {
		pop()
	}
	return stack[0].best.offset
}

// internal/tools/bench/repairs measures what a change to the weights below does.

// lineEvidence says how strongly a line that starts with t suggests that list
// should have been closed before it.
func lineEvidence(t, previous placed, list, parent *openList) int {
	switch {
	case t.column > list.column:
		return -2
	case t.column == list.lastLine:
		// Some styles do not indent a long body. Count that once.
		return 0
	case previous.Start == list.Start:
		// A bracket at the end of a line is mostly there to open a long list.
		return 1
	case t.column == list.column || t.column == parent.lastLine:
		return 4
	}
	return 3
}

// closerEvidence says how much better the closer t suits parent than list.
func closerEvidence(t placed, list, parent *openList) int {
	suits := func(l *openList) (score int) {
		if t.Kind == l.Kind.Closer() {
			score += 20
		}
		if t.leads && t.column == l.column {
			score += 2
		}
		return score
	}
	return suits(parent) - suits(list)
}
