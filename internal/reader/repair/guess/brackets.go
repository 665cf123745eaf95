package guess

import (
	"slices"
	"strings"

	"github.com/sexprc/sexprc/internal/reader/scan"
)

// mostEdits is how many edits a search tries anywhere. More lost closers than that
// are looked for only where the indentation or a mismatch points.
const mostEdits = 4

// Narrow cuts a stretch whose brackets do not balance down to what
// [Stretch.Brackets] has to weigh.
func (s *Stretch) Narrow() {
	if s.Lowest < 0 && s.Balance > s.Lowest {
		s.End, s.Balance = s.lowestAt, s.Lowest
	} else if s.Balance > 0 && (!s.wraps || s.Balance > mostEdits) {
		s.trim()
	}
}

// Brackets returns the likeliest edits that balance a stretch, in source order.
// Of many surplus closers it returns only the first. It returns none if the
// stretch is vast, or the effort runs out.
func (s *Stretch) Brackets(c *Census, effort Effort) []Guess {
	tokens := s.tokens()
	closes, opens := max(s.Balance, 0), min(max(-s.Balance, 0), mostEdits)
	depth := 0
	if cut := slices.IndexFunc(tokens, func(t token) bool { depth += t.Kind.Nesting(); return depth < -opens }); cut >= 0 {
		tokens = tokens[:cut]
	}
	if len(tokens) == 0 {
		return nil
	}
	if closes > mostEdits && len(s.oddities) > mostEdits {
		c = &Census{} // it would take the mistakes for a habit
	}
	search := newModel(s.config.Dialect, c).newSearch(tokens, s.budget, closes, opens)
	search.habit = float64(s.Habit.weight())
	readings := search.run(effort.Left())
	if effort.Spend(search.steps); len(readings) == 0 {
		return nil
	}
	all := choose(readings)
	// With so many lost, or so little time, the search has not tried every place.
	doubtful := (closes > mostEdits && !areAlike(all, tokens)) || s.mayHideMistake() || (s.config.Typing != nil && s.size > s.budget.longTokens)
	for i := 0; i < len(all) && doubtful; i++ {
		all[i].Sure = false
	}
	return all
}

// areAlike reports whether some guesses are all one mistake: closers lost in one
// place, or the last closer of each of several lists that stand in one column.
func areAlike(all []Guess, tokens []token) bool {
	column := func(g Guess) int {
		i, _ := slices.BinarySearchFunc(tokens, g.Edits[0].Closes.Start, func(t token, start int) int { return t.Start - start })
		return either(tokens[i].leads && len(g.Edits) == 1, tokens[i].column, -1)
	}
	return len(all) == 1 || !slices.ContainsFunc(all, func(g Guess) bool { return column(g) < 0 || column(g) != column(all[0]) })
}

// Bracket returns the text of the bracket that e inserts.
func (e Edit) Bracket() string {
	if scan.Openers.Has(e.Kind) {
		return Opener(e.Kind.Closer())
	}
	return e.Kind.Bracket()
}

// Opener returns the text of the plain bracket that a closer closes.
func Opener(closer scan.Kind) string {
	i := strings.Index(")]}", closer.Bracket())
	return "([{"[i : i+1]
}
