package diff

import (
	"cmp"
	"slices"
)

// inAnyOrder matches the entries of a map, the members of a set or the records
// of a board.
func (m *matcher) inAnyOrder(g gap) {
	g = m.byKey(g, byHash, false, m.pair)
	g = m.byKey(g, (*tree).identity, true, m.pair)
	g = m.byKey(g, byName, true, m.pair)
	g = m.byKey(g, byContents, false, m.pair)
	g = m.byKey(g, byField, true, m.pair)
	if len(g.olds) == 0 || len(g.news) == 0 {
		return
	}
	if g = m.byLikeness(g); len(g.olds) != 1 || len(g.news) != 1 {
		return
	}
	a, b := g.olds[0], g.news[0]
	if m.old.nodes[a].size+m.new.nodes[b].size == 2 || (m.old.identity(a) == 0 && !isEntry(m.old.nodes[a].datum) && m.areTwins(a, b)) {
		m.pair(a, b)
	}
}

// byContents pairs what differs only in its uuid, and entries that differ only in their keys.
func byContents(t *tree, n id) (hash uint64) {
	for item := range t.children(n) {
		if (item > n+1 || !isEntry(t.nodes[n].datum)) && !slices.Contains(t.dialect.Customs.Records.Identities, t.head(item)) {
			hash = mix(hash, t.nodes[item].hash)
		}
	}
	return hash
}

// byField pairs such a field as (at 1 2) by its head.
func byField(t *tree, n id) uint64 {
	if t.identity(n) != 0 || !t.isData() {
		return 0
	}
	return byHead(t, n)
}

// byLikeness pairs the nodes that are worth most, first. Among many, it tries
// only those that stand at about the same place.
func (m *matcher) byLikeness(g gap) gap {
	type candidate struct {
		a, b  id
		worth float64
	}
	var candidates []candidate
	reach := max(mostPairs/len(g.news), 2)
	for j, b := range g.news {
		middle := j * len(g.olds) / len(g.news)
		for _, a := range g.olds[max(middle-reach, 0):min(middle+reach+1, len(g.olds))] {
			if worth := m.worth(a, b); worth > 0 {
				candidates = append(candidates, candidate{a, b, worth})
			}
		}
	}
	slices.SortStableFunc(candidates, func(x, y candidate) int { return cmp.Compare(y.worth, x.worth) })
	for _, c := range candidates {
		if m.old.isGone(c.a) && m.new.isGone(c.b) {
			m.pair(c.a, c.b)
		}
	}
	return m.unpaired(g)
}
