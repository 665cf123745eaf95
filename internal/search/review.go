package search

import (
	"maps"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/reader/source"
	"github.com/sexprc/sexprc/lexer"
)

// A Change is what replacing one more match would do to a file.
type Change struct {
	At lexer.Span
	// Number counts from 1 to Total, the matches in the file.
	Number, Total int
	// Before and After are all of the text, decoded. If the match cannot be
	// replaced, Refusal says why instead.
	Before, After string
	Refusal       error
}

// An Answer says what to do with a change.
type Answer uint8

// The answers.
const (
	No Answer = iota
	Yes
	// All takes this change and the rest of the file's, and None none of them.
	All
	None
)

// Review asks about each match in turn, outer ones first. It returns r with
// [Replacement.Only] set to those that were taken.
func (r Replacement) Review(src string, opts []grammar.Option, ask func(Change) Answer) (Replacement, error) {
	r.Only = map[Place]bool{}
	current, err := r.In(src, opts)
	if err != nil {
		return r, err
	}
	decoded := func(text string) string { return source.Whole(text, config.New(opts...)).Text }
	matches := current.declined
	for i, match := range matches {
		r.Only[placeOf(match)] = true
		next, err := r.In(src, opts)
		if err == nil && next.Text == current.Text {
			continue // the template repeats it, or an earlier change has dropped it
		}
		answer := ask(Change{match.Span(), i + 1, len(matches), decoded(current.Text), decoded(next.Text), err})
		if answer == All {
			all, err := r.withAll(matches[i:], src, opts)
			if err == nil {
				return all, nil
			}
			ask(Change{Refusal: err})
			answer = Yes // and the rest one by one, so that no answer is lost
		}
		if answer == Yes && err == nil {
			current = next
		} else if delete(r.Only, placeOf(match)); answer == None {
			break
		}
	}
	return r, nil
}

// withAll returns r with more matches to replace, and why it cannot replace them.
func (r Replacement) withAll(matches []ast.Sexpr, src string, opts []grammar.Option) (Replacement, error) {
	r.Only = maps.Clone(r.Only)
	for _, match := range matches {
		r.Only[placeOf(match)] = true
	}
	_, err := r.In(src, opts)
	return r, err
}
