// Package render writes tokens, parse trees, data and language nodes in the
// output formats of the sexprc command.
package render

import (
	"io"
	"strings"

	"github.com/alecthomas/repr"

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
	// Scala makes ctor write data as the lists of Scheme--.
	Scala bool
}

// A Writer writes nodes to an io.Writer, through a buffer.
type Writer struct {
	Options
	out io.Writer
	buf []byte
	err error

	depth int // of indentation
	// leaves prints for the repr format, and symbols keeps what it made of names.
	leaves  *repr.Printer
	symbols map[string]string
}

// NewWriter returns a Writer on out.
func NewWriter(out io.Writer, o Options) *Writer { return &Writer{Options: o, out: out} }

// Write writes one top-level node and a newline. It fails, and writes nothing,
// if the dialect cannot spell the node. See Flush for errors of output.
func (w *Writer) Write(n Node) error {
	switch w.Format {
	case Repr:
		w.reprAny(n)
	case JSON:
		w.jsonResult(n)
	case Sexpr:
		var err error
		start := len(w.buf)
		if w.buf, err = ast.Append(w.buf, sexprOf(n), w.Dialect); err != nil {
			return err
		}
		if _, headed := n.(*l1.Program); headed {
			w.buf[start+1] = 'L' // as the course spells it, which a dialect that folds case cannot
		}
	case Ctor:
		w.ctor(n)
	case Tree:
		w.tree(n)
	case Dot:
		w.dot(n)
	}
	w.endLine()
	return nil
}

// Line writes a line of text.
func (w *Writer) Line(text string) {
	w.put(text)
	w.endLine()
}

// Flush writes what is buffered, and returns the first error of output.
func (w *Writer) Flush() error {
	if w.err == nil && len(w.buf) > 0 {
		_, w.err = w.out.Write(w.buf)
	}
	w.buf = w.buf[:0]
	return w.err
}

// Err returns the first error of output so far.
func (w *Writer) Err() error { return w.err }

// spill keeps the buffer small within a large value.
func (w *Writer) spill() {
	if len(w.buf) >= 60<<10 {
		_ = w.Flush() // the error stays in w.err
	}
}

func (w *Writer) put(text string) { w.buf = append(w.buf, text...) }

func (w *Writer) endLine() {
	w.put("\n")
	w.spill()
}

// deepest is the level past which output is indented no further, so that its
// size stays in line with the input's.
const deepest = 100

var indentation = "\n" + strings.Repeat("  ", deepest)

// newline starts an indented line, unless the output is compact.
func (w *Writer) newline() {
	if w.spill(); !w.Compact {
		w.put(indentation[:1+2*min(w.depth, deepest)])
	}
}
