package edit

import (
	"cmp"
	"slices"
	"sort"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/astutil"
	"github.com/sexprc/sexprc/internal/editing/comments"
	"github.com/sexprc/sexprc/internal/reader/scan"
	"github.com/sexprc/sexprc/internal/reader/spans"
)

// A node is a datum of a file, with the edits at it. Nodes are made only on the
// way to an edit, so the cost of edits follows their number.
type node struct {
	*file
	datum      ast.Sexpr
	start, end int
	parent     *node
	index      int // among the parent's items
	// items holds the data inside, in source order, once open has been called.
	items []node
	// appended follows the last item.
	appended []text
	// becomes is what Rewrite makes of the datum, wherever that goes.
	becomes *text
	// outcome is set if it is a match of a Rewrite.
	outcome *outcome

	isRoot bool
	// dotted says that the last item is the tail of a list, and infix that the items
	// are not in the order of the datum: Racket's (a . < . b) reads as (< a b).
	dotted, infix bool
	// touched says that there is an edit inside, and updated that Update made one.
	touched, updated bool

	// The rest is about its place in the parent. If it is gone from there,
	// substitute takes the place, unless that is nil. If it vanishes, a Rewrite has
	// planned to delete it.
	gone, vanishes bool
	substitute     *text
	before, after  []text

	// above and beside hold the comments that it takes along to a new place.
	above, beside comments.List
}

func (f *file) nodeOf(x ast.Sexpr) node {
	start, end := f.offsetsOf(x)
	return node{file: f, datum: x, start: start, end: end}
}

func (f *file) offsetsOf(x ast.Sexpr) (start, end int) {
	start, end = spans.Offsets(x.Span())
	return start - f.base, end - f.base
}

func (n *node) source() string { return n.text[n.start:n.end] }

func (n *node) open() []node {
	if n.items != nil {
		return n.items
	}
	data := slices.AppendSeq(make([]ast.Sexpr, 0, 16), astutil.Children(n.datum))
	n.items = make([]node, len(data))
	for i, x := range data {
		item := &n.items[i]
		item.file, item.datum = n.file, x
		item.start, item.end = n.offsetsOf(x)
		n.infix = n.infix || (i > 0 && item.start < n.items[i-1].start)
	}
	if n.infix {
		slices.SortStableFunc(n.items, func(a, b node) int { return cmp.Compare(a.start, b.start) })
	}
	for i := range n.items {
		n.items[i].parent, n.items[i].index = n, i
	}
	if _, isList := n.datum.(*ast.Pair); isList {
		n.dotted = ast.Tail(n.datum) == n.items[len(n.items)-1].datum
	}
	return n.items
}

// child returns an item by its index in the datum, once open has been called.
func (n *node) child(i int) *node {
	if !n.infix {
		return &n.items[i]
	}
	head := n.find(n.datum.(*ast.Pair).Car)
	switch {
	case i == 0:
		return head
	case i <= head.index:
		return &n.items[i-1]
	}
	return &n.items[i]
}

// find returns the node of x, which is n's datum or inside it, or nil.
func (n *node) find(x ast.Sexpr) *node {
	start := spans.Start(x.Span()) - n.base
	for n.datum != x {
		items := n.open()
		i := sort.Search(len(items), func(i int) bool { return items[i].end > start })
		if i == len(items) {
			return nil
		}
		n = &items[i]
	}
	return n
}

// touch records that there is an edit inside n.
func (n *node) touch() {
	for ; n != nil && !n.touched; n = n.parent {
		n.touched = true
	}
}

// opener returns the bracket or the mark that a datum with items starts with.
func (n *node) opener() (word string, kind scan.Kind) {
	if isList(n.datum) && n.text[n.start] == '(' {
		return "(", scan.LParen
	}
	end := n.end
	if items := n.open(); len(items) > 0 && items[0].start > n.start {
		end = items[0].start
	} else if len(items) > 0 {
		end = items[0].end
	}
	s := n.scanner(n.text[n.start:end])
	s.Next()
	n.idle = s
	return s.Text(), s.Kind
}

func (n *node) hasItems() bool { return isCompound(n.datum) }

// isCompound reports whether x is a list or the like, though it may be empty.
func isCompound(x ast.Sexpr) bool {
	switch x.(type) {
	case *ast.Pair, *ast.Nil, *ast.Vector, *ast.Marked, *ast.TaggedSexpr:
		return true
	}
	return false
}

// isPrefixed holds for a mark or a tag with its data, whose number is fixed.
func (n *node) isPrefixed() bool {
	if n.isRoot || !n.hasItems() {
		return false
	}
	_, kind := n.opener()
	return !scan.Openers.Has(kind)
}

// isImplied holds for the quote of 'x, which has only the mark for its text.
func (n *node) isImplied() bool {
	symbol, ok := n.datum.(*ast.Symbol)
	return ok && n.config.Dialect.HeadOf(n.source()) == symbol.Name && symbol.Name != ""
}

// isRegular reports whether only white space and comments stand between the
// items of n, but for the dot before a tail: not so in (a . (b)) or (a . < . b).
func (n *node) isRegular() bool {
	list, ok := n.datum.(*ast.Pair)
	if !ok || n.isPrefixed() {
		return true
	}
	i, items := 0, n.open()
	for cell := list; ; i++ {
		if cell.Car != items[i].datum || items[i].isImplied() || (i > 0 && spans.Start(cell.At) != spans.Start(cell.Car.Span())) {
			return false
		}
		if end, proper := cell.Cdr.(*ast.Nil); proper {
			return end.Span() == list.At
		}
		if cell, ok = cell.Cdr.(*ast.Pair); !ok {
			return true
		}
	}
}
