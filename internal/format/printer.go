package format

import (
	"slices"
	"strings"

	"github.com/sexprc/sexprc/internal/scan"
	"github.com/sexprc/sexprc/internal/source"
)

type printer struct {
	width   int
	lineEnd string
	plain   bool

	out    []byte
	column int
	lines  int // counts line ends, to tell whether an item took several lines
	// last is the latest top-level box.
	last *box
	// remark is the line comment that ends the latest line, if code precedes it,
	// and remarkColumn is where it now stands.
	remark       *box
	remarkColumn int
}

// A context is what a box has to know of those around it.
type context struct {
	// closers counts the brackets that will follow it on its last line.
	closers int
	quoted  bool
}

func (p *printer) topLevel(b *box) {
	switch last := p.last; {
	case last == nil:
	case b.breaks == 0 && !last.endsLine() && last.kind != scan.Whitespace && (scan.Comments.Has(b.kind) || last.kind == scan.BlockComment):
		p.space(b)
	default:
		p.newline(b, 0)
	}
	p.box(b, context{})
	p.last = b
}

func (p *printer) finish() []byte {
	if p.last != nil {
		p.out = append(p.out, p.lineEnd...)
	}
	return p.out
}

func (p *printer) box(b *box, c context) {
	start, fits := p.column, p.fits(b, p.column, c)
	p.put(b.text)
	if len(b.items) == 0 && !b.isList() {
		return
	}
	l := layout{list: b, start: start, fits: fits, style: style{header: len(b.items), indent: min(len(b.text), bodyIndent)}}
	switch b.kind {
	case scan.HashSemicolon:
		l.indent = 0
	case scan.Quote, scan.HashParen:
		c.quoted = true
	case scan.Backquote, scan.Comma, scan.CommaAt:
		c.quoted = false
	default:
	}
	if !b.isList() {
		p.items(l, c)
		return
	}
	if c.closers++; !fits {
		l.style = p.styleOf(b, c.quoted)
	}
	indent := p.items(l, c)
	if len(b.items) > 0 && b.items[len(b.items)-1].endsLine() {
		p.newline(&box{}, indent)
	}
	p.put(b.kind.Closer().Bracket())
}

func (p *printer) fits(b *box, column int, c context) bool {
	return !b.broken && column+b.flat+c.closers <= p.width
}

// A layout is a box whose items are being printed.
type layout struct {
	style
	list  *box
	start int  // its column
	fits  bool // on one line
	// spread puts each item on a line of its own. It is for a list in which the
	// author has chosen no breaks.
	spread bool
}

// items prints the items of a box, and returns the column of its later lines.
func (p *printer) items(l layout, outer context) int {
	items := l.list.items
	l.spread = !l.fits && !l.filled && !slices.ContainsFunc(items, func(b *box) bool { return b.breaks > 0 || b.endsLine() })
	margin, firstLine := l.start+l.indent, p.lines
	operand, tall := 0, false // tall says that the previous item took several lines
	// Once a line of a filled list has run over, the rest of it is filled anew.
	overran := false
	for i, item := range items {
		c := context{quoted: outer.quoted}
		if i == len(items)-1 {
			c.closers = outer.closers
		}
		inHeader, indent := operand <= l.header, margin
		if l.hasBody && inHeader && operand > 0 {
			indent = l.start + headerIndent
		}
		if overran = overran && item.breaks < 2 && !item.isComment(); overran && p.fits(item, p.column+1, c) {
			item.breaks = 0
		}
		switch {
		case item.breaks > 0 || (i > 0 && items[i-1].endsLine()):
			p.newline(item, indent)
		case i > 0 && !l.fits && p.wantsBreak(l, i, inHeader, tall, c) && indent <= min(p.column, p.width):
			p.newline(item, indent)
			overran = l.filled
		case l.list.spaceBefore(i):
			if p.space(item); i == 1 && l.aligned && p.lines == firstLine && !item.endsLine() {
				margin = p.column
			}
		}
		before := p.lines
		p.box(item, c)
		if tall = p.lines > before; !item.isComment() || i == 0 {
			operand++
		}
	}
	return margin
}

// wantsBreak decides on a gap in which the author made no line break.
func (p *printer) wantsBreak(l layout, i int, inHeader, tall bool, c context) bool {
	item, previous := l.list.items[i], l.list.items[i-1]
	switch {
	case item.endsLine() || previous.kind == scan.Dot || !l.list.isList():
		return false
	case tall:
		return true
	case inHeader && l.aligned && !l.filled:
		return slices.ContainsFunc(l.list.items[i:], func(b *box) bool { return p.isCramped(b, c) })
	case inHeader:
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

// space separates a box from what is before it on the line. A comment that was
// set out in a column stays there if it can.
func (p *printer) space(b *box) {
	pad := 1
	if b.endsLine() {
		if b.padded && b.column+source.Width(b.text) <= p.width {
			pad = max(b.column-p.column, 1)
		}
		p.remark, p.remarkColumn = b, p.column+pad
	}
	p.put(strings.Repeat(" ", pad))
}

// newline starts the line of a box, after the blank lines that it had.
func (p *printer) newline(b *box, indent int) {
	continues := p.remark != nil && b.endsLine() && b.breaks == 1 && b.column == p.remark.column
	switch {
	case continues:
		indent = p.remarkColumn
	case b.endsLine() && b.column == 0 && b.breaks > 0:
		indent = 0 // code that was commented out line by line
	}
	if !continues {
		p.remark = nil
	}
	for range max(b.breaks, 1) {
		p.out = append(p.out, p.lineEnd...)
	}
	// Without a cap, deep nesting would take space quadratic in its depth.
	p.column, p.lines = min(indent, max(2*p.width, 160)), p.lines+1
	for range p.column {
		p.out = append(p.out, ' ')
	}
}

func (p *printer) put(text string) {
	p.out = append(p.out, text...)
	if p.column = source.Column(p.column, text); strings.ContainsAny(text, "\r\n") {
		p.lines++
	}
}
