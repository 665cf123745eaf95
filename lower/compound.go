package lower

import (
	"math"
	"slices"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/diag"
	"github.com/sexprc/sexprc/internal/reader/spans"
)

// list lowers
//
//	List       = "(" Sexpr* ")"
//	DottedList = "(" Sexpr+ "." Sexpr ")"
func (b *builder) list(count int, dotted *grammar.DottedList, at ast.Span) ast.Sexpr {
	if count == 0 {
		return b.Nils.Add(ast.Nil(at))
	}
	var rest ast.Sexpr
	if dotted != nil && dotted.Infix != nil {
		b.infix(count, spans.Start(dotted.Infix.Span()))
	} else if dotted != nil && count > 1 {
		rest, count = b.tail(count, spans.Start(dotted.Span()))
	}
	var cell *ast.Pair
	last := b.top
	for range count {
		cell = b.pop()
		cell.Cdr, cell.At = rest, spans.Through(cell.At, at)
		rest = cell
	}
	if cell.At = at; last.Cdr == nil {
		// The list and the Nil that ends it have one span, so they share it.
		last.Cdr = (*ast.Nil)(&cell.At)
	}
	return cell
}

// tail pops what follows a dot, and returns how many items are left. The tails
// of (a . #+x b #-x c) become one datum, since only a feature can choose.
func (b *builder) tail(count, dot int) (tail ast.Sexpr, left int) {
	tails := 1
	for cell := b.top; tails < count-1 && b.isConditional(cell.Car); tails++ {
		if cell, _ = cell.Cdr.(*ast.Pair); spans.Start(cell.At) <= dot {
			break
		}
	}
	if tails == 1 {
		return b.pop().Car, count - 1
	}
	items := b.items(tails)
	return b.Rare().Marks.Add(ast.Marked{Mark: ".", Items: items, At: spans.Through(items[0].Span(), items[tails-1].Span())}), count - tails
}

// infix turns the items of
//
//	"(" Sexpr+ "." Sexpr "." Sexpr+ ")"
//
// into those of a list that starts with the one before the second dot.
func (b *builder) infix(count, secondDot int) {
	cell := b.top
	for ; count > 1; count-- {
		before, _ := cell.Cdr.(*ast.Pair)
		if spans.Start(cell.At) < secondDot {
			cell.Car, cell.At, before.Car, before.At = before.Car, before.At, cell.Car, cell.At
			secondDot = math.MaxInt
		}
		cell = before
	}
}

// marked lowers
//
//	Marked = Prefixed | Qualified | InParens | InBrackets | InBraces
func (b *builder) marked(n *grammar.Marked, count int, at ast.Span) ast.Sexpr {
	var mark string
	switch {
	case n.Prefixed != nil && count == 1:
		return b.quotation(n.Prefixed.Mark, at)
	case n.Qualified != nil:
		mark = n.Qualified.Mark
	case n.InParens != nil:
		mark = n.InParens.Mark
	case n.InBrackets != nil:
		mark = n.InBrackets.Mark
	case n.InBraces != nil:
		mark = n.InBraces.Mark
	default:
		b.mistakes.Add(diag.IncompleteNode.At(at, "this node of the parse tree is incomplete"))
	}
	items := b.items(count)
	switch mark {
	case b.dialect.Vector:
		return b.vector(items, at)
	case b.dialect.Map:
		b.checkPairs(items)
	}
	marked := b.Rare().Marks.Add(ast.Marked{Mark: mark, Items: items, At: at})
	if b.dialect.IsConditional(mark) {
		b.conditional = marked
	}
	return marked
}

// checkPairs reports a key without a value. A reader conditional may stand for
// any number of items.
func (b *builder) checkPairs(items []ast.Sexpr) {
	if len(items)%2 == 1 && !slices.ContainsFunc(items, b.isConditional) {
		b.mistakes.Add(diag.MissingValue.At(items[len(items)-1].Span(), "this key of a map has no value"))
	}
}

func (b *builder) isConditional(x ast.Sexpr) bool {
	marked, ok := x.(*ast.Marked)
	return ok && b.dialect.IsConditional(marked.Mark)
}

// quotation lowers 'datum to (quote datum), and every mark that stands for a
// list likewise. The symbol has the span of the mark.
//
// A mark before a conditional stays a mark: in '#-sbcl a b, it may be b's.
func (b *builder) quotation(mark string, at ast.Span) ast.Sexpr {
	name, conditional := b.dialect.HeadOf(mark), b.conditional != nil && b.top.Car == b.conditional
	if name == "" || conditional {
		marked := b.Rare().Marks.Add(ast.Marked{Mark: mark, Items: b.items(1), At: at})
		if conditional || b.dialect.IsConditional(mark) {
			b.conditional = marked
		}
		return marked
	}
	quoted := b.pop()
	head := b.Pairs.Add(ast.Pair{Car: b.Symbols.Add(ast.Symbol{Name: name, At: spans.Part(at, 0, len(mark))}), Cdr: quoted, At: at})
	quoted.Cdr = (*ast.Nil)(&head.At)
	return head
}

// vector lowers
//
//	Vector = "#(" Sexpr* ")"
func (b *builder) vector(items []ast.Sexpr, at ast.Span) ast.Sexpr {
	return b.Rare().Vectors.Add(ast.Vector{Items: items, At: at})
}

// items pops so many data.
func (b *builder) items(count int) []ast.Sexpr {
	items := b.Rare().Items.Take(count)
	for i := count - 1; i >= 0; i-- {
		items[i] = b.pop().Car
	}
	return items
}

// bytevector lowers
//
//	Bytevector = "#u8(" Sexpr* ")"
func (b *builder) bytevector(items []ast.Sexpr, at ast.Span) ast.Sexpr {
	bytes := make([]byte, len(items))
	for i, item := range items {
		if n, ok := item.(*ast.Int); ok && n.Value >= 0 && n.Value <= math.MaxUint8 {
			bytes[i] = byte(n.Value)
		} else {
			b.mistakes.Add(expected("a byte, from 0 to 255", item))
		}
	}
	return &ast.Bytevector{Value: bytes, At: at}
}
