package scan

import "github.com/sexprc/sexprc/internal/reader/dialect"

// A Machine is the common part of a dialect's automaton, for those who step
// through it themselves.
type Machine struct{ quick *quickTable }

// A State is a state of a [Machine].
type State uint8

// Start is the state before a token.
const Start State = root

// MachineOf returns the machine of a dialect.
func MachineOf(d *dialect.Syntax) Machine { return Machine{automatonOf(d).quick} }

// Step returns the state after a byte, unless the token ends before that byte.
func (m Machine) Step(s State, c byte) (next State, goesOn bool) {
	if s == detour {
		return s, true
	}
	return State(m.quick.next[s][c]), m.quick.next[s][c] != dead
}

// Kind returns the kind of the token that ends in a state, or None if it takes
// a [Scanner] to tell.
func (m Machine) Kind(s State) Kind { return m.quick.kind[s] }
