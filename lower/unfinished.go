package lower

import (
	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/diag"
	"github.com/sexprc/sexprc/lexer"
)

// unfinished finds a nil in a list or a number that was built by hand, so that
// the lowerings need not look for one. They refuse all other compound data.
func unfinished(x ast.Sexpr, around ast.Span) *lexer.Diagnostic {
	for {
		if ast.Equal(x, nil) {
			return diag.MissingDatum.At(around, "expected a datum, found nothing")
		}
		switch node := x.(type) {
		case *ast.Pair:
			if d := unfinished(node.Car, node.At); d != nil {
				return d
			}
			x, around = node.Cdr, node.At
			continue
		case *ast.BigInt:
			if node.Value == nil {
				return diag.IncompleteNode.At(node.At, "this integer has no value")
			}
		case *ast.Ratio:
			if node.Value == nil {
				return diag.IncompleteNode.At(node.At, "this ratio has no value")
			}
		}
		return nil
	}
}
