package ast

import (
	"github.com/sexprc/sexprc/internal/diag"
	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/internal/reader/spans"
	"github.com/sexprc/sexprc/lexer"
)

// Print returns text that the dialect reads back as a datum equal to x. Quote
// forms are written out: (quote a). It is one line, unless an atom holds a line
// end that the dialect has no escape for. Where numbers are kept as they are
// spelled, as in plain, an integer or a float reads back as such an atom.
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
	if absent(p.culprit) {
		return dst, Expected("a datum", nil)
	}
	return dst, diag.Unspellable.At(p.culprit.Span(), "the %v dialect cannot spell %s", d, describe(p.culprit))
}

// text implements the String methods. What no dialect can spell is shown in
// #<...>, which none reads.
func text(x Sexpr) string {
	var out []byte
	spells := func(d *dialect.Syntax) bool {
		p := printer{dialect: d}
		out = p.print(out[:0], x)
		return !p.failed
	}
	if read := spans.Dialect(x.Span()); read != nil && spells(read) {
		return string(out)
	}
	for d := range dialect.All() {
		if !d.Untyped && spells(d) {
			return string(out)
		}
	}
	spells(dialect.Of(lexer.Scheme))
	return string(out)
}
