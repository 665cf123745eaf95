package machine

import (
	"math/big"

	"github.com/sexprc/sexprc/internal/diag"
)

func minusPrimitives() []primitive {
	return []primitive{
		{name: "+", run: addOrJoin},
		exact("-", (*big.Int).Sub),
		exact("*", (*big.Int).Mul),
		{name: "/", takes: anInteger, run: divide},
		{name: "=", run: sameStructure},
		{name: "cons", run: prepend},
		{name: "car", takes: aPair, run: car},
		{name: "cdr", takes: aPair, run: cdr},
		{name: "null?", run: func(a invocation) (value, error) { return truth(is[empty](a.args[0])), nil }},
	}
}

func isZero(v value) bool {
	n, ok := v.(integer)
	return ok && n.Sign() == 0
}

func truth(holds bool) value {
	if holds {
		return integer{big.NewInt(1)}
	}
	return integer{new(big.Int)}
}

type integerOp func(z, x, y *big.Int) *big.Int

func exact(name string, op integerOp) primitive {
	return primitive{name: name, takes: anInteger, run: op.apply}
}

// bytesPerStep prices large values, which a loop can double at each turn.
const bytesPerStep = 64

func (op integerOp) apply(a invocation) (value, error) {
	x, y := arg[integer](a, 0), arg[integer](a, 1)
	size := func(n integer) int { return n.BitLen() / 8 / bytesPerStep }
	if err := a.spend((size(x)+1)*(size(y)+1)-1, a.call.at); err != nil {
		return nil, err
	}
	return integer{op(new(big.Int), x.Int, y.Int)}, nil
}

func addOrJoin(a invocation) (value, error) {
	kind := anInteger
	if is[text](a.args[0]) {
		kind = aString
	}
	switch {
	case !kind.holds(a.args[0]):
		return nil, a.wrongType(0, "an integer or a string")
	case !kind.holds(a.args[1]):
		return nil, a.wrongType(1, kind.name+" like its first argument")
	case kind == anInteger:
		return integerOp((*big.Int).Add).apply(a)
	}
	x, y := arg[text](a, 0), arg[text](a, 1)
	if err := a.spend((len(x)+len(y))/bytesPerStep, a.call.at); err != nil {
		return nil, err
	}
	return x + y, nil
}

func divide(a invocation) (value, error) {
	if isZero(a.args[1]) {
		return nil, diag.DivisionByZero.At(a.call.at, "division by zero")
	}
	return integerOp((*big.Int).Quo).apply(a)
}

func prepend(a invocation) (value, error) {
	if !is[*pair](a.args[1]) && !is[empty](a.args[1]) {
		return nil, a.wrongType(1, "a list")
	}
	return &pair{a.args[0], a.args[1]}, nil
}

func sameStructure(a invocation) (value, error) {
	for pending := [][2]value{{a.args[0], a.args[1]}}; len(pending) > 0; {
		x, y := pending[len(pending)-1][0], pending[len(pending)-1][1]
		if pending = pending[:len(pending)-1]; x == y {
			continue
		}
		switch x := x.(type) {
		case integer:
			if y, ok := y.(integer); ok && x.Cmp(y.Int) == 0 {
				continue
			}
		case *pair:
			if y, ok := y.(*pair); ok {
				if err := a.spend(1, a.call.at); err != nil {
					return nil, err
				}
				pending = append(pending, [2]value{x.cdr, y.cdr}, [2]value{x.car, y.car})
				continue
			}
		}
		return truth(false), nil
	}
	return truth(true), nil
}
