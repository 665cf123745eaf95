package ast

import "math/big"

// List returns the proper list of the items.
func List(items ...Sexpr) Sexpr { return DottedList(items, &Nil{}) }

// DottedList returns the list (item ... . tail), or tail if there are no items.
func DottedList(items []Sexpr, tail Sexpr) Sexpr {
	pairs := make([]Pair, len(items))
	for i := len(items) - 1; i >= 0; i-- {
		pairs[i] = Pair{Car: items[i], Cdr: tail}
		tail = &pairs[i]
	}
	return tail
}

// ListAt is like [List], but gives the list a span. A rewrite uses it so that
// errors in what it makes point at what it replaced.
func ListAt(at Span, items ...Sexpr) Sexpr {
	end := Nil(at)
	list := DottedList(items, &end)
	for p, ok := list.(*Pair); ok; p, ok = p.Cdr.(*Pair) {
		p.At = at
	}
	return list
}

// Exact returns the narrowest node that holds value: an [Int], a [BigInt] or
// a [Ratio]. The node keeps value, which must not change afterwards.
func Exact(at Span, value *big.Rat) Sexpr {
	switch {
	case value == nil || !value.IsInt():
		return &Ratio{value, at}
	case value.Num().IsInt64():
		return &Int{value.Num().Int64(), at}
	}
	return &BigInt{value.Num(), at}
}
