package scope

import (
	"slices"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/course/lang"
)

// minus resolves an expression of normalized Scheme--.
func (r *resolver) minus(x ast.Sexpr) {
	if name := nameOf(x); name != "" {
		r.use(name, x.Span())
	}
	items := slices.Collect(ast.Items(x))
	if len(items) == 0 {
		return
	}
	operands := items[1:]
	switch head := nameOf(items[0]); head {
	case "quote":
		return
	case "if":
	case "lambda":
		for parameter := range ast.Items(items[1]) {
			r.bind(nameOf(parameter), meaning{})
			defer r.unbind(nameOf(parameter))
		}
		operands = items[2:]
	case "val", "def":
		m := r.minusMeaning(items[2], items[1].Span())
		if operands = items[2:]; head == "val" { // only a def sees itself
			r.minus(items[2])
			operands = items[3:]
		}
		r.bind(nameOf(items[1]), m)
		defer r.unbind(nameOf(items[1]))
	default:
		if head == "" {
			r.minus(items[0])
		} else if !r.use(head, items[0].Span()) {
			return
		}
		r.call(head, r.minusMeaning(items[0], ast.Span{}), len(operands), x.Span())
	}
	for _, operand := range operands {
		r.minus(operand)
	}
}

func (r *resolver) minusMeaning(x ast.Sexpr, at ast.Span) meaning {
	if items := slices.Collect(ast.Items(x)); len(items) > 1 && nameOf(items[0]) == "lambda" {
		return meaning{&lang.Arity{Count: len(slices.Collect(ast.Items(items[1])))}, at}
	}
	return r.lookUp(nameOf(x))
}

// nameOf returns the name of a symbol, and "" for any other datum.
func nameOf(x ast.Sexpr) string {
	if symbol, ok := x.(*ast.Symbol); ok {
		return symbol.Name
	}
	return ""
}
