// Package render writes tokens, parse trees, data and language nodes in the
// output formats of the sexprc command.
package render

import (
	"io"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/ast/l1"
	"github.com/sexprc/sexprc/lexer"
)

// A Node is a token, a production, a datum or a node of a language.
type Node interface{ Span() lexer.Span }

// A Format is a value of --format.
type Format string

// The formats.
const (
	Repr  Format = "repr"
	JSON  Format = "json"
	Sexpr Format = "sexpr"
	Ctor  Format = "ctor"
	Tree  Format = "tree"
	Dot   Format = "dot"
	SVG   Format = "svg"
)

// Options says how to write.
type Options struct {
	Format  Format
	Dialect lexer.Dialect
	// Positions adds spans to every format but sexpr and ctor.
	Positions bool
	// Compact puts each repr or JSON value on one line.
	Compact bool
	// Result wraps each JSON value in the course's Ok.
	Result bool
	// Plain has JSON hold the values of data, without tags.
	Plain bool
	// Scala makes ctor write data as the lists of Scheme--.
	Scala bool

	// MaxBoxes is where an SVG drawing is cut short, or 0 for [DefaultBoxes].
	MaxBoxes int
	// Attributes, if set, returns more XML attributes for a node's box in SVG.
	Attributes func(Node) string
	// Locate, if set, is told which bytes of repr, JSON or tree stand for each
	// node, the inner nodes first.
	Locate func(n Node, from, to int)
}

// A Writer writes nodes to an io.Writer, through a buffer.
type Writer struct {
	buffer
	// format writes one node. It is nil for [Sexpr], which alone can fail.
	format interface{ write(Node) }
}

// NewWriter returns a Writer on out.
func NewWriter(out io.Writer, o Options) *Writer {
	w := &Writer{buffer: buffer{Options: o, out: out}}
	switch b := &w.buffer; o.Format {
	case Repr:
		w.format = &reprWriter{buffer: b}
	case JSON:
		if w.format = (jsonWriter{jsonSyntax{b}}); o.Plain {
			w.format = plainWriter{jsonWriter{jsonSyntax{b}}}
		}
	case Ctor:
		w.format = ctorWriter{b}
	case Tree:
		w.format = treeWriter{b}
	case Dot:
		w.format = &graph{buffer: b}
	case SVG:
		w.format = &picture{buffer: b}
	case Sexpr:
	}
	return w
}

// Write writes one top-level node and a newline. It fails, and writes nothing,
// if the dialect cannot spell the node. See Flush for errors of output.
func (w *Writer) Write(n Node) error {
	if w.format != nil {
		w.format.write(n)
	} else if err := w.source(n); err != nil {
		return err
	}
	if w.Format != SVG {
		w.endLine()
	}
	return nil
}

// Close ends the output, and flushes it. An SVG document is written only now.
func (w *Writer) Close() error {
	if p, ok := w.format.(*picture); ok {
		p.finish()
	}
	return w.Flush()
}

// IsCut reports whether a drawing has left something out, for its size.
func (w *Writer) IsCut() bool {
	p, ok := w.format.(*picture)
	return ok && p.isCut
}

func (w *Writer) source(n Node) (err error) {
	start := len(w.buf)
	if w.buf, err = ast.Append(w.buf, sexprOf(n), w.Dialect); err != nil {
		return err
	}
	if _, headed := n.(*l1.Program); headed {
		w.buf[start+1] = 'L' // as the course spells it, which a dialect that folds case cannot
	}
	return nil
}
