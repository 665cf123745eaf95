package edit

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/editing/record"
	"github.com/sexprc/sexprc/internal/reader/source"
	"github.com/sexprc/sexprc/lower"
)

// A Document is a file and the edits to it. It is not safe for concurrent use.
type Document struct {
	src     string
	storage source.Form
	// opts read text that is already decoded.
	opts []grammar.Option
	*file
	root *node
	// moved holds the nodes that take comments along.
	moved []*node
	// reformat says that what was formatted is to be so after the edits.
	reformat bool
}

// Parse reads the contents of a file. If it has mistakes, the error is a
// lexer.Diagnostics.
func Parse(src string, opts ...grammar.Option) (*Document, error) {
	data, err := record.Read(src, opts)
	if err != nil {
		return nil, err
	}
	c := config.New(opts...)
	in := source.Whole(src, c)
	if in.Err != nil {
		return nil, in.Err
	}
	f := &file{text: in.Text, base: in.Base(), config: c, data: data.Items}
	return &Document{
		src: src, storage: in.Form, opts: append(slices.Clip(opts), grammar.WithEncoding(nil)),
		file: f, root: &node{file: f, datum: data, end: len(f.text), isRoot: true},
	}, nil
}

// Data returns the top-level data, as they were read. Do not change them.
func (d *Document) Data() []ast.Sexpr { return slices.Clone(d.root.datum.(*ast.Vector).Items) }

// Root returns a vector of the top-level data, which stands for the whole file
// in [Document.Append], [Document.Update], ast.Field and codec.Decode.
func (d *Document) Root() ast.Sexpr { return d.root.datum }

// Replace puts a datum in the place of an old one.
func (d *Document) Replace(old, with ast.Sexpr) error {
	return d.apply(record.Change{Op: record.Replace, At: old, Items: []ast.Sexpr{with}})
}

// InsertAfter puts data after an item of a list or of the file. Those of one
// call share a line, as a keyword and its value should.
func (d *Document) InsertAfter(item ast.Sexpr, data ...ast.Sexpr) error {
	return d.apply(record.Change{Op: record.InsertAfter, At: item, Items: data})
}

// Append is like [Document.InsertAfter] for the end of a list, a vector, a map
// or [Document.Root], which may be empty.
func (d *Document) Append(list ast.Sexpr, data ...ast.Sexpr) error {
	return d.apply(record.Change{Op: record.Append, At: list, Items: data})
}

// Delete removes an item of a list or of the file, and its line if nothing else
// is on it. Comments beside it stay.
func (d *Document) Delete(item ast.Sexpr) error {
	return d.apply(record.Change{Op: record.Delete, At: item})
}

// Bytes returns the file with the edits made, once it has read the result
// without a mistake.
func (d *Document) Bytes() ([]byte, error) {
	if !d.root.touched {
		return []byte(d.src), nil
	}
	name := cmp.Or(d.config.Filename, "the file")
	if d.storage.Encoding != nil {
		if original, err := d.storage.Encode([]byte(d.text)); err != nil || string(original) != d.src {
			return nil, errors.New(name + " holds bytes that its encoding cannot write back as they were")
		}
	}
	w := newWriter(d.file, d.moved, d.opts)
	w.node(d.root)
	w.endLine()
	edited := grammar.WithFilename(strings.TrimSpace(d.config.Filename + " (edited)"))
	if _, err := lower.ReadSexprs(string(w.out), append(slices.Clip(d.opts), edited)...); err != nil {
		return nil, err
	}
	if !w.keptTokens() {
		return nil, errors.New(name + " cannot be edited so: new text would run into a comment or a string, or become one")
	}
	if d.reformat {
		w.out = []byte(w.reformatted())
	}
	out, err := d.storage.Encode(w.out)
	if err != nil {
		return nil, fmt.Errorf("the encoding of %s cannot hold the new text: %w", name, err)
	}
	return out, nil
}
