package edit

import (
	"strings"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/editing/comments"
	"github.com/sexprc/sexprc/internal/reader/scan"
	"github.com/sexprc/sexprc/internal/reader/source"
)

// A file is decoded text, and what can be asked of its layout.
type file struct {
	text string
	// base is the offset that spans give to the start of text.
	base   int
	config *config.Config
	data   []ast.Sexpr
	// owned is the answer of comments, once scanned is set.
	owned   comments.List
	scanned bool
	// idle is a scanner to use again.
	idle *scan.Scanner
	// lines is nil until spansLines needs it.
	lines source.LineStarts
}

const (
	blanks     = " \t"
	whiteSpace = " \t\r\n"
)

// lineEnd returns the commonest line end.
func (f *file) lineEnd() string {
	feeds, both, returns := strings.Count(f.text, "\n"), strings.Count(f.text, "\r\n"), strings.Count(f.text, "\r")
	switch {
	case 2*both > feeds:
		return "\r\n"
	case feeds == 0 && returns > 0:
		return "\r"
	}
	return "\n"
}

// indentAt returns the blanks before an offset, if they start its line.
func (f *file) indentAt(offset int) (indent string, beginsLine bool) {
	start := offset
	for start > 0 && (f.text[start-1] == ' ' || f.text[start-1] == '\t') {
		start--
	}
	return f.text[start:offset], start == 0 || isLineEnd(f.text[start-1])
}

func (f *file) beginsLine(offset int) bool {
	_, begins := f.indentAt(offset)
	return begins
}

// followsEmptyLine reports whether the line that an offset begins does so.
func (f *file) followsEmptyLine(offset int) bool {
	before := strings.TrimRight(f.text[:offset], blanks)
	above := strings.TrimSuffix(strings.TrimSuffix(before, "\n"), "\r")
	return above != "" && f.beginsLine(len(above))
}

// skipBlanks returns the offset after the blanks, and Clojure's commas, at another.
func (f *file) skipBlanks(offset int) int {
	return len(f.text) - len(strings.TrimLeft(f.text[offset:], f.spacers()))
}

func (f *file) spacers() string {
	if scan.Classify(f.config.Dialect, ",") == scan.Separator {
		return blanks + ","
	}
	return blanks
}

// skipSpaceAt returns the offset after the white space at another.
func (f *file) skipSpaceAt(offset int) int {
	return len(f.text) - len(strings.TrimLeft(f.text[offset:], whiteSpace))
}

// lineEndAt returns the length of the line end at an offset, or 0.
func (f *file) lineEndAt(offset int) int {
	switch {
	case strings.HasPrefix(f.text[offset:], "\r\n"):
		return 2
	case offset < len(f.text) && isLineEnd(f.text[offset]):
		return 1
	}
	return 0
}

func isLineEnd(c byte) bool { return c == '\n' || c == '\r' }

func hasLineEnd(text string) bool { return strings.ContainsAny(text, "\r\n") }

// spansLines reports whether a node has a line end, without a look at all of it.
func (n *node) spansLines() bool {
	if n.end-n.start < widest {
		return hasLineEnd(n.source())
	}
	if n.lines == nil {
		n.lines = source.LinesOf(n.text)
	}
	return n.lines.NumberAt(n.start) < n.lines.NumberAt(n.end)
}
