package format

import (
	"slices"

	"github.com/sexprc/sexprc/internal/reader/scan"
)

// A layout is a box whose items are being printed.
type layout struct {
	style
	context // of its last item
	list    *box
	start   int  // its column
	fits    bool // on one line
	// spread puts each item on a line of its own. It is for a list in which the
	// author has chosen no breaks.
	spread bool

	// operand counts the items so far that are not comments.
	operand int
	// tall says that the previous item took several lines.
	tall bool
	// overran says that a line of a filled list has run over, after which the
	// rest of the list is filled anew.
	overran bool
}

func (l *layout) inHeader() bool { return l.operand <= l.header }

// items prints the items of a box, and returns the column of its later lines.
func (p *printer) items(l *layout) int {
	items := l.list.items
	l.spread = !l.fits && !l.filled && !slices.ContainsFunc(items, func(b *box) bool { return b.breaks > 0 || b.endsLine() })
	margin, firstLine := l.start+l.indent, p.lines
	for i, item := range items {
		c := context{quoted: l.quoted}
		if i == len(items)-1 {
			c = l.context
		}
		if l.hasBody && l.inHeader() && i > 0 {
			p.gap(l, i, l.start+headerIndent, c)
		} else {
			p.gap(l, i, margin, c)
		}
		if i == 1 && l.aligned && p.lines == firstLine && !item.endsLine() {
			margin = p.column
		}
		before := p.lines
		p.box(item, c)
		if l.tall = p.lines > before; !item.isComment() || i == 0 {
			l.operand++
		}
	}
	return margin
}

// gap prints the white space before an item.
func (p *printer) gap(l *layout, i, indent int, c context) {
	item := l.list.items[i]
	if l.overran = l.overran && item.breaks < 2 && !item.isComment(); l.overran && p.fits(item, p.column+1, c) {
		item.breaks = 0
	}
	switch {
	case item.breaks > 0 || (i > 0 && l.list.items[i-1].endsLine()):
		p.newline(item, indent)
	case i > 0 && !l.fits && p.wantsBreak(l, i, c) && indent <= min(p.column, p.width):
		p.newline(item, indent)
		l.overran = l.filled
	case l.list.spaceBefore(i):
		p.space(item)
	}
}

// wantsBreak decides on a gap in which the author made no line break.
func (p *printer) wantsBreak(l *layout, i int, c context) bool {
	item, previous := l.list.items[i], l.list.items[i-1]
	switch {
	case item.endsLine() || previous.kind == scan.Dot || !l.list.isList():
		return false
	case l.tall:
		return true
	case l.inHeader() && l.aligned && !l.filled:
		// All the operands will stand in this column.
		operands := l.list.items[i:]
		return p.isCramped(operands[len(operands)-1], l.context) ||
			slices.ContainsFunc(operands, func(b *box) bool { return p.isCramped(b, context{}) })
	case l.inHeader():
		// The test of a do goes below its variables.
		return p.isCramped(item, c) || (l.spread && i == 2 && l.list.head() == "do")
	}
	if item.kind == scan.Dot {
		c.closers += 1 + l.list.items[i+1].flat
	}
	// A keyword keeps its value, and a record of plain its leading atoms.
	clings := previous.kind == scan.Keyword || previous.text == "=>" || item.text == "..." ||
		(p.plain && !l.hasBody && item.isAtomic() && previous.isAtomic())
	return (l.spread && !clings) || !p.fits(item, p.column+1, c)
}

// isCramped reports whether a box is better off at the start of a new line
// than after a space on this one.
func (p *printer) isCramped(b *box, c context) bool {
	const comfortable = 24
	return p.column+1+min(b.flat, max(b.narrow, comfortable))+max(c.closers, 1) > p.width
}
