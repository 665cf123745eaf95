package render

import (
	"io"
	"strings"

	"github.com/sexprc/sexprc/ast"
)

// A buffer holds output on its way, and knows how deep it is indented.
type buffer struct {
	Options
	out io.Writer
	buf []byte
	err error
	// flushed counts the bytes before buf.
	flushed int

	depth int
}

// Line writes a line of text.
func (w *buffer) Line(text string) {
	w.put(text)
	w.endLine()
}

// Flush writes what is buffered, and returns the first error of output.
func (w *buffer) Flush() error {
	if w.err == nil && len(w.buf) > 0 {
		_, w.err = w.out.Write(w.buf)
	}
	w.buf, w.flushed = w.buf[:0], w.flushed+len(w.buf)
	return w.err
}

func (w *buffer) offset() int { return w.flushed + len(w.buf) }

// locate says that the output since an offset stands for n.
func (w *buffer) locate(n Node, from int) {
	if w.Locate != nil {
		w.Locate(n, from, w.offset())
	}
}

// Err returns the first error of output so far.
func (w *buffer) Err() error { return w.err }

// spill keeps the buffer small within a large value.
func (w *buffer) spill() {
	if len(w.buf) >= 60<<10 {
		_ = w.Flush() // the error stays in w.err
	}
}

func (w *buffer) put(text string) { w.buf = append(w.buf, text...) }

func (w *buffer) endLine() {
	w.put("\n")
	w.spill()
}

// deepest is the level past which output is indented no further, so that its
// size stays in line with the input's.
const deepest = 100

var indentation = "\n" + strings.Repeat("  ", deepest)

// newline starts an indented line, unless the output is compact.
func (w *buffer) newline() {
	if w.spill(); !w.Compact {
		w.put(indentation[:1+2*min(w.depth, deepest)])
	}
}

func (w *buffer) open(bracket byte) {
	w.buf = append(w.buf, bracket)
	w.depth++
}

func (w *buffer) close(bracket byte) {
	if w.depth--; !w.Compact {
		w.newline()
	}
	w.buf = append(w.buf, bracket)
}

// element starts the element or the member with the given index.
func (w *buffer) element(index int) {
	if index > 0 {
		w.buf = append(w.buf, ',')
	}
	w.newline()
}

// pairs writes a list as nested calls, without recursing along it.
func (w *buffer) pairs(list ast.Sexpr, constructor string, write func(ast.Sexpr)) {
	count := 0
	for item := range ast.Items(list) {
		w.put(constructor)
		write(item)
		w.separate(1, ", ")
		count++
	}
	write(ast.Tail(list))
	for range count {
		w.separate(1, ")")
	}
}

func (w *buffer) separate(index int, separator string) {
	if w.spill(); index > 0 {
		w.put(separator)
	}
}
