package guess

import "github.com/sexprc/sexprc/internal/reader/scan"

// A block is a list as loose indentation sees it.
type block struct {
	// margin is that of the line that it starts on.
	margin int
	// indented says that it has had a line further in.
	indented bool
	head     key
}

// keepLooseOddities forgets the odd lines that are as they should be where a list
// is indented from the start of its first line, or not at all.
func (s *Stretch) keepLooseOddities() {
	var open []block
	var kept []int
	var margin int
	var closed *block
	// Each token is judged once the next is known, which may be its head.
	var t token
	for next := range tokensOf(s.scanner()) {
		if t.Start > s.oddities[len(s.oddities)-1] {
			break
		}
		if t.leads {
			margin = t.column
		}
		if t.leads && !scan.Closers.Has(t.Kind) {
			intrudes := closed != nil && margin > closed.margin
			if s.oddityIn(t.Start, t.Start+1) >= 0 && (len(open) == 0 || intrudes || leaves(open, margin, &next)) {
				kept = append(kept, t.Start)
			}
			if n := len(open); n > 0 && margin > open[n-1].margin {
				open[n-1].indented = true
			}
		}
		if closed = nil; t.Kind.Nesting() > 0 {
			open = append(open, block{margin: margin, head: next.word})
		} else if t.Kind.Nesting() < 0 {
			closed, open = &open[len(open)-1], open[:len(open)-1]
		}
		t = next
	}
	s.oddities = kept
}

// leaves reports whether a line with a margin and a head seems to be outside the innermost list.
func leaves(open []block, margin int, head *token) bool {
	in, isSection := &open[len(open)-1], head.class == keyword
	switch {
	case margin > in.margin:
		return false
	case head.word == open[0].head && head.word != 0:
		return true
	case len(open) == 1:
		return in.indented && !isSection // the sections of a file are often flush left
	}
	return in.indented || margin < in.margin || isSection
}
