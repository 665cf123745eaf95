package lower

import (
	"math"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/source"
)

// list lowers
//
//	List       = "(" Sexpr* ")"
//	DottedList = "(" Sexpr+ "." Sexpr ")"
func (b *builder) list(items []operand, dotted bool, at ast.Span) ast.Sexpr {
	var tail ast.Sexpr
	if last := len(items) - 1; dotted && last > 0 {
		items, tail = items[:last], items[last].datum
	} else if last < 0 {
		return b.nils.add(ast.Nil(at))
	}
	pairs := b.pairs.take(len(items))
	if tail == nil {
		// The list and the Nil that ends it have one span, so they share it.
		tail = (*ast.Nil)(&pairs[0].At)
	}
	for i := len(pairs) - 1; i >= 0; i-- {
		pair := &pairs[i]
		pair.Car, pair.Cdr, pair.At = items[i].datum, tail, ast.Span(items[i].at.Through(source.Range(at)))
		tail = pair
	}
	pairs[0].At = at
	return tail
}

var quoteNames = map[string]string{
	"'": "quote", "`": "quasiquote", ",": "unquote", ",@": "unquote-splicing",
	"#'": "syntax", "#`": "quasisyntax", "#,": "unsyntax", "#,@": "unsyntax-splicing",
}

// quotation lowers 'datum to (quote datum), and the other marks likewise. The
// symbol has the span of the mark.
func (b *builder) quotation(mark string, quoted operand, at ast.Span) ast.Sexpr {
	markAt := prefix(at, len(mark))
	name := b.symbols.add(ast.Symbol{Name: quoteNames[mark], At: markAt})
	return b.list([]operand{{name, source.Range(markAt)}, quoted}, false, at)
}

// vector lowers
//
//	Vector = "#(" Sexpr* ")"
func (b *builder) vector(items []operand, at ast.Span) ast.Sexpr {
	vector := &ast.Vector{Items: make([]ast.Sexpr, len(items)), At: at}
	for i, item := range items {
		vector.Items[i] = item.datum
	}
	return vector
}

// bytevector lowers
//
//	Bytevector = "#u8(" Sexpr* ")"
func (b *builder) bytevector(items []operand, at ast.Span) ast.Sexpr {
	bytes := make([]byte, len(items))
	for i, item := range items {
		if n, ok := item.datum.(*ast.Int); ok && n.Value >= 0 && n.Value <= math.MaxUint8 {
			bytes[i] = byte(n.Value)
		} else {
			b.report(diagnosticOf(ast.Expected("a byte, from 0 to 255", item.datum)))
		}
	}
	return &ast.Bytevector{Value: bytes, At: at}
}
