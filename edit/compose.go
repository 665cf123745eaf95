package edit

import (
	"cmp"
	"strings"
)

// write returns a part as the template spells it, for a place in a list.
func (m *replacement) write(list *node, p *part) text {
	return text{pieces: m.pieces(nil, m.fitted(list, p)), compound: p.hasItems() || (p.kept != nil && p.kept.hasItems())}
}

func (m *replacement) pieces(all []piece, p *part) []piece {
	switch {
	case p.kept == m.root:
		return append(all, piece{kind: inside, node: p.kept})
	case p.kept != nil && p.kept.isImplied():
		return append(all, piece{text: p.kept.datum.String()})
	case p.kept != nil:
		return append(all, piece{kind: rewritten, node: p.kept})
	case !p.hasItems() && p.template.isImplied():
		return append(all, piece{text: p.template.datum.String()})
	case !p.hasItems():
		return append(all, piece{text: p.template.source()})
	}
	var shell *node
	lead, trail, items := "(", ")", p.items
	if p.template != nil {
		shell, lead, trail = p.template.node, p.template.lead, p.template.trail
	}
	all = append(all, piece{kind: templated, text: lead})
	if p.template != nil && shell.isPrefixed() && shell.items[0].isImplied() {
		all, items = append(all, piece{kind: templated, text: items[1].gap}), items[1:]
	}
	for i := range items {
		switch item := &items[i]; {
		case i == 0:
		case p.dotted && i == len(items)-1:
			all = append(all, piece{text: " . "})
		case m.follows(items[i-1].kept, item.kept) && keepsGap(&items[i-1], item):
			all = append(all, piece{kind: gapBefore, node: item.kept})
		default:
			all = append(all, piece{kind: templated, text: cmp.Or(item.gap, " ")})
		}
		all = m.pieces(all, m.fitted(shell, &items[i]))
	}
	return append(all, piece{kind: templated, text: trail})
}

// keepsGap reports whether neighbours in the file stay as far apart as they were.
// Two atoms that the template names are spaced as it has them, and a line break
// that it asks for is made.
func keepsGap(a, b *part) bool {
	if hasLineEnd(a.kept.text[a.kept.end:b.kept.start]) {
		return b.repeated || a.kept.hasItems() || b.kept.hasItems()
	}
	return b.repeated || !hasLineEnd(b.gap)
}

// follows reports whether only a gap stands between two nodes.
func (m *replacement) follows(a, b *node) bool {
	if a == nil || b == nil || a.parent == nil || a.parent != b.parent || a.index+1 != b.index || a.isImplied() || m.commented {
		return false
	}
	list := a.parent
	if strings.Trim(list.text[a.end:b.start], whiteSpace) == "" {
		return true
	}
	if _, known := m.regular[list]; !known {
		m.regular[list] = list.isRegular()
	}
	return m.regular[list] && (!list.dotted || b.index < len(list.items)-1)
}

// hasCommentsInside reports whether there are comments beside the items of a node.
func (n *node) hasCommentsInside() bool {
	done := n.start
	for i := range n.open() {
		if n.hasComments(done, n.items[i].start) {
			return true
		}
		done = n.items[i].end
	}
	return n.hasComments(done, n.end)
}
