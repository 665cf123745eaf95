package diff

import "slices"

const (
	// deepestWrap is how many levels of a wrapper are looked through at once.
	deepestWrap = 3
	// perLevel makes a find worth less the deeper it lies.
	perLevel = 0.95
)

// openWrapper looks for a container that was put around nodes of the other side,
// or taken from around them. It returns the gap with its items in its place.
func (m *matcher) openWrapper(g gap) (_ gap, found bool) {
	for j, b := range g.news {
		if m.wraps(side{m.new, m.old, g.olds, func(inner, other id) float64 { return m.worth(other, inner) }}, b, len(g.news)) {
			return gap{g.olds, m.new.open(g.news, j)}, true
		}
	}
	for i, a := range g.olds {
		if m.wraps(side{m.old, m.new, g.news, m.worth}, a, len(g.olds)) {
			return gap{m.old.open(g.olds, i), g.news}, true
		}
	}
	return g, false
}

// A side is one tree's view of a gap.
type side struct {
	own, other *tree
	others     []id
	worth      func(own, other id) float64
}

// wraps reports whether what is inside n suits the other side better than n does.
func (m *matcher) wraps(s side, n id, siblings int) bool {
	size := float64(s.own.nodes[n].size)
	if size == 1 || m.effort <= 0 || isEntry(s.own.nodes[n].datum) {
		return false
	}
	m.effort -= siblings
	var total float64
	for _, other := range s.others {
		total += float64(s.other.nodes[other].size)
	}
	inside := m.worthInside(s, n, deepestWrap)
	// A word or two in common do not make a wrapper of a large datum.
	return (inside >= total/3 || inside >= size/3) && inside > m.bestWorth(s, n) && (inside > 2 || len(s.others) <= 2)
}

func (m *matcher) worthInside(s side, n id, depth int) (sum float64) {
	for item := range s.own.children(n) {
		if m.effort <= 0 {
			break
		}
		worth := m.bestWorth(s, item)
		if depth > 1 && worth < float64(s.own.nodes[item].size) {
			worth = max(worth, m.worthInside(s, item, depth-1))
		}
		sum += worth
	}
	return perLevel * sum
}

// bestWorth is the most that n is worth with a node of the other side. In a long
// gap, only an equal one counts.
func (m *matcher) bestWorth(s side, n id) (best float64) {
	const long = 30
	m.effort -= 1 + len(s.others)/8
	for _, other := range s.others {
		if s.other.nodes[other].hash == s.own.nodes[n].hash || (len(s.others) < long && s.other.head(other) == s.own.head(n)) {
			best = max(best, s.worth(n, other))
		}
	}
	return best
}

// open puts the items of one of some nodes in its place.
func (t *tree) open(nodes []id, i int) []id {
	t.nodes[nodes[i]].fate = opened
	return slices.Concat(nodes[:i], slices.Collect(t.children(nodes[i])), nodes[i+1:])
}
