package edit

import (
	"strings"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/diag"
)

// Two brackets decide how a list must be written: the call in Clojure's #(f x)
// shares its bracket, and an entry of Racket's #hash((k . v)) shows its dot.

// asCall returns what the template has made of the call in #(f x), in that bracket.
func (m *replacement) asCall(all part) (part, error) {
	mark := m.root.config.Dialect.Customs.Call
	var call part
	if len(all.items) == 1 {
		call = all.items[0]
	}
	if list := call.kept; list != nil && isList(list.datum) && !list.isPrefixed() {
		if m.finder.At(list.datum) == nil || !m.takes(list) {
			call, m.bound = part{anew: true}, nil
			m.splice(&call, list.datum)
		}
	}
	shell := &templateNode{node: m.root, lead: mark, trail: ")"}
	if t := call.template; t != nil && isList(t.datum) && !t.isPrefixed() {
		shell.lead, shell.trail = mark+t.lead[len("("):], t.trail
	} else if t != nil {
		call.items = nil
	}
	if len(call.items) == 0 {
		d := diag.BadEdit.At(m.root.datum.Span(), "this `%s )` must hold one call, which the template does not give", mark)
		return all, diag.Say("write it with `fn` first").On(d)
	}
	call.template = shell
	return call, nil
}

// isTable reports whether the items of n must show their dots.
func (n *node) isTable() bool {
	if n == nil {
		return false
	}
	marked, ok := n.datum.(*ast.Marked)
	return ok && n.opensTable(marked.Mark)
}

// opensTable reports whether the pairs in a bracket must show their dots.
func (f *file) opensTable(bracket string) bool {
	return f.config.Dialect.Table != "" && strings.HasPrefix(bracket, f.config.Dialect.Table)
}

// listOf returns the node that holds one in the match.
func (m *replacement) listOf(n *node) *node {
	if n == m.root {
		return m.list
	}
	return n.parent
}

// fitted returns a part as it must be written in a list: in a table, (k v w) is (k . (v w)).
func (m *replacement) fitted(list *node, p *part) *part {
	if !list.isTable() {
		return p
	}
	entry := *p
	switch n := p.kept; {
	case p.template == m.template:
		entry.items = make([]part, len(p.items))
		for i := range p.items {
			entry.items[i] = *m.fitted(list, &p.items[i])
		}
		return &entry
	case n != nil:
		if n != m.root && isList(n.datum) && !n.parent.isTable() && n.isRegular() && !n.isEdited() && !n.hasCommentsInside() {
			entry = part{dotted: n.dotted}
			for i := range n.items {
				entry.items = append(entry.items, part{kept: &n.items[i], gap: " "})
			}
			dotted := m.write(list, &entry)
			n.becomes = &dotted
		}
		return p
	case p.template != nil && (!isList(p.template.datum) || p.template.isPrefixed()):
		return p
	}
	if len(entry.items) > 2 || (len(entry.items) > 0 && !entry.dotted) {
		entry.items, entry.dotted = []part{entry.items[0], {items: entry.items[1:], dotted: entry.dotted}}, true
	}
	return &entry
}
