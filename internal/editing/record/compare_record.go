package record

import (
	"reflect"
	"slices"

	"github.com/sexprc/sexprc/ast"
)

func (c *comparer) structure(p *plan, s style, body *value, old, next reflect.Value) {
	l, outer := c.layOut(p, body), c.field
	r := c.frameOf(l, s)
	c.checkArgs(p, next)
	for _, f := range p.fields {
		if c.field = f.goName; c.sameField(f, old, next) {
			continue
		}
		has, add := slices.Clone(l.byField[f]), func(items []ast.Sexpr) { c.add(Append, l.holder, items...) }
		if f.arg && l.keying == inMap && (len(has) == 0 || has[0].kind == keyed) {
			named := *f // a map gives its args by name
			named.arg, f = false, &named
		} else if f.arg {
			add = func(items []ast.Sexpr) { c.addArg(l, body, items) }
		}
		c.fieldOf(r, has, f, old, next, add)
	}
	if c.field = outer; p.unknown != nil && !c.sameField(p.unknown, old, next) {
		c.data(l.byField[nil], split(unknownIn(p, next), l.keying == inMap), l.holder)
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
func (c *comparer) fieldOf(r *frame, has []entry, f *field, old, next reflect.Value, add func([]ast.Sexpr)) {
	a, _ := f.in(old)
	b, _ := f.in(next)
	s := f.styleIn(r.models)
	s.keying = r.inherited()
	write := func(s style, v reflect.Value) []ast.Sexpr {
		return c.collectItems(func() { c.fieldEntry(r, f, r.listKeying(), s, v) })
	}
	if f.arg && c.reader.IgnoreUnknown {
		has = slices.DeleteFunc(has, func(e entry) bool { return f.many && f.one().isUnknown(e.first) })
	}
	before, inOneList := len(c.changes), len(has) == 1 && has[0].holdsAll(f)
	switch {
	case len(has) == 0 || f.omitted(next) || (f.many && !inOneList && slices.ContainsFunc(has, isKeyed)):
		for i := range has {
			c.remove(&has[i])
		}
		for _, items := range c.collect(func() { c.fieldEntries(r, f, next) }) {
			add(items)
		}
	case f.many && !inOneList:
		has = slices.DeleteFunc(has, func(e entry) bool {
			isEmpty := e.isEmptyIn(f)
			if isEmpty {
				c.remove(&e)
			}
			return isEmpty
		})
		c.elements(f.plan.elem, s.inner(s.model), has, a, b, write, add)
	case f.many:
		c.compare(f.plan, s.around(), &has[0].value, a, b)
	case f.plan.base().shape == boolean && has[0].isNilPair() && f.flag != emptyFlag:
		c.compare(f.plan, s, &has[0].value, a, b)
	case f.plan.shape == boolean && !f.required && has[0].value.single() == nil:
		c.remove(&has[0]) // hide and (hide) have no word for false
	case has[0].kind == flagged:
		c.exchange(&has[0], write(s, b))
	default:
		c.compare(f.plan, s, &has[0].value, a, b)
	}
	c.quoteArgs(r.plan, f, before)
}

// quoteArgs keeps the latest changes to an arg from looking like named entries.
func (c *comparer) quoteArgs(p *plan, f *field, since int) {
	if f.arg && f.one().base().shape.isAtom() {
		for _, change := range c.changes[since:] {
			for i, x := range change.Items {
				change.Items[i] = asArg(p, x)
			}
		}
	}
}

func isKeyed(e entry) bool { return e.kind == keyed }
