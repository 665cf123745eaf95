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
	// Most comparisons are of a head.
	if p, q, both := as[*ast.Symbol](a, b); both {
		return p.Name == q.Name || (d.Symbols.AnyCase && strings.EqualFold(p.Name, q.Name))
	}
	if !d.Symbols.AnyCase {
		return ast.Equal(forms.Bare(d, a), forms.Bare(d, b))
	}
	p, q, both := as[*ast.Pair](a, b)
	if !both {
		return ast.Equal(a, b)
	}
	for ; both; p, q, both = as[*ast.Pair](a, b) {
		if a, b = p.Cdr, q.Cdr; !Equal(d, p.Car, q.Car) {
			return false
		}
	}
	return Equal(d, a, b)
}

// as returns two data as nodes of one type, if both are.
func as[T comparable](a, b ast.Sexpr) (p, q T, both bool) {
	var none T
	p, _ = a.(T)
	q, _ = b.(T)
	return p, q, p != none && q != none
}
