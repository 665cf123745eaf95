package match

import (
	"slices"

	"github.com/sexprc/sexprc/ast"
)

// Bindings holds what the variables of a pattern matched.
type Bindings struct {
	variables []variable
	values    []ast.Sexpr
}

// Get returns what a variable matched, or nil if the pattern, or the alternative
// that matched, has no such variable. The name is without "?". A repeated
// variable gives a list of its matches, and one under two repetitions a list of
// lists.
func (b Bindings) Get(name string) ast.Sexpr {
	if i := slotOf(b.variables, name); i >= 0 {
		return b.values[i]
	}
	return nil
}

// List returns the items of Get(name): the matches of a repeated variable, or
// the items of the list that a single one matched.
func (b Bindings) List(name string) []ast.Sexpr {
	return slices.Collect(ast.Items(b.Get(name)))
}
