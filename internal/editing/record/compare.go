package record

import (
	"reflect"

	"github.com/sexprc/sexprc/ast"
)

// A Change is an edit at a datum that was read.
type Change struct {
	Op Op
	At ast.Sexpr
	// Items are the new data, which belong on one line.
	Items []ast.Sexpr
}

// An Op is a kind of change.
type Op uint8

// The kinds of change.
const (
	Replace Op = iota
	Delete
	InsertBefore
	InsertAfter
	Append
)

// Compare returns the changes after which s decodes to v. None overlap.
func Compare(s Subject, v any) ([]Change, error) {
	p, next, err := planned(v)
	if err != nil {
		return nil, err
	}
	old := reflect.New(p.typ)
	if err := Decode(s, old.Interface()); err != nil {
		return nil, err
	}
	settings := configOf(s.X)
	c := comparer{encoder: encoder{dialect: settings.Dialect, maxDepth: settings.MaxDepth}}
	whole := s.value(p)
	c.compare(p, style{}, &whole, old.Elem(), next)
	if s.File && !whole.items.more() && c.hasMaps() && len(p.args) == 0 && (p.shape == structure || p.shape == mapping) {
		c.intoMap()
	}
	return c.changes, c.err
}

// intoMap puts all that is appended to an empty file in one map, as EDN has it.
func (c *comparer) intoMap() {
	all := &ast.Marked{Mark: c.dialect.Map}
	for _, change := range c.changes {
		all.Items = append(all.Items, change.Items...)
	}
	if len(all.Items) > 0 && len(all.Items)%2 == 0 {
		c.changes = []Change{{Append, c.changes[0].At, []ast.Sexpr{all}}}
	}
}

// A comparer goes over data, the old value that they decode to, and a new one.
type comparer struct {
	encoder
	changes []Change
}

func (c *comparer) add(op Op, at ast.Sexpr, items ...ast.Sexpr) {
	c.changes = append(c.changes, Change{op, at, items})
}

func (c *comparer) compare(p *plan, s style, from *value, old, next reflect.Value) {
	if c.err != nil || c.same(p, old, next) {
		return
	}
	x := from.single()
	if word, _ := x.(*ast.Symbol); word != nil && word.Name == "nil" && meansNothing(p, from, word) {
		c.rewrite(p, s, from, next)
		return
	}
	inner, a := c.follow(p, old)
	other, b := c.follow(p, next)
	body, hasBody := bodyOf(inner, from)
	if p.shape == dynamic {
		body, hasBody = itemsOf(x)
	}
	_, packed := body.at.(*ast.Bytevector)
	switch {
	case !b.IsValid() || inner.typ != other.typ:
		c.rewrite(p, s, from, next)
	case inner.shape.isAtom() && x != nil:
		c.add(Replace, atomIn(x), c.atom(inner, s.like(x), b))
	case !inner.shape.hasItems() || !hasBody || packed:
		c.rewrite(p, s, from, next)
	case inner.shape == structure:
		c.structure(inner, &body, a, b)
	case inner.shape == mapping:
		c.mapping(inner, s, &body, a, b)
	default:
		c.elements(inner.elem, s, itemEntries(body.items.all()), a, b,
			func(s style, v reflect.Value) []ast.Sexpr { return []ast.Sexpr{c.datum(inner.elem, s, v)} },
			func(items []ast.Sexpr) { c.add(Append, body.at, items...) })
	}
}

// rewrite writes a value anew.
func (c *comparer) rewrite(p *plan, s style, from *value, next reflect.Value) {
	switch pair := from.pair; {
	case pair != nil:
		// After a dot, a list would run into the record.
		c.add(Replace, pair, c.listed(pair.Car, inLists, p, s, next)...)
	case !from.open:
		c.add(Replace, from.at, c.datum(p, s, next))
	default:
		var items [][]ast.Sexpr
		for _, item := range c.afterHead(p, s, next) {
			items = append(items, []ast.Sexpr{item})
		}
		c.data(itemEntries(from.items.all()), items, from.at)
	}
}

// itemEntries makes an entry of each item.
func itemEntries(items []ast.Sexpr) []entry {
	all := make([]entry, len(items))
	for i, x := range items {
		all[i] = entry{kind: positional, first: x, value: value{at: x}}
	}
	return all
}

func (c *comparer) remove(e *entry) {
	for _, part := range e.parts() {
		c.add(Delete, part)
	}
}

// exchange puts items in the place of an entry.
func (c *comparer) exchange(e *entry, items []ast.Sexpr) {
	parts := e.parts()
	if len(parts) != len(items) {
		c.remove(e)
		c.add(InsertAfter, e.last(), items...)
		return
	}
	for i, part := range parts {
		if !ast.Equal(part, items[i]) {
			c.add(Replace, part, items[i])
		}
	}
}
