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
	} else if s.Balance > 0 {
		s.trim()
	}
}

// Brackets returns the likeliest edits that balance a stretch, in source order.
// Of many surplus closers it returns only the first, and if the stretch is vast, none.
func (s *Stretch) Brackets(c *Census) []Guess {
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
	readings := newModel(s.config.Dialect, c).newSearch(tokens, s.budget, closes, opens).run()
	if len(readings) == 0 {
		return nil
	}
	all := choose(readings)
	// With so many lost, or so little time, the search has not tried every place. Closers that all stand in one are safe.
	doubtful := (closes > mostEdits && len(all) > 1) || (s.config.Typing != nil && s.size > s.budget.longTokens)
	for i := 0; i < len(all) && doubtful; i++ {
		all[i].Sure = false
	}
	return all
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
