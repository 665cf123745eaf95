package record

import (
	"reflect"
	"slices"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/diag"
)

// A layout is a record that has been split into its entries.
type layout struct {
	plan    *plan
	entries []entry
	// holder takes new named entries, which are written in the keying of the old.
	holder ast.Sexpr
	keying keying
}

func (c *comparer) layOut(p *plan, body *value) *layout {
	l := &layout{plan: p, keying: c.usualKeying()}
	r := entries{plan: p, body: *body}
	var lists, pairs, keywords bool
	for e := (entry{}); r.next(&e); {
		l.entries = append(l.entries, e)
		keywords = keywords || e.kind == keyed
		pairs = pairs || e.value.pair != nil
		lists = lists || (e.kind == listed && e.value.open)
	}
	switch l.holder = r.body.at; {
	case r.body.paired:
		l.keying = inMap
	case pairs && !c.dialect.Untyped:
		l.keying = inPairs
	case lists:
		l.keying = inLists
	case keywords || l.keying == inMap:
		l.keying = inKeywords
	}
	return l
}

// of returns the entries of a field, or the unknown ones.
func (l *layout) of(f *field) []entry {
	return slices.DeleteFunc(slices.Clone(l.entries), func(e entry) bool { return e.field != f })
}

func (c *comparer) structure(p *plan, body *value, old, next reflect.Value) {
	l, outer := c.layOut(p, body), c.field
	c.checkArgs(p, next)
	for _, f := range p.fields {
		if c.field = f.goName; c.sameField(f, old, next) {
			continue
		}
		has, add := l.of(f), func(items []ast.Sexpr) { c.add(Append, l.holder, items...) }
		if f.arg && l.keying == inMap && (len(has) == 0 || has[0].kind == keyed) {
			named := *f // a map gives its args by name
			named.arg, f = false, &named
		} else if f.arg {
			add = func(items []ast.Sexpr) { c.addArg(l, body, items) }
		}
		c.fieldOf(l, has, f, old, next, add)
	}
	if c.field = outer; p.unknown != nil && !c.sameField(p.unknown, old, next) {
		c.data(l.of(nil), split(unknownIn(p, next), l.keying == inMap), l.holder)
	}
}

// addArg writes an arg after those that the record has.
func (c *comparer) addArg(l *layout, body *value, items []ast.Sexpr) {
	for _, e := range slices.Backward(l.entries) {
		if e.kind == positional {
			c.add(InsertAfter, e.first, items...)
			return
		}
	}
	if body.items.more() {
		c.add(InsertBefore, body.items.peek(), items...)
	} else {
		c.add(Append, body.at, items...)
	}
}

// fieldOf changes a field of a struct, given the entries that it has.
func (c *comparer) fieldOf(l *layout, has []entry, f *field, old, next reflect.Value, add func([]ast.Sexpr)) {
	a, _ := f.in(old)
	b, _ := f.in(next)
	write := func(s style, v reflect.Value) []ast.Sexpr { return c.fieldEntry(l.plan, f, inLists, s, v) }
	switch inOneList := len(has) == 1 && has[0].kind == keyed && !isMap(has[0].value.at); {
	case len(has) == 0 || f.omitted(next) || (f.many && !inOneList && slices.ContainsFunc(has, isKeyed)):
		for i := range has {
			c.remove(&has[i])
		}
		for _, items := range c.fieldEntries(l.plan, f, l.keying, next) {
			add(items)
		}
	case f.many && !inOneList:
		has = slices.DeleteFunc(has, func(e entry) bool {
			if e.isEmptyIn(f) {
				c.remove(&e)
			}
			return e.isEmptyIn(f)
		})
		before := len(c.changes)
		c.elements(f.plan.elem, f.style, has, a, b, write, add)
		c.quoteArgs(l.plan, f, before)
	case f.plan.base().shape == boolean && has[0].isNilPair() && f.flag != emptyFlag:
		c.compare(f.plan, f.style, &has[0].value, a, b)
	case f.plan.shape == boolean && !f.required && has[0].value.single() == nil:
		c.remove(&has[0]) // hide and (hide) have no word for false
	case has[0].kind == flagged:
		c.exchange(&has[0], write(f.style, b))
	default:
		before := len(c.changes)
		c.compare(f.plan, f.style, &has[0].value, a, b)
		c.quoteArgs(l.plan, f, before)
	}
}

func isKeyed(e entry) bool { return e.kind == keyed }

// quoteArgs keeps the latest changes to an arg from looking like named entries.
func (c *comparer) quoteArgs(p *plan, f *field, since int) {
	if f.arg && f.one().base().shape.isAtom() {
		for _, change := range c.changes[since:] {
			for i, x := range change.Items {
				if k, ok := x.(*ast.Keyword); ok && (!f.required || f.many || lookUp(p.named, k) != nil) {
					x = &ast.String{Value: k.Name}
				}
				change.Items[i] = asArg(p, x)
			}
		}
	}
}

func (c *comparer) mapping(p *plan, s style, body *value, old, next reflect.Value) {
	l, d := c.layOut(p, body), decoder{mistakes: diag.Collector{Limit: 1}}
	var neighbour *entry
	for i := range l.entries {
		neighbour = &l.entries[i]
		key, _ := d.key(p.key, neighbour.key)
		switch a, b := old.MapIndex(key), next.MapIndex(key); {
		case !b.IsValid():
			c.remove(neighbour)
		case neighbour.kind != flagged:
			c.compare(p.elem, s, &neighbour.value, a, b)
		case !c.same(p.elem, a, b):
			c.exchange(neighbour, c.keyEntry(p, l.keying, s, key, b))
		}
	}
	for _, key := range sortedKeys(next) {
		if old.MapIndex(key).IsValid() {
			continue
		}
		name := c.key(p.key, l.keying, key)
		if neighbour != nil && l.keying == inMap && !isKeyword(neighbour.key) {
			name = asArg(&plan{}, c.atom(p.key, style{}.like(neighbour.key), key))
		}
		c.add(Append, l.holder, c.underKey(name, p, l.keying, s, next.MapIndex(key))...)
	}
}
