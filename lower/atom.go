package lower

import (
	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/reader/literal"
	"github.com/sexprc/sexprc/internal/reader/spans"
)

func (b *builder) symbol(text string, at ast.Span) ast.Sexpr {
	if !b.ownNames && !literal.IsOwnName(text) {
		var fault *literal.Fault
		if text, fault = literal.Symbol(b.dialect, text, spans.Mode(at)); fault != nil {
			return b.valueless(fault, &ast.Symbol{At: at})
		}
	}
	symbol := b.Symbols.Next()
	symbol.Name, symbol.At = text, at
	return symbol
}

func (b *builder) keyword(text string, at ast.Span) ast.Sexpr {
	if !b.ownNames && !literal.IsOwnName(text) {
		var fault *literal.Fault
		if text, fault = literal.Symbol(b.dialect, text, spans.Mode(at)); fault != nil {
			return b.valueless(fault, &ast.Keyword{At: at})
		}
	}
	return b.Rare().Keywords.Add(ast.Keyword{Name: b.dialect.KeywordName(text), At: at})
}

func (b *builder) string(text string, at ast.Span) ast.Sexpr {
	if literal.IsOwnValue(text) {
		return b.Strings.Add(ast.String{Value: text[1 : len(text)-1], At: at})
	}
	value, fault := literal.String(b.dialect, text, spans.Mode(at))
	if fault != nil {
		return b.valueless(fault, &ast.String{At: at})
	}
	return b.Strings.Add(ast.String{Value: value, At: at})
}

func (b *builder) char(text string, at ast.Span) ast.Sexpr {
	value, fault := literal.Char(b.dialect, text, spans.Mode(at))
	if fault != nil {
		return b.valueless(fault, &ast.Char{At: at})
	}
	return &ast.Char{Value: value, At: at}
}

func (b *builder) verbatim(text string, at ast.Span) ast.Sexpr {
	return b.Rare().Verbatims.Add(ast.Verbatim{Text: text, At: at})
}

func (b *builder) number(text string, at ast.Span) ast.Sexpr {
	if d, ok := literal.ShortDecimal(text); ok && len(text) <= b.config.MaxDigits {
		if d.IsInt() {
			return b.Ints.Add(ast.Int{Value: d.Int(), At: at})
		}
		return b.Floats.Add(ast.Float{Value: d.Float(), At: at})
	}
	n, fault := literal.Number(b.dialect, text, b.config.MaxDigits)
	switch {
	case fault != nil:
		return b.valueless(fault, &ast.Int{At: at})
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

// valueless lowers an atom that did not decode: to its spelling if that is its
// meaning, and otherwise to a mistake and a stand-in.
func (b *builder) valueless(fault *literal.Fault, standIn ast.Sexpr) ast.Sexpr {
	if fault.Kept != "" {
		return b.verbatim(fault.Kept, standIn.Span())
	}
	if !b.mistakes.Full() {
		b.mistakes.Add(fault.At(standIn.Span()))
	}
	return standIn
}
