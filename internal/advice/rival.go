package advice

import (
	"fmt"
	"iter"
	"slices"
	"strings"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/choose"
	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/internal/reader/scan"
	"github.com/sexprc/sexprc/internal/reader/source"
	"github.com/sexprc/sexprc/internal/reader/spans"
	"github.com/sexprc/sexprc/lexer"
)

// Rival returns a line about the first place where another dialect gives other
// data than the trial's own. It is "" if there is none, or either finds a mistake.
func Rival(t choose.Trial, rival *dialect.Syntax) (line string) {
	own, text := config.New(t.Options...).Dialect, t.Head(Sample)
	if t.Text.Size() >= Sample {
		text = closed(text, own)
	}
	read := func(d *dialect.Syntax) iter.Seq2[ast.Sexpr, error] {
		return t.Stream(strings.NewReader(text), append(slices.Clip(t.Options),
			grammar.WithDialect(lexer.Dialect(d.Number())), grammar.WithEncoding(nil), grammar.WithMaxErrors(1), grammar.WithReuse())...)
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
