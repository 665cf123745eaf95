package ast

import (
	"slices"
	"strconv"
	"unicode/utf8"

	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/internal/reader/literal"
	"github.com/sexprc/sexprc/internal/reader/scan"
	"github.com/sexprc/sexprc/internal/reader/spans"
	"github.com/sexprc/sexprc/lexer"
)

// Print returns text that the dialect reads back as a datum equal to x. It is
// one line, with quote forms written out: (quote a).
//
// If the dialect cannot spell a part of x, the error is a *lexer.Diagnostic at
// that part.
func Print(x Sexpr, d lexer.Dialect) (string, error) {
	text, err := Append(nil, x, d)
	return string(text), err
}

// Append is like [Print], but appends the text to dst. After an error it
// returns dst as it was.
func Append(dst []byte, x Sexpr, d lexer.Dialect) ([]byte, error) {
	p := printer{dialect: dialect.Of(d)}
	if err := p.dialect.Validate(); err != nil {
		return dst, err
	}
	if text := p.print(dst, x); !p.failed {
		return text, nil
	}
	if p.culprit == nil {
		return dst, Expected("a datum", nil)
	}
	return dst, p.culprit.Span().Errorf("the %v dialect cannot spell %s", d, describe(p.culprit))
}

// text implements the String methods. What no dialect can spell is shown in
// #<...>, which none reads.
func text(x Sexpr) string {
	dialects := []*dialect.Syntax{dialect.Of(lexer.Extended), dialect.Of(lexer.Scheme)}
	if c := spans.Config(x.Span()); c != nil {
		dialects = slices.Insert(dialects, 0, c.Dialect)
	}
	var out []byte
	for _, d := range dialects {
		p := printer{dialect: d}
		if out = p.print(out[:0], x); !p.failed {
			break
		}
	}
	return string(out)
}

type printer struct {
	dialect *dialect.Syntax
	// culprit is the first datum that the dialect cannot spell.
	culprit Sexpr
	failed  bool
}

func (p *printer) print(dst []byte, x Sexpr) []byte {
	if x != nil {
		dst = slices.Grow(dst, spans.Len(x.Span()))
	}
	return p.datum(dst, x)
}

func (p *printer) datum(dst []byte, x Sexpr) []byte {
	start, d := len(dst), p.dialect
	ok := !d.Untyped
	switch x := x.(type) {
	case *Pair:
		return p.list(dst, x)
	case *Nil:
		return append(dst, "()"...)
	case *Symbol:
		dst, ok = literal.AppendSymbol(dst, d, x.Name)
	case *String:
		dst, ok = literal.AppendString(dst, d, x.Value), utf8.ValidString(x.Value)
	case *Bool:
		if ok = d.True != ""; x.Value {
			dst = append(dst, d.True...)
		} else {
			dst = append(dst, d.False...)
		}
	case *Int:
		dst = strconv.AppendInt(dst, x.Value, 10)
	case *BigInt:
		dst, ok = x.Value.Append(dst, 10), ok && x.Value != nil
	case *Float:
		dst, ok = literal.AppendInexact(dst, d, x.Value)
		ok = ok && !d.Untyped
	case *Char:
		dst, ok = literal.AppendChar(dst, d, x.Value)
	case *TagRef:
		dst, ok = literal.AppendTag(dst, d, x.Name, scan.Reference)
	case *TaggedSexpr:
		dst, ok = literal.AppendTag(dst, d, x.Name, scan.Label)
		dst = p.datum(dst, x.Value)
	default:
		dst, ok = p.schemeOnly(dst, x)
		ok = ok && d.Numbers.Notation == dialect.Tower
	}
	if !ok {
		p.fail(x)
		dst = append(slices.Insert(dst, start, '#', '<'), '>')
	}
	return dst
}

func (p *printer) fail(x Sexpr) {
	if !p.failed {
		p.culprit, p.failed = x, true
	}
}

func (p *printer) list(dst []byte, list *Pair) []byte {
	dst = append(dst, '(')
	for cell := list; ; {
		dst = p.datum(dst, cell.Car)
		switch rest := cell.Cdr.(type) {
		case *Pair:
			dst, cell = append(dst, ' '), rest
		case *Nil:
			return append(dst, ')')
		default:
			if p.dialect.Untyped {
				p.fail(list)
			}
			return append(p.datum(append(dst, " . "...), rest), ')')
		}
	}
}

func (p *printer) schemeOnly(dst []byte, x Sexpr) (text []byte, ok bool) {
	start := len(dst)
	switch x := x.(type) {
	case *Ratio:
		if x.Value == nil {
			return dst, false
		}
		return append(dst, x.Value.RatString()...), true
	case *Complex:
		dst = p.datum(dst, x.Real)
		imag := p.datum(nil, x.Imag)
		if len(imag) > 0 && imag[0] != '+' && imag[0] != '-' {
			dst = append(dst, '+')
		}
		dst = append(append(dst, imag...), 'i')
		return dst, scan.Classify(p.dialect, string(dst[start:])) == scan.Number
	case *Keyword:
		return literal.AppendKeyword(dst, p.dialect, x.Name)
	case *Vector:
		dst = append(dst, "#("...)
		for i, item := range x.Items {
			if i > 0 {
				dst = append(dst, ' ')
			}
			dst = p.datum(dst, item)
		}
		return append(dst, ')'), true
	case *Bytevector:
		dst = append(dst, "#vu8("...)
		for i, b := range x.Value {
			if i > 0 {
				dst = append(dst, ' ')
			}
			dst = strconv.AppendUint(dst, uint64(b), 10)
		}
		return append(dst, ')'), true
	}
	return append(dst, "nil"...), false
}
