package format

import (
	"strings"

	"github.com/sexprc/sexprc/internal/reader/scan"
	"github.com/sexprc/sexprc/internal/reader/source"
)

type printer struct {
	width   int
	lineEnd string
	plain   bool
	indents map[string]int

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
	if p.last != nil && p.last.kind != scan.Trailer {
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
	l := &layout{list: b, start: start, fits: fits, style: style{header: len(b.items), indent: min(len(b.text), bodyIndent)}}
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
		l.context = c
		p.items(l)
		return
	}
	if c.closers++; !fits {
		l.style = p.styleOf(b, c.quoted)
	}
	l.context = c
	indent := p.items(l)
	if len(b.items) > 0 && b.items[len(b.items)-1].endsLine() {
		p.newline(&box{}, indent)
	}
	p.put(b.kind.Closer().Bracket())
}

func (p *printer) fits(b *box, column int, c context) bool {
	return !b.broken && column+b.flat+c.closers <= p.width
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
