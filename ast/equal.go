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
		if !isPair || !bothPairs || p == nil || q == nil {
			return equalOther(a, b)
		}
		if !Equal(p.Car, q.Car) {
			return false
		}
		a, b = p.Cdr, q.Cdr
	}
}

func equalOther(a, b Sexpr) bool {
	if absent(a) || absent(b) {
		return absent(a) && absent(b)
	}
	switch a := a.(type) {
	case *Nil:
		return isNil(b)
	case *Bool:
		return holds(b, func(b *Bool) bool { return a.Value == b.Value })
	case *Int:
		return holds(b, func(b *Int) bool { return a.Value == b.Value })
	case *BigInt:
		return holds(b, func(b *BigInt) bool { return sameNumber(a.Value, b.Value) })
	case *Ratio:
		return holds(b, func(b *Ratio) bool { return sameNumber(a.Value, b.Value) })
	case *Float:
		return holds(b, func(b *Float) bool { return sameFloat(a.Value, b.Value) })
	case *Complex:
		return holds(b, func(b *Complex) bool { return Equal(a.Real, b.Real) && Equal(a.Imag, b.Imag) })
	case *Char:
		return holds(b, func(b *Char) bool { return a.Value == b.Value })
	case *String:
		return holds(b, func(b *String) bool { return a.Value == b.Value })
	case *Symbol:
		return holds(b, func(b *Symbol) bool { return a.Name == b.Name })
	case *Keyword:
		return holds(b, func(b *Keyword) bool { return a.Name == b.Name })
	case *Vector:
		return holds(b, func(b *Vector) bool { return slices.EqualFunc(a.Items, b.Items, Equal) })
	case *Bytevector:
		return holds(b, func(b *Bytevector) bool { return bytes.Equal(a.Value, b.Value) })
	case *TaggedSexpr:
		return holds(b, func(b *TaggedSexpr) bool { return a.Name == b.Name && Equal(a.Value, b.Value) })
	case *TagRef:
		return holds(b, func(b *TagRef) bool { return a.Name == b.Name })
	case *Verbatim:
		return holds(b, func(b *Verbatim) bool { return a.Text == b.Text })
	case *Marked:
		return holds(b, func(b *Marked) bool { return a.Mark == b.Mark && slices.EqualFunc(a.Items, b.Items, Equal) })
	}
	return false
}

// sameNumber compares big numbers, either of which may be nil.
func sameNumber[N interface {
	comparable
	Cmp(N) int
}](a, b N) bool {
	var none N
	return a == b || (a != none && b != none && a.Cmp(b) == 0)
}

// holds reports whether x is a T that passes a test.
func holds[T Sexpr](x Sexpr, test func(T) bool) bool {
	node, ok := x.(T)
	return ok && test(node)
}

func sameFloat(a, b float64) bool {
	return math.Float64bits(a) == math.Float64bits(b) || (math.IsNaN(a) && math.IsNaN(b))
}
