package edit

import (
	"strings"

	"github.com/sexprc/sexprc/internal/editing/comments"
	"github.com/sexprc/sexprc/internal/reader/scan"
)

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
