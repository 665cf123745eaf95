package config

import "github.com/sexprc/sexprc/internal/reader/dialect"

// Typing says that a text is being typed, so that its diagnostics are wanted
// within a keystroke. The search for repairs then has a small budget, which goes
// to the places in focus.
type Typing struct {
	// Focus holds the offsets at which each place starts and ends: the text that
	// has just changed, and the mistakes that there were before.
	Focus [][2]int
	// Dialect, unless it is nil, is the one that the text had before.
	Dialect *dialect.Syntax
}

// Touches reports whether the text between two offsets has a place in focus.
func (t *Typing) Touches(start, end int) bool {
	for _, place := range t.Focus {
		if place[0] <= end && start <= place[1] {
			return true
		}
	}
	return false
}
