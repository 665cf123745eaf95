package machine

import (
	"math/big"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/ast/arith"
)

// calculate evaluates ArithC, which has no calls and so needs no stack of the
// machine's. The result is exact unless a float takes part.
func calculate(m *machine, e arith.Exp) (ast.Sexpr, error) {
	switch e := e.(type) {
	case *arith.NumC:
		return e.N, nil
	case *arith.PlusC:
		return combine(m, e, "+", e.L, e.R, (*big.Rat).Add, func(x, y float64) float64 { return x + y })
	case *arith.MultC:
		return combine(m, e, "*", e.L, e.R, (*big.Rat).Mul, func(x, y float64) float64 { return x * y })
	}
	panic("eval: unknown kind of arith.Exp") // the interface is sealed
}

func combine(m *machine, e arith.Exp, operator string, l, r arith.Exp, exact func(z, x, y *big.Rat) *big.Rat, inexact func(x, y float64) float64) (ast.Sexpr, error) {
	var rats [2]*big.Rat
	var floats [2]float64
	var args [2]value
	for i, operand := range []arith.Exp{l, r} {
		n, err := calculate(m, operand)
		if err != nil {
			return nil, err
		}
		args[i] = datum{n}
		if f, ok := n.(*ast.Float); ok {
			floats[i] = f.Value
		} else if rats[i], err = ast.AsRat(n); err != nil {
			return nil, err
		}
	}
	if err := m.spend(1, e.Span()); err != nil {
		return nil, err
	}
	var result ast.Sexpr
	if rats[0] != nil && rats[1] != nil {
		result = ast.Exact(e.Span(), exact(rats[0], rats[0], rats[1]))
	} else {
		for i, rat := range rats {
			if rat != nil {
				floats[i], _ = rat.Float64()
			}
		}
		result = &ast.Float{Value: inexact(floats[0], floats[1]), At: e.Span()}
	}
	if m.trace != nil {
		return result, m.trace.primitive(callText(operator, args[:]), datum{result}, e.Span())
	}
	return result, nil
}
