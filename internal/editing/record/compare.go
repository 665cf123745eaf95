package record

import (
	"reflect"
	"slices"

	"github.com/sexprc/sexprc/ast"
)

// A Change is an edit at a datum that was read.
type Change struct {
	Op Op
	At ast.Sexpr
	// Items are the new data, which belong on one line.
	Items []ast.Sexpr
	// Copy, if it is set, is another way to write the last of them.
	Copy *Copy
}

// A Copy is the text of a datum that was read, with changes of its own inside.
type Copy struct {
	Of      ast.Sexpr
	Changes []Change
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
	settings := s.config()
	p, next, err := planned(v, &settings.Codec)
	if err != nil {
		return nil, err
	}
	c := comparer{
		encoder: newEncoder(settings), reader: newDecoder(settings),
		copies: map[ast.Sexpr]*Copy{}, different: map[versions]bool{}, trials: mostTrials,
	}
	c.collecting = true
	whole, old := s.value(p, settings), reflect.New(p.typ)
	isEmpty := s.File && whole.open && !whole.items.more()
	if isEmpty && (p.ocaml || (p.shape == sequence && isOneDatum(p, c.dialect, c.exact))) {
		c.add(Append, s.X, c.collectItems(func() { c.file(p, next) })...)
		return c.changes, c.err
	}
	if err := Decode(s, old.Interface()); err != nil {
		return nil, err
	}
	c.compare(p, style{}, &whole, old.Elem(), next)
	if isEmpty && c.hasMaps() && len(p.args) == 0 && (p.shape == structure || p.shape == mapping) {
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
		c.changes = []Change{{Op: Append, At: c.changes[0].At, Items: []ast.Sexpr{all}}}
	}
}

// A comparer goes over data, the old value that they decode to, and a new one.
// The model of each style that it passes on holds the siblings of those data.
type comparer struct {
	encoder
	reader  *decoder
	changes []Change
	// copies holds the new data that are copies of old ones.
	copies map[ast.Sexpr]*Copy
	// different holds what is known not to be the same.
	different map[versions]bool
	// trials is how many more pairs of values may be searched for a likeness.
	trials int
}

func (c *comparer) add(op Op, at ast.Sexpr, items ...ast.Sexpr) {
	change := Change{Op: op, At: at, Items: items}
	if len(items) > 0 {
		change.Copy = c.copies[items[len(items)-1]]
	}
	c.changes = append(c.changes, change)
}

func (c *comparer) newDatum(p *plan, s style, v reflect.Value) []ast.Sexpr {
	return c.collectItems(func() { c.datum(p, s, v) })
}

func (c *comparer) compare(p *plan, s style, from *value, old, next reflect.Value) {
	if c.err != nil || c.same(p, old, next) {
		return
	}
	x := from.single()
	inner, a := c.follow(p, old)
	other, b := c.follow(p, next)
	word, _ := x.(*ast.Symbol)
	switch handler, _ := c.reader.handlerOf(x); {
	case (word != nil && word.Name == "nil" && meansNothing(p, from, word)) || (handler != nil && len(inner.args) == 0):
	case x != nil && other.shape.isAtom() && b.IsValid() && isAtom(x):
		c.replaceAtom(p, s, from, next)
		return
	case a.IsValid() && b.IsValid() && inner.typ == other.typ && c.inside(inner, c.styleFor(p, s), p.shape == dynamic, from, a, b):
		return
	}
	c.rewrite(p, s, from, next)
}

// replaceAtom keeps a quote mark, and metadata if the new atom can bear it.
func (c *comparer) replaceAtom(p *plan, s style, from *value, next reflect.Value) {
	s.model = s.model.after(*from)
	x := from.single()
	for _, atom := range c.newDatum(p, s, next) {
		switch _, isSymbol := atom.(*ast.Symbol); {
		case c.exact && p.shape == dynamic:
			c.add(Replace, x, atom)
		case isSymbol:
			c.add(Replace, bare(x), atom)
		default:
			c.add(Replace, unquoted(x), atom)
		}
	}
}

