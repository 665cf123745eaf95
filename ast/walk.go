package ast

import "iter"

// Items yields the items of a list, proper or dotted, and nothing for any
// other datum. [Tail] returns what is left after them.
func Items(list Sexpr) iter.Seq[Sexpr] {
	return func(yield func(Sexpr) bool) {
		for p, ok := list.(*Pair); ok && yield(p.Car); p, ok = p.Cdr.(*Pair) {
		}
	}
}

// Tail returns what follows the last [Pair] of a list: a *[Nil] if the list is
// proper. Any other datum is its own tail.
func Tail(list Sexpr) Sexpr {
	for p, ok := list.(*Pair); ok; p, ok = list.(*Pair) {
		list = p.Cdr
	}
	return list
}

// Walk calls visit on x and then, if visit returns true, walks the data inside
// x in source order. Inside a list are its items and its dotted tail, not its
// later pairs.
func Walk(x Sexpr, visit func(Sexpr) bool) {
	if x == nil || !visit(x) {
		return
	}
	switch x := x.(type) {
	case *Pair:
		for item := range Items(x) {
			Walk(item, visit)
		}
		if tail := Tail(x); !isNil(tail) {
			Walk(tail, visit)
		}
	case *Vector:
		for _, item := range x.Items {
			Walk(item, visit)
		}
	case *TaggedSexpr:
		Walk(x.Value, visit)
	}
}

func isNil(x Sexpr) bool {
	_, ok := x.(*Nil)
	return ok
}
