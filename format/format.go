// Package format lays source out as the users of its dialect do.
//
// It changes only white space. Like gofmt, it keeps the line breaks that the
// author made between items, since they carry meaning that no rule can see, and
// adds breaks where a line would be too long: see [DefaultWidth]. KiCad's files get the one layout
// that KiCad gives them.
//
// The layout may improve between releases. Data and comments never change, and
// formatting twice changes nothing more.
package format

import (
	"io"
	"slices"
	"strings"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/layout"
	"github.com/sexprc/sexprc/lexer"
)

// Source lays out the contents of a file, keeping its encoding and its line
// ends. If the file has mistakes, the error is a [lexer.Diagnostics].
func Source(src string, opts ...grammar.Option) (string, error) {
	var out strings.Builder
	out.Grow(len(src) + len(src)/8)
	if err := Stream(&out, strings.NewReader(src), opts...); err != nil {
		return "", err
	}
	return out.String(), nil
}

// Datum lays out what [ast.Print] gives for x. The text is UTF-8, and has no
// line end after it.
func Datum(x ast.Sexpr, opts ...grammar.Option) (string, error) {
	text, err := ast.Print(x, lexer.Dialect(config.New(opts...).Dialect.Number()))
	if err != nil {
		return "", err
	}
	text, err = Source(text+"\n", append(slices.Clip(opts), asBuilt)...)
	return strings.TrimSuffix(text, "\n"), err
}

// Stream is like [Source], from r to w, in memory that follows the largest
// datum. It writes as it reads, so after an error w has only a part of the file.
func Stream(w io.Writer, r io.Reader, opts ...grammar.Option) error {
	c := config.New(opts...)
	if err := layout.Validate(c); err != nil {
		return err
	}
	f, err := open(w, r, c)
	if err != nil {
		return err
	}

	o := layout.NewWriter(f.out, c, len(f.mark))
	if err := f.vouch(o, append(slices.Clip(opts), f.decoded)); err != nil {
		return err
	}
	if err := o.Finish(); err != nil {
		return err
	}
	return f.close()
}
