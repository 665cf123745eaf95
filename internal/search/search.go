// Package search finds the data that match a pattern, for sexprc grep.
package search

import (
	"iter"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/ast/match"
)

// All yields x and each datum inside it that matches, outer ones first.
func All(p *match.Pattern, x ast.Sexpr) iter.Seq2[ast.Sexpr, match.Bindings] {
	return func(yield func(ast.Sexpr, match.Bindings) bool) {
		more := true
		ast.Walk(x, func(part ast.Sexpr) bool {
			if more && p.Matches(part) {
				bindings, err := p.Match(part)
				more = err == nil && yield(part, bindings)
			}
			return more
		})
	}
}
