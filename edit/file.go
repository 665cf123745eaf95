package edit

import (
	"sort"
	"strings"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/editing/comments"
	"github.com/sexprc/sexprc/internal/reader/scan"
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
	// lineEnds holds their offsets and then that of the end, once spansLines has been called.
	lineEnds []int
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
	if n.lineEnds == nil {
		for i := range len(n.text) {
			if isLineEnd(n.text[i]) {
				n.lineEnds = append(n.lineEnds, i)
			}
		}
		n.lineEnds = append(n.lineEnds, len(n.text))
	}
	return n.lineEnds[sort.SearchInts(n.lineEnds, n.start)] < n.end
}

// tokens calls visit with those of a text, which may start within a line.
func (f *file) tokens(text string, beginsLine bool, visit func(scan.Token)) {
	d, shift := f.config.Dialect, 0
	word := strings.TrimLeft(text, " \t\r\n")
	if word == "" {
		return
	}
	end := len(strings.TrimRight(text, whiteSpace))
	if !beginsLine && scan.DependsOnLine(d, word) {
		text, shift = "("+text, 1
	}
	s := f.scanner(text)
	for t := range s.All() {
		if t.Start >= shift && t.Kind != scan.Separator {
			visit(scan.Token{Kind: t.Kind, Start: t.Start - shift, End: t.End - shift})
		}
		if t.End >= end+shift {
			break // the end of a text is slow to find
		}
	}
	f.idle = s
}

// scanner returns one for a text. Whoever has done with it may make it idle.
func (f *file) scanner(text string) *scan.Scanner {
	s := f.idle
	if f.idle = nil; s == nil {
		return scan.Over(f.config.Dialect, text)
	}
	s.Reset(text)
	return s
}

// comments returns those of the whole file, with their owners.
func (f *file) comments() comments.List {
	if !f.scanned {
		f.owned, f.scanned = comments.Find(f.config.Dialect, f.text, f.base, f.data), true
	}
	return f.owned
}

// hasComments reports whether there are any between two data.
func (f *file) hasComments(from, to int) bool {
	gap := f.text[from:to]
	return strings.Trim(gap, whiteSpace+"()") != "" && len(comments.Scan(f.config.Dialect, gap)) > 0
}

// topOf returns where a node starts, with the comments above it.
func (f *file) topOf(n *node) int {
	if above, _ := f.comments().Around(n.start, n.end); len(above) > 0 {
		return above[0].Start
	}
	return n.start
}
