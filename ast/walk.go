package ast

import "iter"

// Items yields the items of a list, proper or dotted, and nothing for any
// other datum. [Tail] returns what is left after them.
func Items(list Sexpr) iter.Seq[Sexpr] {
	return func(yield func(Sexpr) bool) {
		for p, ok := list.(*Pair); ok && p != nil && yield(p.Car); p, ok = p.Cdr.(*Pair) {
		}
	}
}

// Tail returns what follows the last [Pair] of a list: a *[Nil] if the list is
// proper. Any other datum is its own tail.
func Tail(list Sexpr) Sexpr {
	for p, ok := list.(*Pair); ok && p != nil; p, ok = list.(*Pair) {
		list = p.Cdr
	}
	return list
}

// Walk calls visit on x and then, if visit returns true, walks the data inside
// x in source order. Inside a list are its items and its dotted tail, not its
// later pairs.
func Walk(x Sexpr, visit func(Sexpr) bool) {
	if absent(x) || !visit(x) {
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
	case *Marked:
		for _, item := range x.Items {
			Walk(item, visit)
		}
	case *TaggedSexpr:
		Walk(x.Value, visit)
	}
}

func isNil(x Sexpr) bool {
	end, _ := x.(*Nil)
	return end != nil
}

// Resolve returns the tagged datum that each reference in x refers to: the
// latest of that name to start before it, or else the first after it. A
// reference to no tag in x is left out.
func Resolve(x Sexpr) map[*TagRef]*TaggedSexpr {
	targets := map[*TagRef]*TaggedSexpr{}
	latest, early := map[string]*TaggedSexpr{}, map[string][]*TagRef{}
	Walk(x, func(x Sexpr) bool {
		switch x := x.(type) {
		case *TaggedSexpr:
			for _, ref := range early[x.Name] {
				targets[ref] = x
			}
			latest[x.Name], early[x.Name] = x, nil
		case *TagRef:
			if tag := latest[x.Name]; tag != nil {
				targets[x] = tag
			} else {
				early[x.Name] = append(early[x.Name], x)
			}
		}
		return true
	})
	return targets
}
