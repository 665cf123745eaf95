package edit

import (
	"cmp"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/forms"
	"github.com/sexprc/sexprc/internal/reader/pattern"
)

// The metadata that a pattern looks through stays with its datum: with a binding
// wherever that goes, and otherwise with what the template makes of the datum.

// noteMetadata takes the data whose metadata the pattern has looked through.
func (m *replacement) noteMetadata(through []ast.Sexpr) {
	if len(through) == 0 {
		return
	}
	m.annotated, m.annotatedAtoms = map[*node]*node{}, map[string]*node{}
	for _, x := range through {
		whole := m.root.find(x)
		bare := whole.bare()
		if m.annotated[bare] = whole; !bare.hasItems() && m.spellings[bare.source()] {
			m.annotatedAtoms[bare.source()] = whole
		}
	}
}

func (n *node) bare() *node { return n.find(forms.Bare(n.config.Dialect, n.datum)) }

// withMetadata returns a node together with the metadata that was looked through.
func (m *replacement) withMetadata(n *node) *node { return cmp.Or(m.annotated[n], n) }

// withoutMetadata is the reverse of withMetadata.
func (m *replacement) withoutMetadata(n *node) *node {
	if m.annotated != nil && m.annotated[n.bare()] == n {
		return n.bare()
	}
	return n
}

// leavesMetadata reports whether a part that takes the place of an item goes under
// the item's metadata: it is a new version of the datum, and that has not moved away.
func (m *replacement) leavesMetadata(p *part, item *node) bool {
	switch bare := item.bare(); {
	case p.kept != nil || m.kept[item] || m.kept[&item.items[0]]:
		return false
	case bare.hasItems():
		return m.sameShell(p, bare)
	}
	return p.hasItems() || pattern.Word(p.template.datum) != ""
}

// inheritMetadata gives a new vector or map the metadata of the one whose items it has.
func (m *replacement) inheritMetadata(p part, from *node) part {
	whole := m.annotated[from]
	if whole == nil || isList(from.datum) || !m.sameShell(&p, from) {
		return p
	}
	for n := from; n != whole; n = n.parent {
		mark := n.parent
		p.gap = " "
		p = part{template: &templateNode{node: mark, lead: mark.spelling()}, items: []part{{kept: &mark.items[0]}, p}}
	}
	return p
}
