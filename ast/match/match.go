package match

import (
	"slices"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/matching"
)

// A Pattern is a compiled pattern. It is safe for concurrent use.
type Pattern struct{ compiled *matching.Pattern }

// Compile compiles a pattern. An error is a *lexer.Diagnostic in the pattern.
func Compile(pattern ast.Sexpr) (*Pattern, error) {
	compiled, err := matching.Compile(pattern)
	if err != nil {
		return nil, err
	}
	return &Pattern{compiled}, nil
}

// Match returns the bindings if x matches p. Otherwise the error is a
// *lexer.Diagnostic at the part of x that is wrong, with the pattern as its hint.
func (p *Pattern) Match(x ast.Sexpr) (Bindings, error) {
	bound, err := p.compiled.Match(x)
	return Bindings{bound}, err
}

// Matches reports whether x matches p. It spends no time on explaining why not.
func (p *Pattern) Matches(x ast.Sexpr) bool { return p.compiled.Matches(x) }

// String returns the text of the pattern, on one line.
func (p *Pattern) String() string { return p.compiled.String() }

// Variables returns the names that the pattern binds, in order, without "?".
func (p *Pattern) Variables() []string { return p.compiled.Variables() }

// Depth returns the number of repetitions that a variable stands in, which is
// how deep in lists its matches are bound. It is -1 if there is no such variable.
func (p *Pattern) Depth(name string) int { return p.compiled.Depth(name) }

// Bindings holds what the variables of a pattern matched.
type Bindings struct{ bound matching.Bindings }

// Get returns what a variable matched, or nil if the pattern, or the alternative
// that matched, has no such variable. The name is without "?". A repeated
// variable gives a list of its matches, and one under two repetitions a list of
// lists.
func (b Bindings) Get(name string) ast.Sexpr { return b.bound.Get(name) }

// List returns the items of Get(name): the matches of a repeated variable, or
// the items of the list that a single one matched.
func (b Bindings) List(name string) []ast.Sexpr {
	return slices.Collect(ast.Items(b.Get(name)))
}
