package guess

import (
	"slices"

	"github.com/sexprc/sexprc/internal/reader/scan"
)

// A Move takes a closing bracket from one place to another.
type Move struct {
	From, To Edit
	// Line is the offset of the line that is out of place until then.
	Line int
}

// A Mover finds the misplaced brackets of one text, a stretch at a time. Its work
// is bounded by the length of the text so far. The zero Mover has done none.
type Mover struct {
	// spent counts the tokens that were weighed, once for each reading.
	spent  int
	census *Census
}

func (m *Mover) canAfford(s *Stretch) bool {
	const atFirst, bytesForEach = 300_000, 3
	return m.spent < atFirst+s.End/bytesForEach
}

// Suspects reports whether a stretch is worth a search: it is balanced, and has
// a line that is not indented as its brackets say. In a text that is being
// typed, only a stretch in focus counts.
func (m *Mover) Suspects(s *Stretch) bool {
	if len(s.oddities) == 0 || s.Balance != 0 || s.Lowest < 0 || !m.canAfford(s) {
		return false
	}
	if s.config.Typing != nil && !s.config.Typing.Touches(s.Start, s.End) {
		return false
	}
	if s.config.Dialect.Lint.LooseIndent {
		s.keepLooseOddities()
	}
	return len(s.oddities) > 0
}

// Moves returns the brackets of a suspect stretch that its indentation puts
// elsewhere, in source order.
func (m *Mover) Moves(s *Stretch, c *Census) []Move {
	// The indentation alone must speak for a move, and the shapes not against it.
	const byIndentation, inAll, eventsAsDearAsAToken = 6.0, 6.0, 4
	if c != m.census {
		m.census, m.spent = c, m.spent+len(c.events)/eventsAsDearAsAToken
	}
	tokens := s.tokens()
	if len(tokens) == 0 {
		return nil
	}
	search := newModel(s.config.Dialect, c).newSearch(tokens, s.budget, 1, 1)
	search.keepsOpeners = true
	starts := s.beforeOddities(tokens)

	var moves []Move
	parts := [][2]int{{s.Start, s.End}}
	for searches := 0; len(parts) > 0 && searches < s.budget.moves; {
		from, to := parts[0][0], parts[0][1]
		parts = parts[1:]
		if s.oddityIn(from, to) < 0 {
			continue
		}
		searches++
		asWritten, best := m.bestMove(s, search, starts, from, to)
		if best == nil || asWritten.cost-best.cost < inAll || asWritten.indentation-best.indentation < byIndentation {
			continue
		}
		steps := best.guesses()
		if len(steps) != 2 {
			continue
		}
		first, second := steps[0].Edits[0], steps[1].Edits[0]
		move := Move{first, second, s.oddityIn(first.Start, second.End)}
		if move.From.Action == Insert {
			move.From, move.To = move.To, move.From
		}
		if move.Line >= 0 && !linesUp(tokens, move) && !endsConditional(tokens, move) {
			moves = append(moves, move)
		}
		parts = append(parts, [2]int{from, first.Start - 1}, [2]int{second.End + 1, to})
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

// endsConditional reports whether the move would close such a list as #?(:clj …)
// at the top level. What that holds is often not indented.
func endsConditional(tokens []token, move Move) bool {
	return len(tokens) > 2 && tokens[0].Kind == scan.Mark && tokens[2].class == keyword && move.To.Closes.Start == tokens[1].Start
}

// oddityIn returns the first odd line between two offsets, or -1.
func (s *Stretch) oddityIn(start, end int) int {
	if i, _ := slices.BinarySearch(s.oddities, start); i < len(s.oddities) && s.oddities[i] < end {
		return s.oddities[i]
	}
	return -1
}
