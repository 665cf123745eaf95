// Package format lays source out with Lisp's customary indentation.
//
// It changes only white space. Like gofmt, it keeps the line breaks that the
// author made between items, since they carry meaning that no rule can see, and
// adds breaks where a line would be too long.
package format

import (
	"errors"
	"slices"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/reader/source"
	"github.com/sexprc/sexprc/internal/reader/spans"
	"github.com/sexprc/sexprc/lower"
)

// DefaultWidth is the default for --width.
const DefaultWidth = 80

// Source formats the contents of a file, keeping its encoding and its kind of
// line end. It refuses a file that has mistakes, and checks that the result
// reads as the same data.
func Source(src string, width int, opts ...grammar.Option) (string, error) {
	before, err := lower.ReadSexprs(src, opts...)
	if err != nil {
		return "", err
	}
	c := config.New(opts...)
	in := source.Whole(src, c)
	if original, err := in.Encode([]byte(in.Text)); in.Encoding != nil && (err != nil || string(original) != src) {
		return "", spans.Between(in.Anchor, 0, 0).Errorf("this file holds bytes that its encoding cannot write back as they were")
	}

	p := printer{width: width, lineEnd: lineEndOf(in.Text, c.Dialect), plain: c.Dialect.Untyped}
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
