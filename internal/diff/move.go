package diff

// findMoves pairs what is gone from one place with what is new in another: by
// name, or if it is large enough not to be the same by chance.
func (m *matcher) findMoves() {
	all := gap{m.old.losses(), m.new.losses()}
	if len(all.olds) == 0 || len(all.news) == 0 {
		return
	}
	if !m.old.isData() {
		all = m.byKey(all, byDefinition, true, m.move)
	}
	m.byKey(all, byListHash, true, func(a, b id) {
		if m.old.nodes[a].size > 3 {
			m.move(a, b)
		}
	})
	if !m.old.isData() {
		m.findExtracted(gap{m.old.losses(), m.new.losses()})
	}
}

func byDefinition(t *tree, n id) uint64 {
	if t.nodes[t.nodes[n].parent].unordered {
		return 0 // a key is no name outside its map
	}
	return byName(t, n)
}

// findExtracted looks inside the losses too, as for a body that has become a function.
func (m *matcher) findExtracted(all gap) {
	const smallest = 16
	sources := map[uint64]id{}
	for _, top := range all.olds {
		for a := top; a < m.old.end(top); a++ {
			if m.old.nodes[a].size >= smallest {
				sources[m.old.nodes[a].hash] = a
			}
		}
	}
	for _, top := range all.news {
		for b := top; b < m.new.end(top); b++ {
			if a, found := sources[m.new.nodes[b].hash]; found && m.old.takeOut(a) {
				m.new.takeOut(b)
				m.move(a, b)
				b = m.new.end(b) - 1
			}
		}
	}
}

// takeOut opens what is gone around a node, unless that has been paired since.
func (t *tree) takeOut(n id) bool {
	around := t.nodes[n].parent
	for t.isGone(around) {
		around = t.nodes[around].parent
	}
	if !t.isGone(n) || t.nodes[around].fate == same {
		return false
	}
	for p := t.nodes[n].parent; p != around; p = t.nodes[p].parent {
		t.nodes[p].fate = opened
	}
	return true
}

// losses returns the outermost nodes that are gone.
func (t *tree) losses() (nodes []id) {
	for n := root; n < t.end(root); {
		switch t.nodes[n].fate {
		case gone:
			nodes, n = append(nodes, n), t.end(n)
		case same, replaced:
			n = t.end(n)
		case opened, entered:
			n++
		}
	}
	return nodes
}
