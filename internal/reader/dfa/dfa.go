// Package dfa compiles token rules into a minimal automaton. sexprgen writes
// those of our dialects out as tables, and lexer.Define builds one at run time.
package dfa

import "sort"

// The lexer states that no rule enters; see lexer.Dialect.Rules.
const (
	// Atom also names the rule that takes an atom whole.
	Atom      = "Atom"
	LineStart = "LineStart"
)

// A Table scans one dialect. State 0 is dead and state 1 starts a token in Root.
type Table struct {
	// Ranges sorts the characters into classes that no rule tells apart.
	Ranges []Range
	States []State
	// LineStart is the start state of the rules of that name, or 0.
	LineStart int
}

// A Range runs from its first character up to the next range.
type Range struct {
	First rune
	Class int
}

// A State is where the automaton stands after some text.
type State struct {
	Outcome
	Next []int // by class
}

// An Outcome is the token that the scanner yields if it stops in a state.
type Outcome struct {
	Kind  string
	Back  int // bytes read past the token's end
	Push  int // the start state of the rules to enter, or 0
	Pop   bool
	Fence int // where the word starts that a line must repeat to end the token
}

// First returns the kind and the length of the token that text starts with.
func (t *Table) First(text string) (kind string, length int) {
	at := &t.States[1]
	for i, r := range text {
		class := t.Ranges[sort.Search(len(t.Ranges), func(i int) bool { return t.Ranges[i].First > r })-1].Class
		if at.Next[class] == 0 {
			return at.Kind, i - at.Back
		}
		at = &t.States[at.Next[class]]
	}
	return at.Kind, len(text) - at.Back
}
