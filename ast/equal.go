package ast

import (
	"bytes"
	"math"
	"slices"
)

// Equal reports whether a and b are the same datum, whatever their spans. As
// with Scheme's equal?, 1 differs from 1.0 and 0.0 from -0.0, and NaN equals NaN.
func Equal(a, b Sexpr) bool {
	for {
		p, isPair := a.(*Pair)
		q, bothPairs := b.(*Pair)
		if !isPair || !bothPairs {
			return equalOther(a, b)
		}
		if !Equal(p.Car, q.Car) {
			return false
		}
		a, b = p.Cdr, q.Cdr
	}
}

func equalOther(a, b Sexpr) bool {
	switch a := a.(type) {
	case *Nil:
		return isNil(b)
	case *Bool:
		b, ok := b.(*Bool)
		return ok && a.Value == b.Value
	case *Int:
		b, ok := b.(*Int)
		return ok && a.Value == b.Value
	case *BigInt:
		b, ok := b.(*BigInt)
		return ok && a.Value.Cmp(b.Value) == 0
	case *Ratio:
		b, ok := b.(*Ratio)
		return ok && a.Value.Cmp(b.Value) == 0
	case *Float:
		b, ok := b.(*Float)
		return ok && (math.Float64bits(a.Value) == math.Float64bits(b.Value) || (math.IsNaN(a.Value) && math.IsNaN(b.Value)))
	case *Complex:
		b, ok := b.(*Complex)
		return ok && Equal(a.Real, b.Real) && Equal(a.Imag, b.Imag)
	case *Char:
		b, ok := b.(*Char)
		return ok && a.Value == b.Value
	case *String:
		b, ok := b.(*String)
		return ok && a.Value == b.Value
	case *Symbol:
		b, ok := b.(*Symbol)
		return ok && a.Name == b.Name
	case *Keyword:
		b, ok := b.(*Keyword)
		return ok && a.Name == b.Name
	case *Vector:
		b, ok := b.(*Vector)
		return ok && slices.EqualFunc(a.Items, b.Items, Equal)
	case *Bytevector:
		b, ok := b.(*Bytevector)
		return ok && bytes.Equal(a.Value, b.Value)
	case *TaggedSexpr:
		b, ok := b.(*TaggedSexpr)
		return ok && a.Name == b.Name && Equal(a.Value, b.Value)
	case *TagRef:
		b, ok := b.(*TagRef)
		return ok && a.Name == b.Name
	}
	return a == nil && b == nil
}
