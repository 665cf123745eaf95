package edit

import "cmp"

// write returns a part as the template spells it.
func (m *replacement) write(p *part) text {
	return text{pieces: m.pieces(nil, p), compound: p.hasItems() || (p.kept != nil && p.kept.hasItems())}
}

func (m *replacement) pieces(all []piece, p *part) []piece {
	switch {
	case p.kept == m.root:
		return append(all, piece{kind: inside, node: p.kept})
	case p.kept != nil && p.kept.isImplied():
		return append(all, piece{text: p.kept.datum.String()})
	case p.kept != nil:
		return append(all, piece{kind: rewritten, node: p.kept})
	case p.run:
		return m.runPieces(all, p.items)
	case !p.hasItems() && p.template.isImplied():
		return append(all, piece{text: p.template.datum.String()})
	case !p.hasItems():
		return append(all, piece{text: p.template.source()})
	}
	lead, trail, items := "(", ")", p.items
	if p.template != nil {
		lead, trail = p.template.lead, p.template.trail
	}
	all = append(all, piece{kind: templated, text: lead})
	if p.template != nil && p.template.isPrefixed() && p.template.items[0].isImplied() {
		all, items = append(all, piece{kind: templated, text: items[1].gap}), items[1:]
	}
	for i := range items {
		switch item := &items[i]; {
		case i == 0:
		case p.dotted && i == len(items)-1:
			all = append(all, piece{text: " . "})
		case m.follows(items[i-1].kept, item.kept):
			m.keptGaps[item.kept] = true
			all = append(all, piece{text: m.root.text[items[i-1].kept.end:item.kept.start]})
		default:
			all = append(all, piece{kind: templated, text: cmp.Or(item.gap, " ")})
		}
		all = m.pieces(all, &items[i])
	}
	return append(all, piece{kind: templated, text: trail})
}

// runPieces lines the parts of a run up, each comment on the line that it had.
func (m *replacement) runPieces(all []piece, run []part) []piece {
	all = m.pieces(all, &run[0])
	for i := 1; i < len(run); i++ {
		from, n := run[i-1].kept.end, run[i].kept
		gap := " "
		if n.lineEndAt(n.skipBlanks(from)) > 0 {
			gap = "\n"
		}
		m.keptGaps[n] = true
		all = append(append(all, piece{kind: templated, text: gap}), n.remarks(from, n.start)...)
		all = m.pieces(all, &run[i])
	}
	return all
}

// follows reports whether only a gap stands between two nodes.
func (m *replacement) follows(a, b *node) bool {
	if a == nil || b == nil || a.parent == nil || a.parent != b.parent || a.index+1 != b.index || a.isImplied() || m.commented {
		return false
	}
	list := a.parent
	if _, known := m.regular[list]; !known {
		m.regular[list] = list.isRegular()
	}
	return m.regular[list] && (!list.dotted || b.index < len(list.items)-1)
}

// lostRemarks returns the comments in a node that are in no part that is kept.
func (m *replacement) lostRemarks(n *node) (lost []piece) {
	if m.kept[n] || !n.hasItems() {
		return nil
	}
	done := n.start
	for i := range n.open() {
		item := &n.items[i]
		if !m.keptGaps[item] {
			lost = append(lost, n.remarks(done, item.start)...)
		}
		lost, done = append(lost, m.lostRemarks(item)...), item.end
	}
	return append(lost, n.remarks(done, n.end)...)
}

// hasRemarks reports whether there are comments beside the items of a node.
func (n *node) hasRemarks() bool {
	done := n.start
	for i := range n.open() {
		if n.remarks(done, n.items[i].start) != nil {
			return true
		}
		done = n.items[i].end
	}
	return n.remarks(done, n.end) != nil
}
