package record

import (
	"reflect"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/reader/spans"
)

// ExactTypes are the types of package codec that say which kind of datum they are.
type ExactTypes struct{ Keyword, Symbol, List, Set, File, Tagged reflect.Type }

var exactTypes ExactTypes

// Declare is called by package codec, which this one cannot import.
func Declare(types ExactTypes) { exactTypes = types }

func (e *ExactTypes) kindOf(t reflect.Type) (quoting, bracket) {
	switch t {
	case e.Keyword:
		return asKeyword, usual
	case e.Symbol:
		return asSymbol, usual
	case e.List:
		return asString, listBracket
	case e.Set:
		return asString, setBracket
	case e.File:
		return asString, noBracket
	}
	return asString, usual
}

// typeFor returns the type that holds x and is written as x again, or nil if only
// x itself will do.
func (e *ExactTypes) typeFor(x ast.Sexpr) reflect.Type {
	switch x := x.(type) {
	case *ast.Keyword:
		return e.Keyword
	case *ast.Symbol:
		return e.Symbol
	case *ast.String, *ast.Int, *ast.Bool:
		return plainType(x)
	case *ast.Float:
		if d := spans.Dialect(x.At); d == nil || !d.Numbers.Single || x.Value == single(x.Value) {
			return plainType(x)
		}
	case *ast.Vector:
		return reflect.TypeFor[[]any]()
	case *ast.Pair, *ast.Nil:
		if _, proper := ast.Tail(x).(*ast.Nil); proper && markOf(x) == "" {
			return e.List
		}
	case *ast.Marked:
		switch tag, _ := tagOf(x); {
		case tag != "":
			return e.Tagged
		case isSet(x):
			return e.Set
		case bare(x) == ast.Sexpr(x) && isMap(x) && plainType(x) != nil:
			return reflect.TypeFor[map[any]any]()
		}
	}
	return nil
}

// markOf returns the mark of a list that was written as one, such as 'x, or "".
func markOf(x ast.Sexpr) string {
	if list, _ := x.(*ast.Pair); list != nil {
		if head, _ := list.Car.(*ast.Symbol); head != nil && head.Name != "" {
			if d := spans.Dialect(head.At); d != nil && d.HeadOf(head.At.Text()) == head.Name {
				return head.At.Text()
			}
		}
	}
	return ""
}
