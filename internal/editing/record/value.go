package record

import (
	"strings"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/reader/pattern"
)

// A cursor runs over the items of a list or of a slice.
type cursor struct {
	// cell holds the next item, and last the one before.
	cell, last *ast.Pair
	slice      []ast.Sexpr
}

func (c *cursor) more() bool { return c.cell != nil || len(c.slice) > 0 }

func (c *cursor) next() (x ast.Sexpr) {
	if c.cell != nil {
		x, c.last = c.cell.Car, c.cell
		c.cell, _ = c.cell.Cdr.(*ast.Pair)
	} else if len(c.slice) > 0 {
		x, c.slice = c.slice[0], c.slice[1:]
	}
	return x
}

func (c cursor) peek() ast.Sexpr { return c.next() }

func (c *cursor) count() int {
	n := len(c.slice)
	for cell := c.cell; cell != nil; cell, _ = cell.Cdr.(*ast.Pair) {
		n++
	}
	return n
}

// only returns the one item, or nil if there are more or none.
func (c *cursor) only() ast.Sexpr {
	if c.cell != nil {
		if next, _ := c.cell.Cdr.(*ast.Pair); next == nil {
			return c.cell.Car
		}
	} else if len(c.slice) == 1 {
		return c.slice[0]
	}
	return nil
}

func (c cursor) all() []ast.Sexpr {
	items := make([]ast.Sexpr, 0, c.count())
	for c.more() {
		items = append(items, c.next())
	}
	return items
}

// A value is what a field holds: the items after a head, as in (at 1 2), or one
// datum, as in :at (1 2).
type value struct {
	// at is the datum, or what holds the items.
	at    ast.Sexpr
	items cursor
	// open says that the value is the items, and paired that they are a map's.
	open, paired bool
	// pair is the (head . datum) that the datum stands in, if it does.
	pair *ast.Pair
	// namespace is that of a map's keys, as in #:mvn{:version "1"}.
	namespace string
}

// setAfterHead makes v the value of (head item...) or of (head . datum).
func (v *value) setAfterHead(list *ast.Pair) {
	rest, _ := list.Cdr.(*ast.Pair)
	v.at, v.open, v.paired, v.pair = list, true, false, nil
	v.items.cell, v.items.last, v.items.slice = rest, nil, nil
	if rest == nil {
		if end, _ := list.Cdr.(*ast.Nil); end == nil {
			*v = value{at: list.Cdr, pair: list}
		}
	} else if word := pattern.Word(rest.Car); word == "." && pattern.AfterDot(rest) != nil {
		*v = value{at: pattern.AfterDot(rest), pair: list}
	} else if word == "quote" && unquoted(rest) != ast.Sexpr(rest) {
		*v = value{at: rest, pair: list}
	}
}

// single returns the value's one datum, or nil if it has more or none.
func (v *value) single() ast.Sexpr {
	if v.open {
		return v.items.only()
	}
	return v.at
}

// dottedTail returns what follows the dot in (head item . tail), or nil. It
// walks over the items that are left, so it is best asked after them.
func (v *value) dottedTail() ast.Sexpr {
	cell := v.items.cell
	if cell == nil {
		if cell = v.items.last; cell == nil {
			return nil
		}
	}
	tail := ast.Tail(cell.Cdr)
	if _, proper := tail.(*ast.Nil); proper {
		return nil
	}
	return tail
}

// itemsOf opens a list, a vector, a map, a set or the like.
func itemsOf(x ast.Sexpr) (v value, ok bool) {
	switch x := bare(x).(type) {
	case *ast.Nil:
		return value{at: x, open: true}, x != nil
	case *ast.Pair:
		return value{at: x, items: cursor{cell: x}, open: true}, x != nil
	case *ast.Vector:
		if x != nil {
			return value{at: x, items: cursor{slice: x.Items}, open: true}, true
		}
	case *ast.Marked:
		if x != nil && strings.ContainsAny(x.Mark, "([{") {
			return value{at: x, items: cursor{slice: x.Items}, open: true, paired: x.Mark == "{"}, true
		}
		if namespace := namespaceOf(x); namespace != "" {
			v, _ = itemsOf(x.Items[0])
			v.namespace = namespace
			return v, v.paired
		}
	}
	return value{}, false
}
