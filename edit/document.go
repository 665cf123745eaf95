package edit

import (
	"slices"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/editing/record"
	"github.com/sexprc/sexprc/internal/reader/source"
)

// A Document is a file and the edits to it. It is not safe for concurrent use.
type Document struct {
	src     string
	storage source.Form
	// opts read text that is already decoded.
	opts []grammar.Option
	*file
	root *node
	rewriting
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
