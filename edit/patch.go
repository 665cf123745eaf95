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
	*rewriter
	// root is the match, and list what holds it.
	root, list *node
	// bound holds the bindings that the template uses, once for each use.
	bound []*node

	// kept holds the nodes whose text goes into the result as a whole.
	kept map[*node]bool
	// dropped holds the items that have lost their places.
	dropped []*node

	// annotated leads from a node, and annotatedAtoms from an atom of the pattern, to
	// the node that holds it with its metadata.
	annotated      map[*node]*node
	annotatedAtoms map[string]*node
	// arranged holds the maps and sets that matched in another order than their own.
	arranged []ast.Sexpr
}

func (m *replacement) replace(result *part) {
	m.noteKept(result)
	if !m.patch(result, m.root) {
		t := m.write(m.list, result)
		m.root.becomes = &t
		m.root.parent.touch()
	}
	carried := m.carryComments()
	if t := m.root.becomes; t != nil {
		t.pieces = append(m.orphans(m.root, carried), t.pieces...)
	}
	for _, n := range m.dropped {
		if orphans := m.orphans(n, carried); n.substitute != nil {
			n.substitute.pieces = append(orphans, n.substitute.pieces...)
		} else if orphans != nil {
			n.substitute = &text{pieces: orphans}
		}
	}
}

func (m *replacement) noteKept(p *part) {
	if p.kept != nil {
		if m.kept == nil {
			m.kept = map[*node]bool{}
		}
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
	if m.commented || p.anew || m.kept[n] || !m.sameShell(p, n) {
		return false
	}
	if m.listOf(n).isTable() {
		return m.patchEntry(p, n)
	} else if !n.isRegular() {
		return false
	}
	prefixed := n.isPrefixed()
	if prefixed != (p.template != nil && p.template.isPrefixed()) || (prefixed && p.template.spelling() != n.spelling()) {
		return false
	}
	m.patchItems(p, n)
	return true
}

// patchItems turns the items of a node into those of a part.
func (m *replacement) patchItems(p *part, n *node) {
	parts, items := p.items, n.items
	if n.dotted {
		m.exchange(&parts[len(parts)-1], &items[len(items)-1])
		parts, items = parts[:len(parts)-1], items[:len(items)-1]
	}

	var keys []align.Key[any]
	// As many parts as items take their places one by one, which keeps the layout,
	// unless new operands would push the old ones from beside their comments.
	isNew := func(p part) bool { return p.kept == nil }
	if !n.isPrefixed() && (len(parts) != len(items) || (len(parts) > 0 && slices.ContainsFunc(parts[1:], isNew) && n.hasCommentsInside())) {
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
		t := m.write(n, &parts[j])
		if isKeyword(&parts[j]) && j+1 < len(pairs) && pairs[j+1] < 0 {
			j++ // its value stays on its line
			t = text{slices.Concat(t.pieces, []piece{{text: " "}}, m.write(n, &parts[j]).pieces), true}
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
}

// patchEntry keeps the dot of an entry where it is.
func (m *replacement) patchEntry(p *part, n *node) bool {
	if len(p.items) != len(n.items) || slices.ContainsFunc(n.items, func(item node) bool { return item.isImplied() }) {
		return false
	}
	for i := range p.items {
		m.exchange(&p.items[i], n.child(i))
	}
	return true
}

// keys pair a binding with its own place, and then atoms and heads that are equal.
func (m *replacement) keys(parts []part, items []node) []align.Key[any] {
	head := func(x ast.Sexpr) any {
		bracket := ""
		if list, ok := x.(*ast.Pair); ok {
			x, bracket = list.Car, "("
		}
		if isCompound(x) {
			return nil
		}
		return bracket + x.String()
	}
	return []align.Key[any]{{
		Old: func(i int) any { return &items[i] },
		New: func(j int) any { return parts[j].kept },
	}, {
		Old: func(i int) any { return head(m.withoutMetadata(&items[i]).datum) },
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
	if bare := m.withoutMetadata(item); bare != item && m.leavesMetadata(p, item) {
		item = bare
	}
	if !m.patch(p, item) {
		item.change(record.Replace, m.write(item.parent, p))
		m.dropped = append(m.dropped, item)
	}
}
