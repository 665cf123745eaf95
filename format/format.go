// Package format lays source out with Lisp's customary indentation.
//
// It changes only white space. Like gofmt, it keeps the line breaks that the
// author made between items, since they carry meaning that no rule can see, and
// adds breaks where a line would be too long.
package format

import (
	"cmp"
	"errors"
	"io"
	"slices"
	"strings"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/reader/source"
	"github.com/sexprc/sexprc/internal/reader/spans"
	"github.com/sexprc/sexprc/lexer"
	"github.com/sexprc/sexprc/lower"
)

// Datum lays out a value, and ends with no line end.
func Datum(x ast.Sexpr, opts ...grammar.Option) (string, error) {
	text, err := ast.Print(x, lexer.Dialect(config.New(opts...).Dialect.Number()))
	if err != nil {
		return "", err
	}
	text, err = Source(text, append(slices.Clip(opts), grammar.WithEncoding(nil))...)
	return strings.TrimSuffix(text, "\n"), err
}

// Stream is like [Source], from r to w. After an error, what it has written is
// only a part of the file.
func Stream(w io.Writer, r io.Reader, opts ...grammar.Option) error {
	text, err := source.ReadAll(r)
	if err != nil {
		return err
	}
	if text, err = Source(text, opts...); err != nil {
		return err
	}
	_, err = io.WriteString(w, text)
	return err
}

// Source formats the contents of a file, keeping its encoding and its kind of
// line end. It refuses a file that has mistakes, and checks that the result
// reads as the same data.
func Source(src string, opts ...grammar.Option) (string, error) {
	before, err := lower.ReadSexprs(src, opts...)
	if err != nil {
		return "", err
	}
	c := config.New(opts...)
	in := source.Whole(src, c)
	if original, err := in.Encode([]byte(in.Text)); in.Encoding != nil && (err != nil || string(original) != src) {
		return "", spans.Between(in.Anchor, 0, 0).Errorf("this file holds bytes that its encoding cannot write back as they were")
	}

	p := printer{width: cmp.Or(c.Width, DefaultWidth), indents: c.Indents, lineEnd: lineEndOf(in.Text, c.Dialect), plain: c.Dialect.Untyped}
	if err := outline(in.Text, c, p.topLevel); err != nil {
		return "", err
	}
	formatted, err := in.Encode(p.finish())
	if err != nil {
		return "", err
	}

	result := string(formatted)
	if result != src {
		// Indentation may have made a datum longer than the size limit.
		after, err := lower.ReadSexprs(result, append(slices.Clip(opts), grammar.WithMaxDatumSize(config.HighestDatumSize))...)
		if err != nil || !slices.EqualFunc(before, after, ast.Equal) {
			return "", errors.New(c.Filename + ": formatting would change the data; this is a bug in sexprc")
		}
	}
	return result, nil
}
