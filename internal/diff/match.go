package diff

import (
	"slices"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/reader/spans"
)

// A fate is what matching has made of a node.
type fate uint8

const (
	// gone is a node that the other version lacks, with all inside it.
	gone fate = iota
	// opened is gone too, but something inside it has a partner.
	opened
	// same equals its partner, with all inside it.
	same
	// entered has a partner, with whose items its own are matched.
	entered
	// replaced has a partner that merely stands in its place.
	replaced
)

// A matcher pairs the nodes of two trees.
type matcher struct {
	old, new *tree
	// gaps hold the nodes that found no partner between two that did.
	gaps []gap
	// effort is how many more nodes likeness may look at. It keeps time linear.
	effort int
	// unequal spans the latest large old node that its hash alone made seem the same.
	unequal struct{ from, to id }
	samples [2]map[id][]uint64
}

type gap struct{ olds, news []id }

// pair makes partners of two nodes, and matches what is inside them.
func (m *matcher) pair(a, b id) {
	x, y := &m.old.nodes[a], &m.new.nodes[b]
	x.partner, y.partner = b, a
	switch {
	case x.hash == y.hash && m.isSame(a, b):
		x.fate, y.fate = same, same
	case m.old.shape(a) == "" || m.new.shape(b) == "":
		x.fate, y.fate = replaced, replaced
	default:
		m.enter(a, b)
	}
}

// move pairs two nodes whose places do not agree.
func (m *matcher) move(a, b id) {
	m.old.nodes[a].moved, m.new.nodes[b].moved = true, true
	m.pair(a, b)
}

// isSame confirms what two hashes say. It is false for some that are the same.
func (m *matcher) isSame(a, b id) bool {
	x, y := m.old.nodes[a].datum, m.new.nodes[b].datum
	switch {
	case m.old.shape(a) == "":
		return ast.Equal(x, y)
	case a >= m.unequal.from && a < m.unequal.to:
		return false // or each level of a deep datum would be compared to its end
	case x.Span().Text() == y.Span().Text() && m.old.dialect == m.new.dialect && spans.Mode(x.Span()) == spans.Mode(y.Span()),
		len(m.old.commentsIn(x.Span()))+len(m.new.commentsIn(y.Span())) == 0 && ast.Equal(x, y):
		return true
	}
	if m.old.nodes[a].size > sampleSize && m.old.nodes[a].parent != root {
		m.unequal.from, m.unequal.to = a, m.old.end(a)
	}
	return false
}

func (m *matcher) enter(a, b id) {
	m.old.nodes[a].fate, m.new.nodes[b].fate = entered, entered
	olds, news := slices.Collect(m.old.children(a)), slices.Collect(m.new.children(b))
	if m.old.nodes[a].unordered && m.new.nodes[b].unordered {
		floating := gap{m.old.those(olds, m.old.floats), m.new.those(news, m.new.floats)}
		olds, news = slices.DeleteFunc(olds, m.old.floats), slices.DeleteFunc(news, m.new.floats)
		m.inAnyOrder(floating)
	}
	m.inOrder(gap{olds, news})
}

// pairLeftovers takes what is gone from a gap to have become what is new in it,
// if they are as many, or both atoms.
func (m *matcher) pairLeftovers() {
	for _, g := range m.gaps {
		olds, news := m.old.those(g.olds, m.old.isGone), m.new.those(g.news, m.new.isGone)
		for i := range min(len(olds), len(news)) {
			a, b := olds[i], news[i]
			x, y := &m.old.nodes[a], &m.new.nodes[b]
			if (len(olds) == len(news) || x.size+y.size == 2) && (m.old.name(a) == "" || m.new.name(b) == "") {
				x.partner, y.partner, x.fate, y.fate = b, a, replaced, replaced
			}
		}
	}
}

func (t *tree) isGone(n id) bool { return t.nodes[n].fate == gone }

func (t *tree) hasPartner(n id) bool { return t.nodes[n].fate >= same }

func (t *tree) those(nodes []id, test func(id) bool) (passed []id) {
	for _, n := range nodes {
		if test(n) {
			passed = append(passed, n)
		}
	}
	return passed
}

// A key gives the same number, other than 0, to nodes that may be partners.
type key func(t *tree, n id) uint64

func byHash(t *tree, n id) uint64 { return t.nodes[n].hash }

func byListHash(t *tree, n id) uint64 {
	if t.nodes[n].size == 1 {
		return 0
	}
	return t.nodes[n].hash
}

func byName(t *tree, n id) uint64 { return textKey(t.name(n)) }
func byHead(t *tree, n id) uint64 { return textKey(t.head(n)) }

func textKey(text string) uint64 {
	if text == "" {
		return 0
	}
	return hashText(0, text)
}

// byKey offers join the nodes that are still gone and have equal keys, in order,
// and returns the rest. With sole, a key that several have counts for none.
func (m *matcher) byKey(g gap, of key, sole bool, join func(a, b id)) gap {
	if len(g.olds) == 0 || len(g.news) == 0 {
		return g
	}
	groups, keys := make(map[uint64]*gap, len(g.olds)), make([]uint64, len(g.news))
	for _, a := range g.olds {
		if k := of(m.old, a); k != 0 {
			if groups[k] == nil {
				groups[k] = &gap{}
			}
			groups[k].olds = append(groups[k].olds, a)
		}
	}
	for j, b := range g.news {
		if keys[j] = of(m.new, b); sole && groups[keys[j]] != nil {
			groups[keys[j]].news = append(groups[keys[j]].news, b)
		}
	}
	for j, b := range g.news {
		if group := groups[keys[j]]; group != nil && len(group.olds) > 0 && (!sole || len(group.olds)+len(group.news) == 2) {
			a := group.olds[0]
			group.olds = group.olds[1:]
			join(a, b)
		}
	}
	return m.unpaired(g)
}

func (m *matcher) unpaired(g gap) gap {
	return gap{m.old.those(g.olds, m.old.isGone), m.new.those(g.news, m.new.isGone)}
}