// inside changes the parts of a value, and reports whether it could.
func (c *comparer) inside(p *plan, s style, inAny bool, from *value, old, next reflect.Value) bool {
	if p.option || !p.shape.hasItems() {
		return c.insideWrapper(p, s, from.single(), old, next)
	}
	body, ok := bodyOf(p, from)
	if inAny && p.bracket != noBracket && from.single() != nil {
		body, ok = itemsOf(from.single())
	}
	switch _, packed := body.at.(*ast.Bytevector); {
	case !ok || packed:
		return false
	case p.shape == structure:
		c.structure(p, s, &body, old, next)
	case p.shape == mapping:
		c.mapping(p, s, &body, old, next)
	case from.open && body.at == from.at && p.bracket != noBracket && next.Len() == 1 && c.needsBrackets(p, s, inAny, next):
		return false
	default:
		all := body.items.all()
		if c.reader.IgnoreUnknown {
			all = slices.DeleteFunc(all, p.elem.isUnknown)
		}
		c.elements(p.elem, s.inner(s.model.elements(p)), itemEntries(all), old, next,
			func(s style, v reflect.Value) []ast.Sexpr { return c.newDatum(p.elem, s, v) },
			func(items []ast.Sexpr) { c.add(Append, body.at, items...) })
	}
	return true
}

// needsBrackets reports whether the only element of a sequence would be taken for
// something else, if it stood alone after a head.
func (c *comparer) needsBrackets(p *plan, s style, inAny bool, v reflect.Value) bool {
	if inAny {
		return s.keying != inPairs
	}
	for _, x := range c.newDatum(p.elem, style{}, v.Index(0)) {
		list, ok := itemsOf(x)
		return ok && holdsElements(p.elem.base(), &list)
	}
	return false
}

// insideWrapper is inside for an option, a union and a tagged value.
func (c *comparer) insideWrapper(p *plan, s style, x ast.Sexpr, old, next reflect.Value) bool {
	switch {
	case x == nil:
		return false
	case p.option && !old.IsNil() && !next.IsNil():
		held, _ := optionIn(x)
		c.compare(p.elem, s.inner(nil), &value{at: held}, old.Elem(), next.Elem())
	case p.shape == tagged && old.Field(0).Equal(next.Field(0)):
		c.insideTag(p, x, old, next)
	case p.shape == union:
		m, rest := p.memberFor(x)
		_, a := p.memberOf(old)
		other, b := p.memberOf(next)
		if m != other || (m.head != "" && isAtom(x)) {
			return false
		}
		c.compare(m.plan.base(), s.inner(s.model.ofMember(p, m)), &rest, a, b)
	default:
		return false
	}
	return true
}

// rewrite writes a value anew.
func (c *comparer) rewrite(p *plan, s style, from *value, next reflect.Value) {
	s.model = s.model.after(*from)
	inner, held := c.follow(p, next)
	pair := from.pair
	if list, _ := from.at.(*ast.Pair); from.open && list != nil && (s.keying == inPairs || s.keying == inTable) && (inner.shape.isAtom() || !held.IsValid()) {
		pair = list
	}
	switch {
	case pair != nil && c.dialect.Untyped:
		c.add(Replace, pair, &ast.Pair{Car: pair.Car, Cdr: ast.List(c.collectItems(func() { c.afterHead(p, s, next) })...)})
	case pair != nil:
		c.add(Replace, pair, c.collectItems(func() { c.pair(pair.Car, p, s, next) })...)
	case !from.open:
		c.add(Replace, from.at, c.newDatum(p, s, next)...)
	default:
		items := c.collectItems(func() {
			if isFile(from.at) && (inner.bracket == noBracket || (c.exact && p.shape == dynamic)) {
				c.file(p, next)
			} else {
				c.afterHead(p, s, next)
			}
		})
		c.data(itemEntries(from.items.all()), slices.Collect(slices.Chunk(items, 1)), from.at)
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

// insideTag compares what follows a tag. It passes over further tags that have not
// changed, or each of them would be compared to the end.
func (c *comparer) insideTag(p *plan, x ast.Sexpr, old, next reflect.Value) {
	_, operand := tagOf(bare(x))
	inner, a := c.follow(p.elem, old.Field(1))
	other, b := c.follow(p.elem, next.Field(1))
	if handler, _ := c.reader.handlerOf(operand); handler == nil && a.IsValid() && b.IsValid() &&
		inner.shape == tagged && other.shape == tagged && a.Field(0).Equal(b.Field(0)) {
		c.insideTag(inner, operand, a, b)
		return
	}
	c.compare(p.elem, style{}, &value{at: operand}, old.Field(1), next.Field(1))
}
