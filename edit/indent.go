package edit

import (
	"strings"

	"github.com/sexprc/sexprc/internal/reader/scan"
	"github.com/sexprc/sexprc/internal/reader/source"
)

// itemMargin returns the blanks for an item that is forced onto a new line.
func (w *writer) itemMargin() string {
	if len(w.lists) == 0 {
		return ""
	}
	l := w.lists[len(w.lists)-1]
	margin := w.marginAt(l.latest)
	if isCall := l.items == 1 && w.out[l.bracket] == '(' && w.out[min(l.latest, len(w.out)-1)] != '('; isCall {
		margin += " "
	}
	return margin
}

// moveNode writes a node with its comments, and shifts its lines as far as its
// start has moved.
func (w *writer) moveNode(p piece) {
	n, outer := p.node, w.shift
	switch p.kind {
	case rewritten:
		w.writeAbove(w.claim(n.above), true)
	case moved:
		w.writeLines(w.claim(n.above), true) // the first element of a slice is no head
	default:
	}
	if len(w.waiting) > 0 {
		w.breakLine()
	}
	if n.spansLines() {
		w.shift = w.columnAt(len(w.out)) - n.column()
	}
	if p.kind == inside {
		w.inside(n)
	} else {
		w.node(n)
		w.writeBeside(w.claim(n.beside))
	}
	w.shift = outer
}

// gapBetween returns the white space between a node and the one before it, which
// has just been written in a new list.
func (w *writer) gapBetween(before, n *node) string {
	gap := w.text[before.end:n.start]
	if !hasLineEnd(gap) && !w.hasComments(before.end, n.start) {
		return gap
	}
	if !w.beginsLine(n.start) {
		return " "
	}
	lineEnds := w.newline
	if w.followsEmptyLine(w.topOf(n)) {
		lineEnds += w.newline
	}
	if len(w.lists) == 0 {
		return lineEnds
	}
	l := w.lists[len(w.lists)-1]
	indent, _ := w.indentAt(n.start)
	column := max(w.columnAt(l.latest)+n.column()-before.column(), w.columnAt(l.bracket)+1)
	comma := strings.TrimRight(w.text[before.end:w.skipBlanks(before.end)], blanks)
	return comma + lineEnds + indentTo(column, indent)
}

// shiftLines shifts the lines of a part of the file, but none within a token.
func (w *writer) shiftLines(from, to int) string {
	var out strings.Builder
	done := from
	shift := func(at int, isComment bool) {
		indent, begins := w.indentAt(at)
		// A comment in the first column is a heading, or code that was commented out.
		if start := at - len(indent); begins && start >= done && at > from && (indent != "" || !isComment) {
			out.WriteString(w.text[done:start] + w.shifted(indent))
			done = at
		}
	}
	w.tokens(w.text[from:to], w.beginsLine(from), func(t scan.Token) { shift(from+t.Start, t.Kind == scan.LineComment) })
	if w.skipSpaceAt(to) == to {
		shift(to, false)
	}
	return out.String() + w.text[done:to]
}

func (w *writer) shifted(indent string) string {
	if w.shift == 0 {
		return indent
	}
	return indentTo(max(source.Column(0, indent)+w.shift, 0), indent)
}
