package record

import (
	"reflect"
	"slices"
	"strings"

	"github.com/sexprc/sexprc/ast"
)

// mostTrials bounds the search for originals, which is quadratic.
const mostTrials = 20_000

// originals finds the sibling that a new value is a copy of, perhaps with changes,
// so that it can keep that one's lines and spellings.
type originals struct {
	*comparer
	plan    *plan
	count   int
	sibling func(i int) (*entry, reflect.Value)

	// byValue and tall are made on first use. tall lists those of several lines.
	byValue map[string]int
	tall    []int
}

func (c *comparer) originalsAmong(p *plan, count int, sibling func(int) (*entry, reflect.Value)) *originals {
	return &originals{comparer: c, plan: p, count: count, sibling: sibling}
}

func (o *originals) index() {
	o.byValue = map[string]int{}
	for i := range o.count {
		if e, v := o.sibling(i); !isAtom(e.last()) && o.isWhole(e) {
			if o.byValue[o.print(o.plan, v)] = i; strings.ContainsAny(e.last().Span().Text(), "\r\n") {
				o.tall = append(o.tall, i)
			}
		}
	}
	delete(o.byValue, "")
}

// isWhole reports whether the value of an entry has all that its text has.
func (o *originals) isWhole(e *entry) bool {
	if !o.reader.IgnoreUnknown {
		return true
	}
	strict, from := o.reader.trial(), e.value
	strict.IgnoreUnknown = false
	strict.decode(o.plan, &from, reflect.New(o.plan.typ).Elem())
	return strict.mistakes.Len() == 0
}

// original returns the index of a sibling, or -1.
func (o *originals) original(v reflect.Value) int {
	if o.plan.base().shape.isAtom() {
		return -1
	}
	if o.byValue == nil {
		o.index()
	}
	if i, ok := o.byValue[o.print(o.plan, v)]; ok {
		return i
	}
	best, most := -1, 0
	for n, i := range slices.Backward(o.tall) {
		if o.trials--; o.trials < 0 && n < len(o.tall)-1 {
			break
		}
		_, old := o.sibling(i)
		if same, _ := o.likeness(o.plan, old, v); same > most {
			best, most = i, same
		}
	}
	return best
}

// likeness counts the parts that two values share, and all of their parts.
func (c *comparer) likeness(p *plan, a, b reflect.Value) (same, all int) {
	other, b := c.follow(p, b)
	if p, a = c.follow(p, a); !a.IsValid() || !b.IsValid() || p.typ != other.typ {
		return 0, 0
	}
	count := func(p *plan, x, y reflect.Value) {
		if all++; y.IsValid() && c.same(p, x, y) {
			same++
		}
	}
	switch p.shape {
	case union:
		m, x := p.memberOf(a)
		if n, y := p.memberOf(b); m != nil && m == n {
			same, all = c.likeness(m.plan.base(), x, y)
			return same + 1, all + 1
		}
	case structure:
		for _, f := range append(slices.Clip(p.fields), p.unknown) {
			if f == nil {
				continue
			}
			x, _ := f.in(a)
			if y, _ := f.in(b); !x.IsZero() || !y.IsZero() {
				count(f.plan, x, y)
			}
		}
	case mapping:
		for key, x := range a.Seq2() {
			count(p.elem, x, b.MapIndex(key))
		}
		all = max(all, b.Len())
	case sequence:
		for i := range min(a.Len(), b.Len()) {
			count(p.elem, a.Index(i), b.Index(i))
		}
		all = max(a.Len(), b.Len())
	default:
	}
	return same, all
}

// copy notes that the last of some new items is a copy of an old datum, if change
// can make it so by changes inside that.
func (c *comparer) copy(of ast.Sexpr, items []ast.Sexpr, change func() bool) {
	before := len(c.changes)
	if change() && len(items) > 0 && !c.replaces(before, of) {
		c.copies[items[len(items)-1]] = &Copy{Of: of, Changes: slices.Clone(c.changes[before:])}
	}
	c.changes = c.changes[:before]
}

// replaces reports whether one of the latest changes is to the place of a datum.
func (c *comparer) replaces(since int, data ...ast.Sexpr) bool {
	return slices.ContainsFunc(c.changes[since:], func(e Change) bool { return e.Op != Append && slices.Contains(data, e.At) })
}
