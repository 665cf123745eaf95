package lower

import (
	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/ast/arith"
	"github.com/sexprc/sexprc/internal/astutil"
)

// Arith lowers a datum to ArithC, which has no subtraction: (- a b) becomes
// a + -1 * b, and (- a) becomes -1 * a.
func Arith(x ast.Sexpr) (arith.Exp, error) {
	if d := unfinished(x, ast.Span{}); d != nil {
		return nil, d
	}
	var a arithLowering
	return result(&a.lowering, a.exp(x))
}

var (
	plusForm     = newProduction("(+ ?left ?right)", "(+ left right)")
	timesForm    = newProduction("(* ?left ?right)", "(* left right)")
	minusForm    = newProduction("(- ?left ?right)", "(- left right) or (- operand)")
	negationForm = newProduction("(- ?operand)", "(- operand)")
)

type arithLowering struct{ lowering }

// exp ::= number | (+ exp exp) | (* exp exp) | (- exp exp) | (- exp)
func (a *arithLowering) exp(x ast.Sexpr) arith.Exp {
	switch x := x.(type) {
	case *ast.Int, *ast.BigInt, *ast.Ratio, *ast.Float:
		return &arith.NumC{N: x, At: x.Span()}
	case *ast.Pair:
		return a.operation(x)
	}
	a.fail(expected("a real number, or a list that starts with +, * or -", x))
	return nil
}

func (a *arithLowering) operation(x *ast.Pair) arith.Exp {
	negate := func(operand ast.Sexpr) arith.Exp {
		minusOne := &arith.NumC{N: &ast.Int{Value: -1, At: x.Car.Span()}, At: x.Car.Span()}
		return &arith.MultC{L: minusOne, R: a.exp(operand), At: x.At}
	}
	switch astutil.Head(x) {
	case "+":
		if m, ok := a.match(plusForm, x); ok {
			return &arith.PlusC{L: a.exp(m.Get("left")), R: a.exp(m.Get("right")), At: x.At}
		}
	case "*":
		if m, ok := a.match(timesForm, x); ok {
			return &arith.MultC{L: a.exp(m.Get("left")), R: a.exp(m.Get("right")), At: x.At}
		}
	case "-":
		if m, err := negationForm.pattern().Match(x); err == nil {
			return negate(m.Get("operand"))
		}
		if m, ok := a.match(minusForm, x); ok {
			return &arith.PlusC{L: a.exp(m.Get("left")), R: negate(m.Get("right")), At: x.At}
		}
	default:
		a.fail(expected("+, * or -", x.Car))
	}
	return nil
}
