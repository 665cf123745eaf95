package lang

import (
	"errors"
	"io"
	"iter"
	"slices"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/diag"
	"github.com/sexprc/sexprc/internal/reader/source"
	"github.com/sexprc/sexprc/lexer"
)

// Nodes is a stream of top-level nodes and of the errors between them.
type Nodes = iter.Seq2[Node, error]

// Then passes each datum through a lowering. The errors of both count towards
// one limit.
func Then(data iter.Seq2[ast.Sexpr, error], step func(ast.Sexpr) (Node, error), maxErrors int) Nodes {
	return func(yield func(Node, error) bool) {
		mistakes := diag.Collector{Limit: maxErrors}
		for datum, err := range data {
			var node Node
			if err == nil {
				node, err = step(datum)
			}
			more := true
			if err != nil {
				if d := (*lexer.Diagnostic)(nil); errors.As(err, &d) {
					more = mistakes.Pass(d)
				}
			}
			if !yield(node, err) || !more {
				return
			}
		}
	}
}

// One is like lower.Stream for input that must hold exactly one datum.
func One(r io.Reader, opts ...grammar.Option) iter.Seq2[ast.Sexpr, error] {
	return whole(r, func(src string) ([]ast.Sexpr, error) {
		datum, err := lowering.ReadOne(src, opts...)
		if err != nil {
			return nil, err
		}
		return []ast.Sexpr{datum}, nil
	})
}

// Forms yields the parse tree of each top-level datum and #; comment.
func Forms(r io.Reader, opts ...grammar.Option) Nodes {
	return whole(r, func(src string) (forms []Node, err error) {
		file, err := grammar.Parse("", src, opts...)
		if file == nil {
			return nil, err
		}
		for _, item := range file.Items {
			forms = append(forms, item)
		}
		for _, comment := range file.Comments {
			forms = append(forms, comment)
		}
		slices.SortFunc(forms, func(a, b Node) int { return a.Span().Start().Offset - b.Span().Start().Offset })
		return forms, err
	})
}

// Tokens yields the tokens of r.
func Tokens(r io.Reader, opts ...grammar.Option) Nodes {
	return func(yield func(Node, error) bool) {
		for token, err := range grammar.Tokens(r, opts...) {
			if !yield(token, err) {
				return
			}
		}
	}
}

// whole yields what read makes of all of r, and then each of its errors.
func whole[T Node](r io.Reader, read func(src string) ([]T, error)) iter.Seq2[T, error] {
	return func(yield func(T, error) bool) {
		var nodes []T
		src, err := source.ReadAll(r)
		if err == nil {
			nodes, err = read(src)
		}
		for _, node := range nodes {
			if !yield(node, nil) {
				return
			}
		}
		var none T
		var list lexer.Diagnostics
		if !errors.As(err, &list) && err != nil {
			yield(none, err)
		}
		for _, d := range list {
			if !yield(none, d) {
				return
			}
		}
	}
}
