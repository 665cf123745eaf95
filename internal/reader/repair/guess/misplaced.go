package guess

import (
	"slices"
)

// A Move takes a closing bracket from one place to another.
type Move struct {
	From, To Edit
	// Line is the offset of the line that is out of place until then.
	Line int
}

// Odd reports whether any line of the stretch is not indented as its brackets say.
// In a text that is being typed, only a stretch in focus counts.
func (s *Stretch) Odd() bool {
	return len(s.oddities) > 0 && (s.config.Typing == nil || s.config.Typing.Touches(s.Start, s.End))
}

// Moves returns the brackets of a balanced stretch that its indentation puts
// elsewhere, in source order.
func (s *Stretch) Moves(c *Census) []Move {
	// The indentation alone must speak for a move, and the shapes not against it.
	const byIndentation, inAll = 6.0, 6.0
	tokens := s.tokens()
	if len(tokens) == 0 || s.Lowest < 0 {
		return nil
	}
	m := newModel(s.config.Dialect, c)
	asWritten := m.newSearch(tokens, s.budget, 0, 0).run()
	if len(asWritten) == 0 {
		return nil
	}
	search := m.newSearch(tokens, s.budget, 1, 1)
	search.openers, search.keepsOpeners = nil, true

	var moves []Move
	parts := [][2]int{{s.Start, s.End}}
	for searches := 0; len(parts) > 0 && searches < s.budget.moves; {
		search.from, search.to, parts = parts[0][0], parts[0][1], parts[1:]
		if s.oddityIn(search.from, search.to) < 0 {
			continue
		}
		searches++
		readings := search.run()
		if len(readings) == 0 {
			continue
		}
		best, steps := &readings[0], readings[0].guesses()
		if len(steps) != 2 || asWritten[0].cost-best.cost < inAll || asWritten[0].indentation-best.indentation < byIndentation {
			continue
		}
		first, second := steps[0].Edits[0], steps[1].Edits[0]
		move := Move{first, second, s.oddityIn(first.Start, second.End)}
		if move.From.Action == Insert {
			move.From, move.To = move.To, move.From
		}
		if move.Line >= 0 && !linesUp(tokens, move) {
			moves = append(moves, move)
		}
		parts = append(parts, [2]int{search.from, first.Start - 1}, [2]int{second.End + 1, search.to})
	}
	slices.SortFunc(moves, func(a, b Move) int { return a.Line - b.Line })
	return moves
}

// linesUp reports whether the bracket to move starts a line right under the opener
// that it closes as written. Its writer meant it, then.
func linesUp(tokens []token, move Move) bool {
	var open []int
	for _, t := range tokens {
		switch step := t.Kind.Nesting(); {
		case step > 0:
			open = append(open, t.column)
		case step < 0 && t.Start == move.From.Start:
			return t.leads && t.column == open[len(open)-1]
		case step < 0:
			open = open[:len(open)-1]
		}
	}
	return false
}

// oddityIn returns the first odd line between two offsets, or -1.
func (s *Stretch) oddityIn(start, end int) int {
	if i, _ := slices.BinarySearch(s.oddities, start); i < len(s.oddities) && s.oddities[i] < end {
		return s.oddities[i]
	}
	return -1
}
