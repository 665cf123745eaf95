package record

import (
	"reflect"
	"slices"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/editing/align"
)

// A row is a run of entries whose order counts, and its new version.
type row struct {
	old []entry
	// pairs is the result of align.Pairs.
	pairs []int
	// change turns an old entry into a new one, and write makes a new one, to
	// stand beside an old one if there is any.
	change func(old, next int)
	write  func(next int, beside *entry) []ast.Sexpr
	// add places an entry where there are no old ones.
	add func([]ast.Sexpr)
}

func (c *comparer) row(r row) {
	done := 0 // the old entries that have been dealt with
	for j, i := range r.pairs {
		switch {
		case i >= 0:
			for ; done < i; done++ {
				c.remove(&r.old[done])
			}
			r.change(i, j)
			done++
		case done > 0:
			c.add(InsertAfter, r.old[done-1].last(), r.write(j, &r.old[done-1])...)
		case len(r.old) > 0:
			c.add(InsertBefore, r.old[0].first, r.write(j, &r.old[0])...)
		default:
			r.add(r.write(j, nil))
		}
	}
	for ; done < len(r.old); done++ {
		c.remove(&r.old[done])
	}
}

// elements changes the elements of a slice, each of which has the plan p. One
// that moves is written as the data that it was read from, with any changes
// inside those.
func (c *comparer) elements(p *plan, s style, has []entry, old, next reflect.Value,
	write func(style, reflect.Value) []ast.Sexpr, add func([]ast.Sexpr),
) {
	if own := lastOf(has); own != nil && p.shape == dynamic {
		s.model = own.ifAlike()
	} else if own != nil {
		s.model = own.then(s.model)
	}
	same := func(i, j int) bool { return c.same(p, old.Index(i), next.Index(j)) }
	if i := onlyChange(old.Len(), next.Len(), same); i >= 0 {
		c.compare(p, s, &has[i].value, old.Index(i), next.Index(i))
		return
	}
	by := func(name func(*plan, reflect.Value) string) align.Key[string] {
		return align.Key[string]{
			Old: remembered(func(i int) string { return name(p, old.Index(i)) }),
			New: remembered(func(j int) string { return name(p, next.Index(j)) }),
		}
	}
	whole := by(c.print)
	keys := []align.Key[string]{whole, by(c.identity)}
	placeKeys := keys
	if p.base().shape.isAtom() && old.Len() == next.Len() {
		// Unless they are only reordered, their places most likely give them their meanings.
		if placeKeys = nil; !isPermutation(whole, old.Len()) {
			keys = nil
		}
	}
	if len(keys) > 1 && !sameMode(has) {
		keys = keys[:1] // what moves is spelled anew, so it cannot be edited too
	}
	pairs := align.Pairs(old.Len(), next.Len(), same, placeKeys...)
	sources, leaves := findMoves(pairs, old.Len(), same, keys...)
	moved := func(j int) []ast.Sexpr {
		i, before := sources[j], len(c.changes)
		if i < 0 {
			return nil
		}
		c.compare(p, s, &has[i].value, old.Index(i), next.Index(j))
		parts := has[i].parts()
		if c.replaces(before, parts...) {
			c.changes = c.changes[:before]
			return write(s, next.Index(j))
		}
		return parts
	}
	finder := c.originalsAmong(p, len(has), func(i int) (*entry, reflect.Value) { return &has[i], old.Index(i) })
	added := func(j int, beside *entry) []ast.Sexpr {
		own := s
		if beside != nil && (p.shape != dynamic || s.model != nil) {
			own.model = s.model.after(beside.value)
		}
		items := write(own, next.Index(j))
		if i := finder.original(next.Index(j)); i >= 0 && len(items) == 1 && len(has[i].parts()) == 1 {
			c.copy(has[i].first, items, func() bool {
				c.compare(p, s, &has[i].value, old.Index(i), next.Index(j))
				return true
			})
		}
		return items
	}

	c.row(row{
		old: has, pairs: pairs, add: add,
		change: func(i, j int) {
			if parts := moved(j); parts != nil {
				c.displace(&has[i], parts)
			} else if leaves[i] {
				c.displace(&has[i], added(j, &has[i]))
			} else {
				c.compare(p, s, &has[i].value, old.Index(i), next.Index(j))
			}
		},
		write: func(j int, beside *entry) []ast.Sexpr {
			if parts := moved(j); parts != nil {
				return parts
			}
			return added(j, beside)
		},
	})
}

// onlyChange returns the one place at which two rows differ, or else -1.
func onlyChange(olds, nexts int, same func(old, next int) bool) int {
	if olds != nexts {
		return -1
	}
	only := -1
	for i := range olds {
		if same(i, i) {
			continue
		}
		if only >= 0 {
			return -1
		}
		only = i
	}
	return only
}

// data changes entries into others that are given as data.
func (c *comparer) data(old []entry, next [][]ast.Sexpr, holder ast.Sexpr) {
	same := func(i, j int) bool { return slices.EqualFunc(old[i].parts(), next[j], ast.Equal) }
	text := align.Key[string]{
		Old: func(i int) string { return ast.List(old[i].parts()...).String() },
		New: func(j int) string { return ast.List(next[j]...).String() },
	}
	pairs := align.Pairs(len(old), len(next), same, text)
	sources, _ := findMoves(pairs, len(old), same, text)
	for j, i := range sources {
		if i >= 0 && same(i, j) {
			next[j] = old[i].parts()
		}
	}
	c.row(row{
		old: old, pairs: pairs,
		change: func(i, j int) { c.exchange(&old[i], next[j]) },
		write:  func(j int, _ *entry) []ast.Sexpr { return next[j] },
		add:    func(items []ast.Sexpr) { c.add(Append, holder, items...) },
	})
}

func remembered(name func(int) string) func(int) string {
	known := map[int]string{}
	return func(i int) string {
		if _, ok := known[i]; !ok {
			known[i] = name(i)
		}
		return known[i]
	}
}
