// Package comments says which datum each comment of a file belongs to.
//
// A comment belongs to the datum that it follows on its line, or else to the one
// below it in the same list. Where several data end before it, it takes the
// outermost that is all on that line, and failing that the innermost:
//
//	(if (not x) ; of (not x)
//	    ;; of (a)
//	    (a)
//	  (b x)) ; of (b x)
//
// A comment that is lined up under one beside a datum continues it. With no datum
// below, a comment is its list's. Directives are the file's, as are the comments
// that open it and that an empty line parts from the first datum.
package comments

import (
	"sort"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/reader/scan"
)

// A Comment is a comment, a directive, or a datum that is commented out, with its
// mark. Its Kind is that of its first token, and its offsets are in the text.
type Comment struct {
	scan.Token
	// Owner is the datum that it belongs to, or nil for the file.
	Owner ast.Sexpr
	Place Place
	// ownerStart and ownerEnd are offsets in the text.
	ownerStart, ownerEnd int
}

// A Place is where a comment stands, seen from its owner.
type Place uint8

// The places.
const (
	Within Place = iota
	Above
	Beside
)

// A List holds comments in the order of their text.
type List []Comment

// Between returns those that start from one offset up to another.
func (l List) Between(from, to int) List { return l[l.index(from):l.index(max(from, to))] }

// Around returns those that stand outside the datum with these offsets, and must
// move with it: its own, and those of its last items.
func (l List) Around(start, end int) (above, beside List) {
	first := l.index(start)
	i := first
	for i > 0 && l[i-1].Place == Above && l[i-1].ownerStart == start && l[i-1].ownerEnd == end {
		i--
	}
	next := l.index(end)
	j := next
	for j < len(l) && l[j].Place == Beside && l[j].ownerStart >= start && l[j].ownerEnd <= end {
		j++
	}
	return l[i:first:first], l[next:j:j]
}

func (l List) index(offset int) int {
	return sort.Search(len(l), func(i int) bool { return l[i].Start >= offset })
}
