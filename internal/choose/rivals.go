package choose

import (
	"fmt"
	"io"
	"iter"
	"strings"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/course/lang"
	"github.com/sexprc/sexprc/internal/diag"
	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/internal/reader/scan"
	"github.com/sexprc/sexprc/internal/reader/source"
	"github.com/sexprc/sexprc/internal/reader/spans"
	"github.com/sexprc/sexprc/lexer"
)

// RivalNote returns a line about the first place where the next candidate gives
// other data than the one that won by its rank. It is "" if there is none, or
// either finds a mistake.
func (f *File) RivalNote() (line string) {
	// Scheme and Guile differ too little to speak of.
	if len(f.Rivals) == 0 || f.Dialect != numberOf(config.New[grammar.Option]().Dialect) {
		return ""
	}
	t, own, rival := f.trial(), dialect.Of(f.Dialect), dialect.Of(f.Rivals[0])
	text := t.head(Sample)
	if t.text.Size() >= Sample {
		text = closed(text, own)
	}
	read := func(d *dialect.Syntax) iter.Seq2[ast.Sexpr, error] {
		return lang.Data(strings.NewReader(text), with(f.Options,
			grammar.WithDialect(numberOf(d)), grammar.WithEncoding(nil), grammar.WithMaxErrors(1), grammar.WithReuse())...)
	}
	next, stop := iter.Pull2(read(rival))
	defer stop()
	for x, err := range read(own) {
		y, rivalErr, _ := next()
		if err != nil || rivalErr != nil {
			return ""
		}
		if line != "" {
			continue
		}
		if at := difference(x, y, rival.Untyped); !at.IsZero() {
			line = fmt.Sprintf("%v: %s is read as in %s; --dialect=%s would give other data", at, source.Quote(at.Text()), own.Name, rival.Name)
		}
	}
	return line
}

// closed ends a text that was cut short after its last closing bracket, and
// closes the lists that are open there.
func closed(text string, d *dialect.Syntax) string {
	end, open, depth := 0, 0, 0
	for token := range scan.Over(d, text).All() {
		if scan.Openers.Has(token.Kind) {
			depth++
		} else if scan.Closers.Has(token.Kind) {
			depth--
			end, open = token.End, max(depth, 0)
		}
	}
	return text[:end] + strings.Repeat(")", open)
}

// difference returns the first part of x that differs from y, or the zero span.
// An untyped dialect keeps a number as its spelling, which is no surprise.
func difference(x, y ast.Sexpr, untyped bool) lexer.Span {
	for y != nil {
		p, isPair := x.(*ast.Pair)
		q, bothPairs := y.(*ast.Pair)
		if !isPair || !bothPairs {
			_, isSymbol := x.(*ast.Symbol)
			if ast.Equal(x, y) || (untyped && !isSymbol && !isPair && x.Span().Text() == y.Span().Text()) {
				return lexer.Span{}
			}
			break
		}
		if at := difference(p.Car, q.Car, untyped); !at.IsZero() {
			// Where one atom is several, as a.b is, the longer text shows why.
			if other := q.Car.Span(); at == p.Car.Span() && spans.Len(other) > spans.Len(at) {
				return other
			}
			return at
		}
		x, y = p.Cdr, q.Cdr
	}
	return x.Span()
}

// Unsure returns the refusal of a change that a rival would make otherwise.
func (f *File) Unsure(at lexer.Span, rival lexer.Dialect) error {
	own, other := unmarked(dialect.Of(f.Dialect)).Name, unmarked(dialect.Of(rival)).Name
	d := diag.UnsureDialect.At(at, "this file may be in the %s dialect or in %s, and the result here depends on which", own, other)
	d.Hint = fmt.Sprintf("say which, with --dialect=%s or --dialect=%s, or in a files rule of %s", other, own, SettingsName)
	return lexer.Diagnostics{d}
}

// ConfirmLayout returns an error if a new layout of the file would join or split
// the words of a rival. Only an untyped one differs so: to it, ' is a word.
func (f *File) ConfirmLayout(result *io.SectionReader) error {
	for _, rival := range f.Rivals {
		if !dialect.Of(rival).Untyped {
			continue
		}
		t, options := f.trial(), with(f.Options, grammar.WithDialect(rival), grammar.WithMaxErrors(1), grammar.WithReuse())
		if at, differs := firstOtherToken(io.NewSectionReader(t.text, 0, t.text.Size()), result, options); differs && t.isClean(dialect.Of(rival)) {
			return f.Unsure(at, rival)
		}
	}
	return nil
}

// firstOtherToken returns the first token of a that b does not have, comments aside.
func firstOtherToken(a, b io.Reader, options []grammar.Option) (at lexer.Span, differs bool) {
	next, stop := iter.Pull2(grammar.Tokens(b, options...))
	defer stop()
	for x, err := range grammar.Tokens(a, options...) {
		if y, _, _ := next(); err == nil && x.Text != y.Text && !scan.Comments.Has(scan.KindNamed(x.Kind)) {
			return x.Span(), true
		}
	}
	return lexer.Span{}, false
}
