package dialect

import (
	"fmt"
	"iter"
	"slices"
	"sync/atomic"

	"github.com/sexprc/sexprc/internal/reader/dfa"
)

// A Derivation is what lexer.Define knows of a dialect besides its [Syntax].
type Derivation struct {
	Base *Syntax
	// Table is its automaton. Those of our own dialects are generated.
	Table *dfa.Table
	// Comments and Quotes list what opens its own block comments and strings.
	Comments, Quotes []string
}

// Numbers below firstDerived are kept for our own dialects, present and future.
const firstDerived = 32

var (
	declared [firstDerived]*Syntax
	derived  [256 - firstDerived]atomic.Pointer[Syntax]
)

// Declare makes s the syntax of d.
func Declare[D ~uint8](d D, s *Syntax) { s.number, declared[d] = uint8(d), s }

// Register gives a derived dialect the next free number.
func Register(s *Syntax) error {
	for i := range derived {
		if s.number = uint8(firstDerived + i); derived[i].CompareAndSwap(nil, s) {
			return nil
		}
	}
	return fmt.Errorf("a program can define only %d dialects", len(derived))
}

// Of returns the syntax of a lexer.Dialect. That of an unknown one has a name
// and nothing else.
func Of[D ~uint8](d D) *Syntax {
	var s *Syntax
	if d < firstDerived {
		s = declared[d]
	} else {
		s = derived[d-firstDerived].Load()
	}
	if s == nil {
		return &Syntax{Name: fmt.Sprintf("Dialect(%d)", uint8(d)), number: uint8(d)}
	}
	return s
}

// All yields our own dialects, in the order of their constants. It leaves out
// derived ones, so that to define one changes no guess and no hint elsewhere.
func All() iter.Seq[*Syntax] {
	return func(yield func(*Syntax) bool) {
		for _, s := range declared {
			if s != nil && !yield(s) {
				return
			}
		}
	}
}

// Known returns our own dialects, and then those derived so far.
func Known() []*Syntax {
	known := slices.Collect(All())
	for i := 0; i < len(derived) && derived[i].Load() != nil; i++ {
		known = append(known, derived[i].Load())
	}
	return known
}
