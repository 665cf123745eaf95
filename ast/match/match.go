package match

import (
	"slices"

	"github.com/sexprc/sexprc/ast"
)

// Match returns the bindings if x matches p. Otherwise the error is a
// *lexer.Diagnostic at the part of x that is wrong, with the pattern as its hint.
func (p *Pattern) Match(x ast.Sexpr) (Bindings, error) {
	values := make([]ast.Sexpr, len(p.variables))
	if m := p.root.match(x, values); m.failed() {
		return Bindings{}, m.explain(p)
	}
	return Bindings{p.variables, values}, nil
}

// Matches reports whether x matches p. It spends no time on explaining why not.
func (p *Pattern) Matches(x ast.Sexpr) bool {
	// Nearly all data fail at once, before there is anything to bind.
	return !p.root.match(x, nil).failed() && !p.root.match(x, make([]ast.Sexpr, len(p.variables))).failed()
}

// match binds into values. If that is nil it only tests, and then does not
// compare variables that stand twice.
func (n *node) match(x ast.Sexpr, values []ast.Sexpr) mismatch {
	switch {
	case n.literal != nil:
		if !ast.Equal(n.literal, x) {
			return mismatch{wrongDatum, n, x}
		}
	case n.kind == nil:
		return n.matchSequence(x, values)
	case !n.kind.accepts(x):
		return mismatch{wrongDatum, n, x}
	case values == nil || n.slot < 0:
	case !n.again:
		values[n.slot] = x
	case !ast.Equal(values[n.slot], x):
		return mismatch{unequal, n, x}
	}
	return mismatch{}
}

func (n *node) matchSequence(x ast.Sexpr, values []ast.Sexpr) mismatch {
	if vector, ok := x.(*ast.Vector); ok && n.vector {
		return n.matchItems(x, vector.Items, values)
	}
	// (p ... . q) also matches what has no items and is all tail.
	if listLike := is[*ast.Pair](x) || is[*ast.Nil](x) || (n.tail != nil && n.repetitions == len(n.elements)); n.vector || !listLike {
		return mismatch{wrongDatum, n, x}
	}
	// Most lists are told apart by their first item.
	if first, ok := x.(*ast.Pair); ok && n.elements[0].literal != nil && !n.elements[0].repeats {
		if m := n.elements[0].match(first.Car, nil); m.failed() {
			return m
		}
	}
	items, rest := make([]ast.Sexpr, 0, 8), x
	for cell, ok := rest.(*ast.Pair); ok; cell, ok = rest.(*ast.Pair) {
		if n.tail != nil && n.repetitions == 0 && len(items) == len(n.elements) {
			break
		}
		items, rest = append(items, cell.Car), cell.Cdr
	}
	if n.tail == nil && !is[*ast.Nil](rest) {
		return mismatch{dotted, n, rest}
	}
	if m := n.matchItems(x, items, values); m.failed() || n.tail == nil {
		return m
	}
	return n.tail.match(rest, values)
}

// matchItems matches the elements against the items of the sequence whole.
func (n *node) matchItems(whole ast.Sexpr, items, values []ast.Sexpr) mismatch {
	spare := len(items) - (len(n.elements) - n.repetitions)
	var counts []int
	if n.repetitions > 1 && spare >= 0 {
		if counts = n.divide(items); counts == nil {
			return mismatch{noDivision, n, whole}
		}
		if values == nil {
			return mismatch{}
		}
	}
	for i, e := range n.elements {
		var m mismatch
		switch count := max(spare, 0); {
		case e.repeats:
			if counts != nil {
				count = counts[i]
			}
			m, items = e.matchEach(whole, items[:count], values), items[count:]
		case len(items) == 0:
			m = mismatch{missing, e.node, whole}
		default:
			m, items = e.match(items[0], values), items[1:]
		}
		if m.failed() {
			return m
		}
	}
	if len(items) > 0 {
		return mismatch{surplus, n, items[0]}
	}
	return mismatch{}
}

// matchEach matches a repetition, and binds each of its variables to a list.
func (e element) matchEach(whole ast.Sexpr, items, values []ast.Sexpr) mismatch {
	var matches [][]ast.Sexpr
	if values != nil {
		matches = make([][]ast.Sexpr, e.endSlot-e.firstSlot)
	}
	for _, item := range items {
		if m := e.match(item, values); m.failed() {
			return m
		}
		for i := range matches {
			matches[i] = append(matches[i], values[e.firstSlot+i])
		}
	}
	for i := range matches {
		values[e.firstSlot+i] = ast.ListAt(whole.Span(), matches[i]...)
	}
	return mismatch{}
}

// divide shares the items out among several repetitions, by dynamic
// programming. It returns how many each element takes, or nil.
func (n *node) divide(items []ast.Sexpr) []int {
	// takes[j][i] says that element j can take item i, with the rest matching.
	takes := make([][]bool, len(n.elements))
	// fits[i] says that the elements from j on match the items from i on.
	fits := make([]bool, len(items)+1)
	fits[len(items)] = true
	for j, e := range slices.Backward(n.elements) {
		later := fits
		takes[j], fits = make([]bool, len(items)+1), make([]bool, len(items)+1)
		after := later
		if e.repeats {
			after, fits[len(items)] = fits, later[len(items)]
		}
		for i, item := range slices.Backward(items) {
			takes[j][i] = after[i+1] && !e.match(item, nil).failed()
			fits[i] = takes[j][i] || (e.repeats && later[i])
		}
	}
	if !fits[0] {
		return nil
	}
	counts, i := make([]int, len(n.elements)), 0
	for j, e := range n.elements {
		for ; takes[j][i] && (e.repeats || counts[j] == 0); i++ {
			counts[j]++
		}
	}
	return counts
}
