// Package astutil answers the small questions that many packages ask of a datum.
// Unlike the accessors of package ast, it makes no error for one of another kind.
package astutil

import (
	"iter"

	"github.com/sexprc/sexprc/ast"
)

// Name returns the name of a symbol, and "" for any other datum.
func Name(x ast.Sexpr) string {
	if symbol, ok := x.(*ast.Symbol); ok {
		return symbol.Name
	}
	return ""
}

// Head returns the name of the symbol that a list starts with, or "".
func Head(x ast.Sexpr) string {
	if list, ok := x.(*ast.Pair); ok {
		return Name(list.Car)
	}
	return ""
}

// IsNil reports whether x is the empty list.
func IsNil(x ast.Sexpr) bool {
	_, empty := x.(*ast.Nil)
	return empty
}

// Children yields the data right inside x, and a dotted tail last.
func Children(x ast.Sexpr) iter.Seq[ast.Sexpr] {
	return func(yield func(ast.Sexpr) bool) {
		var items []ast.Sexpr
		switch x := x.(type) {
		case *ast.Pair:
			for item := range ast.Items(x) {
				if !yield(item) {
					return
				}
			}
			if tail := ast.Tail(x); !IsNil(tail) {
				yield(tail)
			}
		case *ast.Vector:
			items = x.Items
		case *ast.Marked:
			items = x.Items
		case *ast.TaggedSexpr:
			yield(x.Value)
		}
		for _, item := range items {
			if !yield(item) {
				return
			}
		}
	}
}
