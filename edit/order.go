package edit

import (
	"slices"

	"github.com/sexprc/sexprc/internal/matching"
)

// restoreOrder gives a new map or set the order that its entries had in the file,
// if the pattern had them in another. An entry that is new follows the one before it.
func (m *replacement) restoreOrder(p *part) {
	if len(m.arranged) == 0 || p.template == m.template {
		return
	}
	width := matching.EntryWidth(m.root.config.Dialect, p.template.datum)
	if width == 0 || len(p.items)%width != 0 {
		return
	}
	source := m.arrangedSource(p, width)
	if source == nil {
		return
	}
	type entry struct {
		items []part
		place int
	}
	var entries []entry
	place := -1
	for items := range slices.Chunk(p.items, width) {
		if at := source.placeOf(items); at >= 0 {
			place = at
		}
		entries = append(entries, entry{items, place})
	}
	slices.SortStableFunc(entries, func(a, b entry) int { return a.place - b.place })
	p.items = make([]part, 0, len(p.items))
	for _, e := range entries {
		p.items = append(p.items, e.items...)
	}
}

// arrangedSource returns the arranged map or set that a part is a new version of, or nil.
func (m *replacement) arrangedSource(p *part, width int) *node {
	for _, item := range p.items {
		if item.kept != nil && item.kept.parent != nil && slices.Contains(m.arranged, item.kept.parent.datum) {
			return item.kept.parent
		}
	}
	if len(m.arranged) == 1 && matching.EntryWidth(m.root.config.Dialect, m.arranged[0]) == width {
		return m.root.find(m.arranged[0])
	}
	return nil
}

// placeOf returns the index in n of an entry's key, or else of its value, or -1.
func (n *node) placeOf(entry []part) int {
	if key := entry[0]; key.kept == nil && !key.hasItems() {
		for i := 0; i < len(n.open()); i += len(entry) {
			if matching.Equal(n.config.Dialect, key.template.datum, n.items[i].datum) {
				return i
			}
		}
	}
	for _, item := range entry {
		if item.kept != nil && item.kept.parent == n {
			return item.kept.index
		}
	}
	return -1
}
