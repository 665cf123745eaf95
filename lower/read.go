package lower

import (
	"errors"
	"io"
	"iter"
	"slices"
	"strings"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/course/lang"
	"github.com/sexprc/sexprc/internal/diag"
	"github.com/sexprc/sexprc/internal/reader/source"
	"github.com/sexprc/sexprc/internal/reader/spans"
	"github.com/sexprc/sexprc/lexer"
)

// An Option sets the file name, the dialect, the encoding or a limit. Package
// grammar has them: grammar.WithDialect(lexer.Scheme), for one.
type Option = grammar.Option

// Stream reads the data in r, one at a time.
//
// It yields each as soon as it is complete, and needs memory only for the
// largest. A datum that you keep holds on to its own text and nodes and to a
// few hundred kilobytes around them. If you keep none, add grammar.WithReuse.
//
// It yields each mistake as a *[lexer.Diagnostic], in place of the datum that
// has it, and carries on up to the error limit. An error from r comes last.
func Stream(r io.Reader, opts ...Option) iter.Seq2[ast.Sexpr, error] {
	return func(yield func(ast.Sexpr, error) bool) {
		c := config.New(opts...)
		if rest := streamPieces(r, c, opts, yield); rest != nil {
			newBuilder(c).read(rest, opts, yield)
		}
	}
}

func (b *builder) read(r io.Reader, opts []Option, yield func(ast.Sexpr, error) bool) {
	grammar.Reduce(r, b, opts...)(func(_ ast.Span, err error) bool {
		if err != nil {
			return yield(nil, err)
		}
		if b.config.Course != "" {
			return yield(lang.Language(b.config.Course).Respell(b.result), nil)
		}
		return yield(b.result, nil)
	})
}

// ReadSexprs reads all the data in src. They share memory with src and with
// each other, so to keep a few data of a large input, use [Stream].
//
// After a mistake it carries on. The error is then a [lexer.Diagnostics], and
// the data are those that had none.
func ReadSexprs(src string, opts ...Option) ([]ast.Sexpr, error) {
	// What the callback captures goes to the heap, so it is kept small and together.
	var got struct {
		data     []ast.Sexpr
		mistakes lexer.Diagnostics
		failure  error
	}
	c := config.New(opts...)
	if c.Reuse {
		c.Reuse, opts = false, append(slices.Clip(opts), func(c *config.Config) { c.Reuse = false })
	}
	b, length := newBuilder(c), len(src)
	b.Generation = 4 << 20 // the data are kept together, so large slabs cost nothing
	b.read(strings.NewReader(src), opts, func(datum ast.Sexpr, err error) bool {
		if err == nil {
			got.data = append(got.data, datum)
			end := spans.End(datum.Span())
			b.Stock(end, length-end)
		} else if d := diagnosticOf(err); d != nil {
			got.mistakes = append(got.mistakes, d)
		} else {
			got.failure = err
		}
		return true
	})
	if got.mistakes != nil {
		return got.data, got.mistakes
	}
	return got.data, got.failure
}

// ReadSexpr reads src, which must hold exactly one datum. If it has mistakes,
// the error is a [lexer.Diagnostics].
func ReadSexpr(src string, opts ...Option) (ast.Sexpr, error) {
	data, err := ReadSexprs(src, opts...)
	switch {
	case err != nil:
		return nil, err
	case len(data) > 1:
		return nil, lexer.Diagnostics{diag.ExtraDatum.At(data[1].Span(), "expected only one datum, found a second")}
	case len(data) == 0:
		in := source.Whole(src, config.New(opts...))
		d := diag.MissingDatum.At(spans.Between(in.Anchor, in.End(), in.End()), "expected a datum, but the input has none")
		d.Incomplete = true
		return nil, lexer.Diagnostics{d}
	}
	return data[0], nil
}

// Tree lowers a node from grammar.Parse, or one that a grammar.Parser has
// captured, with the options that it was parsed with. If it has mistakes, the
// error is a [lexer.Diagnostics].
func Tree(node *grammar.Sexpr) (ast.Sexpr, error) {
	if node == nil || node.Span().IsZero() {
		return nil, errors.New("lower.Tree needs a node from grammar.Parse or a grammar.Parser")
	}
	b := newBuilder(spans.Config(node.Span()))
	if mistakes := node.Reduce(b); len(mistakes) > 0 {
		return nil, mistakes
	}
	return b.result, nil
}

// diagnosticOf returns the first diagnostic in err, or nil.
func diagnosticOf(err error) *lexer.Diagnostic {
	var d *lexer.Diagnostic
	errors.As(err, &d)
	return d
}
