package scan

import (
	"unicode/utf8"

	"github.com/sexprc/sexprc/internal/reader/dialect"
)

// Classify returns the kind of token that all of text spells in a dialect, or
// Invalid if it is not exactly one token.
func Classify(d *dialect.Syntax, text string) Kind {
	a := automatonOf(d)
	quick := uint8(root)
	for i := 0; i < len(text) && quick != detour; i++ {
		quick = a.quick.next[quick][text[i]]
	}
	if kind := a.quick.kind[quick]; kind != None {
		return kind
	}
	if s := &a.states[a.run(text)]; s.kind != None && s.back == 0 && s.fence == 0 && utf8.ValidString(text) {
		return s.kind
	}
	return Invalid
}

// Joins reports whether a token might take in a character that touches its end.
func Joins(d *dialect.Syntax, token string, next rune) bool {
	a := automatonOf(d)
	return a.step(a.run(token), next) != dead
}

// DependsOnLine reports whether a token would be another if it began a line.
func DependsOnLine(d *dialect.Syntax, token string) bool {
	a := automatonOf(d)
	first, size := utf8.DecodeRuneInString(token)
	return size > 0 && a.step(a.lineStart, first) != dead
}

// run returns the state that text leads to.
func (a *automaton) run(text string) uint16 {
	at := uint16(root)
	for _, r := range text {
		at = a.step(at, r)
	}
	return at
}
