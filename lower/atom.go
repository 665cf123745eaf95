package lower

import (
	"strings"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/reader/literal"
	"github.com/sexprc/sexprc/internal/reader/spans"
)

func (b *builder) symbol(text string, at ast.Span) ast.Sexpr {
	if !b.ownNames && !literal.IsOwnName(text) {
		text = b.name(text, at)
	}
	symbol := b.symbols.next()
	symbol.Name, symbol.At = text, at
	return symbol
}

func (b *builder) keyword(text string, at ast.Span) ast.Sexpr {
	return &ast.Keyword{Name: strings.TrimPrefix(b.name(text, at), b.dialect.Symbols.Keyword), At: at}
}

func (b *builder) name(text string, at ast.Span) string {
	name, fault := literal.Symbol(b.dialect, text, spans.Mode(at))
	b.check(fault, at)
	return name
}

func (b *builder) string(text string, at ast.Span) ast.Sexpr {
	if literal.IsOwnValue(text) {
		return b.strings.add(ast.String{Value: text[1 : len(text)-1], At: at})
	}
	value, fault := literal.String(b.dialect, text, spans.Mode(at))
	b.check(fault, at)
	return b.strings.add(ast.String{Value: value, At: at})
}

func (b *builder) char(text string, at ast.Span) ast.Sexpr {
	value, fault := literal.Char(b.dialect, text, spans.Mode(at))
	b.check(fault, at)
	return &ast.Char{Value: value, At: at}
}

func (b *builder) number(text string, at ast.Span) ast.Sexpr {
	if d, ok := literal.ShortDecimal(text); ok && len(text) <= b.config.MaxDigits {
		if d.IsInt() {
			return b.ints.add(ast.Int{Value: d.Int(), At: at})
		}
		return b.floats.add(ast.Float{Value: d.Float(), At: at})
	}
	n, fault := literal.Number(b.dialect, text, b.config.MaxDigits)
	switch b.check(fault, at); {
	case fault != nil:
		return &ast.Int{At: at}
	case n.Imag != nil:
		return &ast.Complex{Real: realNumber(n.Real, at), Imag: realNumber(*n.Imag, at), At: at}
	}
	return realNumber(n.Real, at)
}

func realNumber(r literal.Real, at ast.Span) ast.Sexpr {
	if r.Exact != nil {
		return ast.Exact(at, r.Exact)
	}
	return &ast.Float{Value: r.Inexact, At: at}
}

func (b *builder) check(fault *literal.Fault, at ast.Span) {
	if fault != nil && len(b.mistakes) < b.config.MaxErrors {
		b.report(fault.At(at))
	}
}
