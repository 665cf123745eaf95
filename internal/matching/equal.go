package matching

import (
	"strings"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/forms"
	"github.com/sexprc/sexprc/internal/reader/dialect"
)

// Equal is [ast.Equal] as a pattern sees it: but for the metadata on either
// datum, and for case where the dialect ignores it.
func Equal(d *dialect.Syntax, a, b ast.Sexpr) bool {
	if d.Symbols.AnyCase {
		return equalFold(a, b)
	}
	return ast.Equal(forms.Bare(d, a), forms.Bare(d, b))
}

func equalFold(a, b ast.Sexpr) bool {
	for is[*ast.Pair](a) && is[*ast.Pair](b) {
		p, q := a.(*ast.Pair), b.(*ast.Pair)
		if !equalFold(p.Car, q.Car) {
			return false
		}
		a, b = p.Cdr, q.Cdr
	}
	if is[*ast.Symbol](a) && is[*ast.Symbol](b) {
		return strings.EqualFold(textOf(a), textOf(b))
	}
	return ast.Equal(a, b)
}
