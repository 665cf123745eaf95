package record

import (
	"slices"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/editing/align"
	"github.com/sexprc/sexprc/internal/reader/spans"
)

// findMoves takes the result of align.Pairs. For each new item it returns the old
// one that moves to its place, or -1, and for each old one whether it moves.
func findMoves(pairs []int, olds int, same func(old, next int) bool, keys ...align.Key[string]) (sources []int, leaves []bool) {
	sources, leaves = slices.Repeat([]int{-1}, len(pairs)), make([]bool, olds)
	oldDone, newDone := make([]bool, olds), make([]bool, len(pairs))
	settle := func(belong func(i, j int) bool) {
		for j, i := range pairs {
			if i >= 0 && !oldDone[i] && !newDone[j] && belong(i, j) {
				oldDone[i], newDone[j] = true, true
			}
		}
	}
	settle(same)
	for _, key := range keys {
		settle(func(i, j int) bool { return key.Old(i) != "" && key.Old(i) == key.New(j) })
		free := map[string][]int{}
		for i, done := range oldDone {
			if !done && key.Old(i) != "" {
				free[key.Old(i)] = append(free[key.Old(i)], i)
			}
		}
		for j, done := range newDone {
			if done || len(free) == 0 {
				continue
			}
			if from := free[key.New(j)]; len(from) > 0 {
				sources[j], free[key.New(j)] = from[0], from[1:]
				leaves[from[0]], oldDone[from[0]], newDone[j] = true, true, true
			}
		}
	}
	return sources, leaves
}

// isPermutation reports whether n old items and n new ones differ only in order.
func isPermutation(key align.Key[string], n int) bool {
	excess := map[string]int{}
	for i := range n {
		excess[key.Old(i)]++
		excess[key.New(i)]--
	}
	for _, count := range excess {
		if count != 0 {
			return false
		}
	}
	return true
}

// sameMode reports whether no directive, such as #!fold-case, parts the entries.
func sameMode(all []entry) bool {
	return !slices.ContainsFunc(all, func(e entry) bool { return spans.Mode(e.first.Span()) != spans.Mode(all[0].first.Span()) })
}

// displace is like exchange, for an entry of which nothing may stay.
func (c *comparer) displace(e *entry, items []ast.Sexpr) {
	if parts := e.parts(); len(parts) == 1 && len(items) == 1 {
		c.add(Replace, parts[0], items...)
		return
	}
	c.remove(e)
	c.add(InsertAfter, e.last(), items...)
}
