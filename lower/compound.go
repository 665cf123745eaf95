package lower

import (
	"math"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/reader/spans"
)

// list lowers
//
//	List       = "(" Sexpr* ")"
//	DottedList = "(" Sexpr+ "." Sexpr ")"
func (b *builder) list(count int, dotted bool, at ast.Span) ast.Sexpr {
	if count == 0 {
		return b.nils.add(ast.Nil(at))
	}
	var rest ast.Sexpr
	if dotted && count > 1 {
		rest, count = b.pop().Car, count-1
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

// quotation lowers 'datum to (quote datum), and the other marks likewise. The
// symbol has the span of the mark.
func (b *builder) quotation(mark string, at ast.Span) ast.Sexpr {
	quoted := b.pop()
	head := b.pairs.add(ast.Pair{Car: b.symbols.add(ast.Symbol{Name: b.dialect.HeadOf(mark), At: spans.Part(at, 0, len(mark))}), Cdr: quoted, At: at})
	quoted.Cdr = (*ast.Nil)(&head.At)
	return head
}

// items pops the items of
//
//	Vector = "#(" Sexpr* ")"
func (b *builder) items(count int) []ast.Sexpr {
	items := make([]ast.Sexpr, count)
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
			b.report(expected("a byte, from 0 to 255", item))
		}
	}
	return &ast.Bytevector{Value: bytes, At: at}
}
