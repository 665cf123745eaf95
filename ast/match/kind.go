package match

import "github.com/sexprc/sexprc/ast"

// A kind is what a typed variable accepts.
type kind struct {
	description string
	accepts     func(ast.Sexpr) bool
}

var anything = &kind{"a datum", func(x ast.Sexpr) bool { return x != nil }}

var kinds = map[string]*kind{
	"symbol":  {"a symbol", is[*ast.Symbol]},
	"string":  {"a string", is[*ast.String]},
	"boolean": {"a boolean", is[*ast.Bool]},
	"char":    {"a character", is[*ast.Char]},
	"keyword": {"a keyword", is[*ast.Keyword]},
	"pair":    {"a pair", is[*ast.Pair]},
	"vector":  {"a vector", is[*ast.Vector]},
	"integer": {"an integer", isInteger},
	"number": {"a number", func(x ast.Sexpr) bool {
		return isInteger(x) || is[*ast.Float](x) || is[*ast.Ratio](x) || is[*ast.Complex](x)
	}},
	"list": {"a proper list", func(x ast.Sexpr) bool { return is[*ast.Nil](ast.Tail(x)) }},
	"atom": {"an atom", func(x ast.Sexpr) bool { return x != nil && !is[*ast.Pair](x) && !is[*ast.Vector](x) }},
}

func is[T ast.Sexpr](x ast.Sexpr) bool {
	_, ok := x.(T)
	return ok
}

func isInteger(x ast.Sexpr) bool { return is[*ast.Int](x) || is[*ast.BigInt](x) }
