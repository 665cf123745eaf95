package grammar

import (
	"cmp"
	"reflect"
	"slices"

	"github.com/sexprc/sexprc/internal/reader/source"
	"github.com/sexprc/sexprc/internal/reader/spans"
	"github.com/sexprc/sexprc/lexer"
)

// Node is the part of every production that says where it is. Embed it in a
// struct of your own, and the parser from [Build] fills it in there too.
type Node struct {
	// Pos is the position of the first character and EndPos the one after the
	// last. [Reduce] leaves them zero, for speed.
	Pos, EndPos lexer.Position

	span lexer.Span
}

// Span returns the source text of the node.
func (n *Node) Span() lexer.Span { return n.span }

func (n *Node) node() *Node { return n }

// A production is any struct that embeds Node.
type production interface{ node() *Node }

// anchor derives the span from Pos and EndPos, throughout a tree that
// participle built.
func anchor(p production, text *source.Anchor) {
	n := p.node()
	n.span = spans.Between(text, n.Pos.Offset, max(n.Pos.Offset, n.EndPos.Offset))
	for _, child := range children(p) {
		anchor(child, text)
	}
}

// Reduce hands a finished tree to a Reducer, with the calls that the function
// [Reduce] makes while it parses. It returns the result of to.End.
func (n *Sexpr) Reduce(to Reducer) lexer.Diagnostics {
	replay(n, to)
	return to.End()
}

// replay returns the number of values that p leaves on the reducer's stack.
func replay(p production, to Reducer) (values int) {
	for _, child := range children(p) {
		values += replay(child, to)
	}
	switch p := p.(type) {
	case *Sexpr:
		to.Reduce(p, values)
		return 1
	case *SexprComment:
		if values > 0 {
			to.Discard(p)
		}
		return 0
	}
	return values
}

// children returns the productions right below p, in source order.
func children(p production) []production {
	var found []production
	add := func(v reflect.Value) {
		if v.Kind() == reflect.Pointer && !v.IsNil() {
			if child, ok := v.Interface().(production); ok {
				found = append(found, child)
			}
		}
	}
	v := reflect.ValueOf(p).Elem()
	for i := range v.NumField() {
		if field := v.Field(i); field.Kind() == reflect.Slice {
			for j := range field.Len() {
				add(field.Index(j))
			}
		} else {
			add(field)
		}
	}
	slices.SortStableFunc(found, func(a, b production) int {
		return cmp.Compare(a.node().Pos.Offset, b.node().Pos.Offset)
	})
	return found
}
