package edit

import (
	"strings"

	"github.com/sexprc/sexprc/internal/reader/scan"
	"github.com/sexprc/sexprc/internal/reader/source"
)

// An openList is one whose closing bracket has not been written yet.
type openList struct {
	// bracket and latest are the offsets in out of its bracket and its latest item.
	bracket, latest int
	items           int
}

// A checkpoint is the state of a writer before a run of marks and opening brackets.
type checkpoint struct {
	offset, depth int
	last          scan.Token
	count         tokenCount
}

// note keeps track of the open lists, given the next token of out.
func (w *writer) note(t scan.Token) {
	switch depth := len(w.lists); {
	case scan.Closers.Has(t.Kind):
		w.lists = w.lists[:max(depth-1, 0)]
	case scan.Trivia.Has(t.Kind) || scan.Prefixes.Has(w.last.Kind):
	default:
		if !scan.Openers.Has(w.last.Kind) {
			w.beforeOpeners = checkpoint{offset: t.Start, depth: depth, last: w.last, count: w.count}
		}
		if depth > 0 {
			w.lists[depth-1].latest = t.Start
			w.lists[depth-1].items++
		}
	}
	if scan.Openers.Has(t.Kind) {
		w.lists = append(w.lists, openList{bracket: t.Start, latest: t.End})
	}
	w.last = t
	w.count.add(t)
}

// afterOpener reports whether what comes next is the head of a list.
func (w *writer) afterOpener() bool { return scan.Openers.Has(w.last.Kind) && len(w.out) == w.last.End }

// takeBackOpeners removes the marks and opening brackets that out ends with.
func (w *writer) takeBackOpeners() string {
	c := w.beforeOpeners
	openers := string(w.out[c.offset:])
	w.out, w.lists, w.last, w.count, w.copied = w.out[:c.offset], w.lists[:c.depth], c.last, c.count, -1
	return openers
}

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

// indentTo returns the blanks that lead to a column, with tabs if like has them.
func indentTo(column int, like string) string {
	if tab := source.Column(0, "\t"); strings.Contains(like, "\t") {
		return strings.Repeat("\t", column/tab) + strings.Repeat(" ", column%tab)
	}
	return strings.Repeat(" ", column)
}

// widest is the column beyond which nothing is lined up. Otherwise the indentation
// of a long line's or a deep datum's parts would grow as the square of its size.
const widest = 1000

// lastLine returns the last line of a text, or "" if that is too long.
func lastLine[Text string | []byte](text Text) string {
	start := len(text)
	for ; start > 0 && !isLineEnd(text[start-1]); start-- {
		if len(text)-start == widest {
			return ""
		}
	}
	return string(text[start:])
}

func (n *node) column() int { return source.Column(0, lastLine(n.text[:n.start])) }

// lineTo returns the line of out that holds an offset, up to there.
func (w *writer) lineTo(offset int) string { return lastLine(w.out[:min(offset, len(w.out))]) }

func (w *writer) columnAt(offset int) int { return source.Column(0, w.lineTo(offset)) }

// indent returns the blanks that the current line starts with.
func (w *writer) indent() string {
	line := w.lineTo(len(w.out))
	return line[:len(line)-len(strings.TrimLeft(line, blanks))]
}

// margin returns the blanks that lead to the current column.
func (w *writer) margin() string { return w.marginAt(len(w.out)) }

func (w *writer) marginAt(offset int) string {
	return strings.Map(func(r rune) rune {
		if r == '\t' {
			return r
		}
		return ' '
	}, w.lineTo(offset))
}
