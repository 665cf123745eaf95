// Package support is what the code that sexprgen writes runs on. It is not for
// code that is written by hand: use grammar.Build.
package support

import (
	"reflect"

	"github.com/sexprc/sexprc/internal/reader/descent"
	"github.com/sexprc/sexprc/internal/reader/tags"
)

type (
	// Code is a generated parser: its terminals, and its rules with the root first.
	Code = descent.Code
	// A Terminal is the text and the kind of token that a part of a tag asks for.
	Terminal = tags.Terminal
	// A Rule is the code for one production.
	Rule = descent.Rule
	// A Parser has a method for each construct of the tag language, and one for
	// each kind of value that a field can capture.
	Parser = descent.Parser
	// A Result is the outcome of matching a part of a tag.
	Result = descent.Result
)

// The results: the part does not start here, was taken, or started and did not fit.
const (
	NoMatch = descent.NoMatch
	Match   = descent.Match
	Failed  = descent.Failed
)

// RuleFor returns the rule for T. The signature tells grammar.Build whether T is
// still as it was. The functions are nil unless T is parsed by its tags.
func RuleFor[T any](signature string, match func(*Parser) Result, fill func(*Parser, *T)) Rule {
	return Rule{
		Type: reflect.TypeFor[T](), Signature: signature, Match: match,
		Build: func(p *Parser) any {
			node := descent.New[T](p)
			if fill != nil {
				fill(p, node)
			}
			return node
		},
		Value: func(node any) any { return *As[*T](node) },
	}
}

// As returns a captured node as a T. It is zero if the node is nil.
func As[T any](node any) T {
	t, _ := node.(T)
	return t
}

// Target returns what a field points at, which it makes if need be.
func Target[P ~*T, T any](field *P) *T {
	if *field == nil {
		*field = new(T)
	}
	return *field
}

// Extend adds a zero element to a slice, and returns its address.
func Extend[S ~[]T, T any](field *S) *T {
	var zero T
	*field = append(*field, zero)
	return &(*field)[len(*field)-1]
}
