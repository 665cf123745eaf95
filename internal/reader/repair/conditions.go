package repair

import "github.com/sexprc/sexprc/internal/reader/scan"

// conditions follows a form with a scanner of its own, to know which tokens stand
// under a conditional. Few forms need that, so the parser keeps no such count.
type conditions struct {
	*scan.Scanner
	// open holds the brackets and marks whose data are not yet complete.
	open []pending
	// under says that the scanner's token stands under a conditional.
	under bool
}

type pending struct {
	// needs is the number of data that a mark still takes, or 0 for a bracket.
	needs       int
	hides       bool
	conditional bool
}

// isUnderConditional reports whether the next token is in an operand of #+ or its like.
func (m *Mender) isUnderConditional() bool {
	if m.Origin() < 0 {
		return false
	}
	if m.conditions == nil {
		m.conditions = &conditions{Scanner: m.Fork()}
		m.conditions.End = m.Origin()
	}
	c := m.conditions
	for c.Seek(c.End); c.End < m.End && c.Kind != scan.EOF; {
		c.Next()
		c.follow()
	}
	return c.under
}

func (c *conditions) follow() {
	c.under = len(c.open) > 0 && c.open[len(c.open)-1].conditional
	switch kind := c.Kind; {
	case scan.Trivia.Has(kind):
	case (scan.Openers | scan.Prefixes).Has(kind):
		c.open = append(c.open, pending{kind.Operands(), scan.Hiders.Has(kind), c.under || c.In.Config.Dialect.IsConditional(c.Text())})
	case scan.Closers.Has(kind) && len(c.open) > 0:
		c.open = c.open[:len(c.open)-1]
		c.endDatum()
	default:
		c.endDatum()
	}
}

// endDatum gives a datum to the mark before it, which may complete another.
func (c *conditions) endDatum() {
	for len(c.open) > 0 && c.open[len(c.open)-1].needs > 0 {
		mark := &c.open[len(c.open)-1]
		if mark.needs--; mark.needs > 0 {
			return
		}
		if c.open = c.open[:len(c.open)-1]; mark.hides {
			return
		}
	}
}
