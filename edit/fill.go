package edit

import (
	"maps"
	"slices"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/diag"
	"github.com/sexprc/sexprc/internal/matching"
	"github.com/sexprc/sexprc/internal/reader/scan"
)

// A part is a part of a template that has been filled in for one match.
type part struct {
	// kept is a datum of the file. Otherwise the part is new: as template has it, or
	// else a list that the file has only as the rest of another.
	kept     *node
	template *templateNode

	items []part
	// dotted says that the last item is a tail.
	dotted bool
	// repeated says that it is one of the items of a repetition or a spliced list.
	repeated bool
	// anew says that it is to be written whole, and not patched into the old text.
	anew bool
	gap  string
}

func (p *part) hasItems() bool { return p.kept == nil && (p.template == nil || p.template.hasItems()) }

// fill fills in a template node with the bindings that are in force for it.
func (m *replacement) fill(f *templateNode, bound map[string]ast.Sexpr) (part, error) {
	if f.variable != "" {
		x, err := m.value(f, bound)
		if err != nil {
			return part{}, err
		}
		return m.partOf(x), nil
	}
	if !f.hasItems() && m.annotatedAtoms[f.source()] != nil {
		return part{kept: m.annotatedAtoms[f.source()]}, nil
	}
	p := part{template: f, items: make([]part, 0, len(f.items))}
	for _, item := range f.items {
		rounds, err := []map[string]ast.Sexpr{bound}, error(nil)
		if item.over != nil {
			rounds, err = m.rounds(item, bound)
		}
		if err != nil {
			return p, err
		}
		for _, bound := range rounds {
			inner, err := m.fill(item, bound)
			if err != nil {
				return p, err
			}
			inner.gap, inner.repeated = item.gap, item.over != nil
			p.items = append(p.items, inner)
		}
	}
	m.restoreOrder(&p)
	if f.tail != nil && f.tail.variable != "" {
		rest, err := m.value(f.tail, bound)
		if err != nil {
			return p, err
		}
		m.splice(&p, rest)
	} else if f.tail != nil {
		tail, err := m.fill(f.tail, bound)
		if err != nil {
			return p, err
		}
		m.addTail(&p, tail)
	}
	return p, nil
}

func (m *replacement) value(f *templateNode, bound map[string]ast.Sexpr) (ast.Sexpr, error) {
	if x := bound[f.variable]; x != nil {
		return x, nil
	}
	return nil, diag.BadTemplate.At(m.root.datum.Span(), "the template needs `?%s`, which this match does not bind", f.variable)
}

// rounds returns the bindings for each time that an item is to be written.
func (m *replacement) rounds(f *templateNode, bound map[string]ast.Sexpr) ([]map[string]ast.Sexpr, error) {
	var rounds []map[string]ast.Sexpr
	for k, name := range f.over {
		values, err := ast.AsList(bound[name])
		if err != nil {
			return nil, diag.BadTemplate.At(m.root.datum.Span(), "the template repeats `?%s`, which is no list in this match", name)
		}
		if k == 0 {
			rounds = make([]map[string]ast.Sexpr, len(values))
			for i := range rounds {
				rounds[i] = maps.Clone(bound)
			}
		} else if len(values) != len(rounds) {
			return nil, diag.BadTemplate.At(m.root.datum.Span(), "`?%s` and `?%s` are repeated together, but match %d and %d data here",
				f.over[0], name, len(rounds), len(values))
		}
		for i, x := range values {
			rounds[i][name] = x
		}
	}
	return rounds, nil
}

func (m *replacement) partOf(x ast.Sexpr) part {
	n := m.root.find(x)
	if n == nil {
		var rest part
		m.splice(&rest, x)
		return rest
	}
	n = m.withMetadata(n)
	m.bound = append(m.bound, n)
	return part{kept: n, gap: " "}
}

// splice adds the items of a list, and its tail.
func (m *replacement) splice(p *part, rest ast.Sexpr) {
	for item := range ast.Items(rest) {
		inner := m.partOf(item)
		inner.repeated = true
		p.items = append(p.items, inner)
	}
	if _, proper := ast.Tail(rest).(*ast.Nil); !proper {
		m.addTail(p, m.partOf(ast.Tail(rest)))
	}
}

func (m *replacement) addTail(p *part, tail part) {
	tail.gap = " "
	if p.dotted = scan.Dots.Has(scan.Classify(m.root.config.Dialect, ".")); !p.dotted {
		dot := &node{file: &file{text: ".", config: m.root.config}, datum: &ast.Symbol{Name: "."}, end: 1}
		p.items = append(p.items, part{template: &templateNode{node: dot}, gap: " "})
	}
	p.items = append(p.items, tail)
}

// recognize turns a part into the list of the file that it only repeats.
func (m *replacement) recognize(p part) part {
	i := slices.IndexFunc(p.items, func(item part) bool { return item.kept != nil })
	if i < 0 || p.items[i].kept == m.root || p.template == m.template {
		return p
	}
	list := p.items[i].kept.parent
	if m.same(&p, list) {
		return part{kept: m.withMetadata(list)}
	}
	return m.inheritMetadata(p, list)
}

// same reports whether a part would only respell a node, in a way that the user
// has not asked for.
func (m *replacement) same(p *part, n *node) bool {
	if p.kept != nil {
		return p.kept == n
	}
	switch n = m.withoutMetadata(n); {
	case !p.hasItems():
		return !n.hasItems() && matching.Equal(n.config.Dialect, p.template.datum, n.datum) && m.keepsSpelling(p.template, n)
	case !m.sameShell(p, n) || len(p.items) != len(n.open()) || m.commented:
		return false
	}
	for i := range p.items {
		if !m.same(&p.items[i], n.child(i)) {
			return false
		}
	}
	return true
}

func (m *replacement) keepsSpelling(f *templateNode, n *node) bool {
	spelling := f.spelling()
	return m.spellings[spelling] || spelling == n.spelling()
}

// sameShell reports whether a part and a node differ at most in their items.
func (m *replacement) sameShell(p *part, n *node) bool {
	if n.open(); !p.hasItems() || !n.hasItems() || p.dotted != n.dotted || p.template == m.template {
		return false
	}
	if p.template == nil {
		return isList(n.datum)
	}
	if isList(p.template.datum) && isList(n.datum) {
		return m.keepsSpelling(p.template, n)
	}
	return p.template.spelling() == n.spelling()
}

func isList(x ast.Sexpr) bool {
	switch x.(type) {
	case *ast.Pair, *ast.Nil:
		return true
	}
	return false
}
