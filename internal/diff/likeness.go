package diff

import "slices"

const (
	// sampleSize is how many nodes at its start stand for a large datum.
	sampleSize    = 256
	effortPerNode = 40
	// mostPairs is the size of the largest gap in which every pair is weighed.
	mostPairs = 900
)

// likeness is the share of their nodes that two unequal containers have in common, from 0 to 1.
func (m *matcher) likeness(a, b id) float64 {
	if m.old.nodes[a].size == 1 || m.new.nodes[b].size == 1 || m.effort <= 0 {
		return 0
	}
	x, y := m.sample(0, m.old, a), m.sample(1, m.new, b)
	all, common := len(x)+len(y), 0
	for m.effort -= all / 4; len(x) > 0 && len(y) > 0; {
		switch {
		case x[0] < y[0]:
			x = x[1:]
		case x[0] > y[0]:
			y = y[1:]
		default:
			x, y, common = x[1:], y[1:], common+2
		}
	}
	return float64(common) / float64(all)
}

// sample returns the hashes of the first nodes inside n, sorted.
func (m *matcher) sample(side int, t *tree, n id) []uint64 {
	if len(m.samples[side]) > mostPairs || m.samples[side] == nil {
		m.samples[side] = map[id][]uint64{}
	}
	hashes := m.samples[side][n]
	if hashes == nil {
		inside := t.nodes[n+1 : min(t.end(n), n+1+sampleSize)]
		hashes = make([]uint64, len(inside))
		for i := range inside {
			hashes[i] = inside[i].hash
		}
		slices.Sort(hashes)
		m.samples[side][n], m.effort = hashes, m.effort-2*len(hashes)
	}
	return hashes
}

// worth is about how many nodes a report saves by pairing two, or 0 if a reader
// would not take them for one.
func (m *matcher) worth(a, b id) float64 {
	x, y := &m.old.nodes[a], &m.new.nodes[b]
	if x.hash == y.hash {
		return float64(x.size)
	}
	if m.old.shape(a) == "" || m.new.shape(b) == "" {
		return 0
	}
	like, least := m.likeness(a, b), 0.5
	switch head := m.old.head(a); {
	case m.old.shape(a) != m.new.shape(b):
		least = 0.7
	case head != m.new.head(b) && m.old.name(a) != "" && m.new.name(b) != "":
		least = 0.8
	case head != m.new.head(b):
	case m.old.identity(a) != m.new.identity(b):
		least = 0.7
	case m.old.name(a) != m.new.name(b):
		least = 0.4
	default:
		least = 0.2
	}
	if like < least {
		return 0
	}
	return like * like * float64(min(x.size, y.size))
}

// areTwins reports whether two containers differ in at most one item, or only
// inside their items. Their likeness can be low, if they are small or deep.
func (m *matcher) areTwins(a, b id) bool {
	if shape := m.old.shape(a); shape == "" || shape != m.new.shape(b) {
		return false
	}
	x, y, misses := a+1, b+1, 0
	for ; x < m.old.end(a) && y < m.new.end(b) && misses < 2; x, y = m.old.end(x), m.new.end(y) {
		if m.old.nodes[x].hash != m.new.nodes[y].hash && (m.old.nodes[x].size == 1 || m.new.nodes[y].size == 1 || m.old.head(x) != m.new.head(y)) {
			misses++
		}
	}
	if x < m.old.end(a) || y < m.new.end(b) {
		misses++
	}
	return misses < 2
}

// differInFewAtoms reports whether two containers are built alike, and their
// samples differ in no more than three atoms.
func (m *matcher) differInFewAtoms(a, b id) bool {
	size, misses := m.old.nodes[a].size, 0
	if size == 1 || m.old.shape(a) != m.new.shape(b) {
		return false
	}
	for i := range id(min(size, sampleSize)) {
		x, y := &m.old.nodes[a+i], &m.new.nodes[b+i]
		if x.size == 1 && x.hash != y.hash {
			misses++
		}
		if x.size != y.size || misses > 3 {
			return false
		}
	}
	return true
}
