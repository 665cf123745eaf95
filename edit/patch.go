package edit

import (
	"slices"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/editing/align"
	"github.com/sexprc/sexprc/internal/editing/record"
)

// A replacement turns one match into its template, by as few edits as
// will do.
type replacement struct {
	*rule
	root *node
	// bound holds the bindings that the template uses, once for each use.
	bound []*node

	// kept holds the nodes whose text goes into the result as a whole, and
	// keptGaps those before which the gap does.
	kept, keptGaps map[*node]bool
	// regular remembers the answers of isRegular.
	regular map[*node]bool
	// dropped holds the items that have lost their places.
	dropped []*node
}

func (m *replacement) replace(result *part) {
	m.kept, m.keptGaps, m.regular = map[*node]bool{}, map[*node]bool{}, map[*node]bool{}
	m.noteKept(result)
	if !m.patch(result, m.root) {
		t := m.write(result)
		t.pieces = append(m.lostRemarks(m.root), t.pieces...)
		m.root.becomes = &t
		m.root.parent.touch()
	}
	for _, n := range m.dropped {
		n.gapMoved = m.keptGaps[n]
		if remarks := m.lostRemarks(n); n.substitute != nil {
			n.substitute.pieces = append(remarks, n.substitute.pieces...)
		} else if remarks != nil {
			n.substitute = &text{pieces: remarks}
		}
	}
}

func (m *replacement) noteKept(p *part) {
	if p.kept != nil {
		m.kept[p.kept] = true
	}
	for i := range p.items {
		m.noteKept(&p.items[i])
	}
}

// patch turns a node into a part by edits to its items, if it can.
func (m *replacement) patch(p *part, n *node) bool {
	if m.same(p, n) {
		return true
	}
	if m.commented || m.kept[n] || !m.sameShell(p, n) || !n.isRegular() {
		return false
	}
	prefixed := n.isPrefixed()
	if prefixed != (p.template != nil && p.template.isPrefixed()) || (prefixed && p.template.spelling() != n.spelling()) {
		return false
	}
	parts, items := p.items, n.items
	if n.dotted {
		m.exchange(&parts[len(parts)-1], &items[len(items)-1])
		parts, items = parts[:len(parts)-1], items[:len(items)-1]
	}

	if !prefixed {
		parts = m.joinRuns(parts, n)
	}
	var keys []align.Key[any]
	// Without comments to stay beside, items may as well change places.
	if !prefixed && (len(parts) != len(items) || n.hasRemarks()) {
		keys = m.keys(parts, items)
	}
	done := 0
	drop := func(end int) {
		for ; done < end; done++ {
			items[done].change(record.Delete, text{})
			m.dropped = append(m.dropped, &items[done])
		}
	}
	pairs := align.Pairs(len(items), len(parts), func(i, j int) bool { return m.same(&parts[j], &items[i]) }, keys...)
	for j := 0; j < len(pairs); j++ {
		if i := pairs[j]; i >= 0 {
			drop(i)
			m.exchange(&parts[j], &items[i])
			done++
			continue
		}
		t := m.write(&parts[j])
		if isKeyword(&parts[j]) && j+1 < len(pairs) && pairs[j+1] < 0 {
			j++ // its value stays on its line
			t = text{slices.Concat(t.pieces, []piece{{text: " "}}, m.write(&parts[j]).pieces), true}
		}
		switch {
		case done > 0:
			items[done-1].change(record.InsertAfter, t)
		case len(items) > 0:
			items[0].change(record.InsertBefore, t)
		default:
			n.change(record.Append, t)
		}
	}
	drop(len(items))
	return true
}

// joinRuns makes one part of neighbours that come from another list than n with
// comments between them, so that the comments come along.
func (m *replacement) joinRuns(parts []part, n *node) (joined []part) {
	for i, p := range parts {
		if i == 0 || !m.follows(parts[i-1].kept, p.kept) || p.kept.parent == n || n.remarks(parts[i-1].kept.end, p.kept.start) == nil {
			joined = append(joined, p)
		} else if last := &joined[len(joined)-1]; last.run {
			last.items = append(last.items, p)
		} else {
			*last = part{run: true, items: []part{*last, p}}
		}
	}
	return joined
}

// keys pair a binding with its own place, and then atoms and heads that are equal.
func (m *replacement) keys(parts []part, items []node) []align.Key[any] {
	head := func(x ast.Sexpr) any {
		if list, ok := x.(*ast.Pair); ok {
			x = list.Car
		}
		if isCompound(x) {
			return nil
		}
		return x.String()
	}
	return []align.Key[any]{{
		Old: func(i int) any { return &items[i] },
		New: func(j int) any { return parts[j].kept },
	}, {
		Old: func(i int) any { return head(items[i].datum) },
		New: func(j int) any {
			if parts[j].template == nil {
				return nil
			}
			return head(parts[j].template.datum)
		},
	}}
}

func isKeyword(p *part) bool {
	if p.template == nil {
		return false
	}
	_, ok := p.template.datum.(*ast.Keyword)
	return ok
}

// exchange puts a part in the place of an item.
func (m *replacement) exchange(p *part, item *node) {
	if !m.patch(p, item) {
		item.change(record.Replace, m.write(p))
		m.dropped = append(m.dropped, item)
	}
}
