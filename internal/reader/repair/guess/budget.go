package guess

import "github.com/sexprc/sexprc/internal/config"

// The steps of a [config.Effort] that a token takes: to be scanned, to follow a
// reading that is like an earlier one, and to be weighed.
const stepsToScan, stepsToFollow, stepsToWeigh = 10, 10, 50

// A Budget bounds the work of one search.
type Budget struct {
	// A stretch of more than longTokens is abridged to the items that are within
	// reach bytes of a suspect place. With more than mostTokens left, it is given up.
	longTokens, mostTokens, reach int
	// breadth bounds the readings times the tokens, down to narrowest readings.
	breadth, narrowest int
	// moves is the number of searches for misplaced brackets in one stretch.
	moves int
	// A string that lacks a quote may end at so many places, within so many bytes.
	// So much of the text before it is read.
	quoteEnds, longestString, beforeString int
	// CensusBlock is a third of the most text that a census counts.
	CensusBlock int
}

// BudgetFor returns a small budget for a text that is being typed.
func BudgetFor(c *config.Config) Budget {
	if c.Typing != nil {
		return Budget{
			longTokens: 400, mostTokens: 1500, reach: 250, breadth: 10_000, narrowest: 6, moves: 2,
			quoteEnds: 30, longestString: 1 << 10, beforeString: 2 << 10, CensusBlock: 4 << 10,
		}
	}
	return Budget{
		longTokens: 30_000, mostTokens: 60_000, reach: 1500, breadth: 500_000, narrowest: 10, moves: 8,
		quoteEnds: 600, longestString: 8 << 10, beforeString: 32 << 10, CensusBlock: 64 << 10,
	}
}

// An Effort bounds the work of all the searches in a text.
type Effort interface {
	Spend(steps int)
	// Left returns the steps that may still be taken.
	Left() int
}
