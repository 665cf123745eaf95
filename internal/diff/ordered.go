package diff

import (
	"slices"

	"github.com/sexprc/sexprc/internal/editing/align"
)

// inOrder matches two sequences. What is surely the same goes first, and cuts
// the rest into gaps.
func (m *matcher) inOrder(g gap) {
	if len(g.olds) == 0 || len(g.news) == 0 {
		return
	}
	pairs := m.aligned(g, byName, byListHash)
	m.pairAll(g, pairs)
	m.byKey(m.byKey(m.unpaired(g), byListHash, false, m.move), byName, true, m.move)
	m.eachGap(g, pairs, m.fillGap)
	// An atom that seems to have moved is often just two that changed, unless it is alone.
	if rest := m.unpaired(g); len(rest.olds) == 1 && len(rest.news) == 1 {
		m.byKey(rest, byHash, true, m.move)
	}
}

// aligned returns, for each new node, the index of an old one with the same hash
// or key, or -1. The indexes rise.
func (m *matcher) aligned(g gap, keys ...key) []int {
	alike := func(i, j int) bool { return m.old.nodes[g.olds[i]].hash == m.new.nodes[g.news[j]].hash }
	var indexed []align.Key[uint64]
	for _, of := range keys {
		indexed = append(indexed, align.Key[uint64]{
			Old: func(i int) uint64 { return of(m.old, g.olds[i]) },
			New: func(j int) uint64 { return of(m.new, g.news[j]) },
		})
	}
	pairs := align.Pairs(len(g.olds), len(g.news), alike, indexed...)
	start, end := 0, 0
	for start < len(pairs) && pairs[start] == start && alike(start, start) {
		start++
	}
	for end < len(pairs) && end < len(g.olds) && alike(len(g.olds)-1-end, len(pairs)-1-end) {
		end++
	}
	for j, i := range pairs {
		// Pairs fills its gaps in order, which here is a job for likeness.
		placed := j < start || j >= len(pairs)-end || len(g.olds) == len(g.news)
		if i >= 0 && (!placed || !alike(i, j)) && !slices.ContainsFunc(indexed, func(k align.Key[uint64]) bool { return k.Old(i) != 0 && k.Old(i) == k.New(j) }) {
			pairs[j] = -1
		}
	}
	return pairs
}

// pairAll makes partners as [matcher.aligned] says.
func (m *matcher) pairAll(g gap, pairs []int) {
	for j, i := range pairs {
		if i >= 0 {
			m.pair(g.olds[i], g.news[j])
		}
	}
}

// eachGap calls fill with the nodes that are gone between two pairs, if both sides have some.
func (m *matcher) eachGap(g gap, pairs []int, fill func(gap)) {
	from, first := 0, 0
	for j, i := range append(pairs, len(g.olds)) {
		if i < 0 {
			continue
		}
		if from < i && first < j {
			if between := m.unpaired(gap{g.olds[from:i], g.news[first:j]}); len(between.olds) > 0 && len(between.news) > 0 {
				fill(between)
			}
		}
		from, first = i+1, j+1
	}
}

// fillGap matches nodes that have no name or hash in common.
func (m *matcher) fillGap(g gap) {
	if m.isRetyped(g) {
		for i := range g.olds {
			m.pair(g.olds[i], g.news[i])
		}
		return
	}
	if wider, found := m.openWrapper(g); found {
		m.effort -= effortPerNode / 2 * (len(wider.olds) + len(wider.news)) // all of it is aligned anew
		m.inOrder(wider)
		return
	}
	pairs := m.worthyPairs(g)
	m.pairAll(g, pairs)
	m.eachGap(g, pairs, m.keepGap)
}

// worthyPairs weighs every pair in a short gap, and in a long one those that line up.
func (m *matcher) worthyPairs(g gap) []int {
	if len(g.olds)*len(g.news) <= mostPairs {
		return m.bestPairs(g)
	}
	pairs := m.aligned(g, byHash, byHead)
	for j, i := range pairs {
		if i >= 0 && m.worth(g.olds[i], g.news[j]) == 0 {
			pairs[j] = -1
		}
	}
	return pairs
}

// isRetyped reports whether a few words typed over would explain a gap that holds a container.
func (m *matcher) isRetyped(g gap) bool {
	isContainer := func(a id) bool { return m.old.nodes[a].size > 1 }
	return len(g.olds) <= 3 && slices.ContainsFunc(g.olds, isContainer) && slices.EqualFunc(g.olds, g.news, func(a, b id) bool {
		return m.old.nodes[a].size+m.new.nodes[b].size == 2 || m.differInFewAtoms(a, b)
	})
}

// keepGap pairs what likeness cannot judge, and leaves the rest until moves have been looked for.
func (m *matcher) keepGap(g gap) {
	pairs, inStep := m.aligned(g, byLargeHead), len(g.olds) == len(g.news)
	for j, i := range pairs {
		inStep = inStep && (i < 0 || i == j)
	}
	for i := range min(len(g.olds), len(g.news)) {
		if a, b := g.olds[i], g.news[i]; inStep && m.areTwins(a, b) && (len(g.olds) == 1 || m.old.head(a) == m.new.head(b)) {
			pairs[i] = i
		}
	}
	m.pairAll(g, pairs)
	m.eachGap(g, pairs, func(rest gap) { m.gaps = append(m.gaps, rest) })
}

// byLargeHead is for containers of which a sample says little, unless a name tells them apart.
func byLargeHead(t *tree, n id) uint64 {
	if t.nodes[n].size <= sampleSize || (t.name(n) != "" && t.nodes[n].size < t.nodes[t.nodes[n].parent].size/2) {
		return 0
	}
	return textKey(t.shape(n) + t.head(n))
}

// bestPairs is like [matcher.aligned], for the pairs that are worth most together.
func (m *matcher) bestPairs(g gap) []int {
	width := len(g.news) + 1
	// best holds the worth of all from an old node and a new one on.
	best := make([]float64, (len(g.olds)+1)*width)
	for i, a := range slices.Backward(g.olds) {
		for j, b := range slices.Backward(g.news) {
			at := i*width + j
			best[at] = max(best[at+1], best[at+width], best[at+width+1]+m.worth(a, b))
		}
	}
	pairs := slices.Repeat([]int{-1}, len(g.news))
	for i, j := 0, 0; best[i*width+j] > 0; {
		switch at := i*width + j; best[at] {
		case best[at+1]:
			j++
		case best[at+width]:
			i++
		default:
			pairs[j], i, j = i, i+1, j+1
		}
	}
	return pairs
}
