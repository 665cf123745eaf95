package edit

import (
	"cmp"
	"maps"
	"slices"
)

// carryComments gives each binding that has left its place the comments to take
// along: its own, and those of the lists around it that the template dissolves.
// It returns the offsets of those comments.
func (m *replacement) carryComments() map[int]bool {
	all := m.root.comments()
	if len(all) == 0 {
		return nil
	}
	carried := map[int]bool{}
	kept := slices.SortedFunc(maps.Keys(m.kept), func(a, b *node) int { return cmp.Or(a.start-b.start, b.end-a.end) })
	for i, n := range kept {
		if n.isImplied() || !m.hasLeft(n) {
			continue
		}
		for around := n; m.hasLeft(around); around = around.parent {
			above, beside := all.Around(around.start, around.end)
			if around == n || i == 0 || kept[i-1].end <= around.start {
				n.above = slices.Concat(above, n.above)
			}
			if around == n || i == len(kept)-1 || kept[i+1].start >= around.end {
				n.beside = append(n.beside, beside...)
			}
		}
		for _, c := range slices.Concat(n.above, n.beside) {
			carried[c.Start] = true
		}
		m.moved = append(m.moved, n)
	}
	return carried
}

// hasLeft reports whether a node inside the match is no longer where it was.
func (m *replacement) hasLeft(n *node) bool {
	left := n != m.root && m.root.becomes != nil
	for ; n != m.root; n = n.parent {
		if m.kept[n.parent] {
			return false
		}
		left = left || n.gone
	}
	return left
}

// orphans returns the comments in a node that go with no part that is kept.
func (m *replacement) orphans(n *node, carried map[int]bool) (found []piece) {
	if m.kept[n] || len(n.comments().Between(n.start, n.end)) == 0 {
		return nil
	}
	done := n.start
	gapTo := func(end int) {
		for _, c := range n.comments().Between(done, end) {
			if !carried[c.Start] {
				found = append(found, piece{kind: orphan, comment: &c})
			}
		}
	}
	for i := range n.open() {
		item := &n.items[i]
		gapTo(item.start)
		found, done = append(found, m.orphans(item, carried)...), item.end
	}
	gapTo(n.end)
	return found
}
