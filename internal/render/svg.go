package render

import (
	"cmp"
	"fmt"
	"html"

	"github.com/sexprc/sexprc/ast"
)

// DefaultBoxes is the default for [Options.MaxBoxes].
const DefaultBoxes = 50_000

// A picture draws all of its nodes in one SVG document, each below the last. The
// document starts with its size, so nothing is written until the end.
//
// It has no style sheet, since a page that shows it may forbid those. Its colours
// are attributes, which that page's own rules overrule.
type picture struct {
	*buffer
	body []byte
	// width and height are those of all that is drawn, and origin is the y of the
	// first row of the current node.
	width, height, origin int
	boxes                 int
	isCut                 bool
}

func (p *picture) write(n Node) {
	if p.isFull() {
		return
	}
	if p.origin = cellSize / 2; p.height > 0 {
		p.origin += p.height + 2*margin
	}
	p.add(`<g transform="translate(0 %d)">`+"\n", p.origin)
	if datum, ok := n.(ast.Sexpr); ok {
		boxesAndPointers(datum, p, p.Positions)
	} else {
		p.tree(n)
	}
	p.add("</g>\n")
}

// finish writes the document.
func (p *picture) finish() {
	if p.isCut {
		notice := fmt.Sprintf("The drawing is cut short after %d boxes.", p.limit())
		p.add(`<text y="%d" text-anchor="start">%s</text>`+"\n", p.height+2*margin, notice)
		p.width, p.height = max(p.width, len(notice)*charWidth), p.height+2*margin
	}
	width, height := p.width+2*margin, p.height+2*margin
	p.buf = fmt.Appendf(p.buf, `<svg xmlns="http://www.w3.org/2000/svg" xml:space="preserve" width="%d" height="%d" viewBox="-%d -%[3]d %[1]d %[2]d"`+
		` font-family="monospace" font-size="14" text-anchor="middle" fill="currentColor">`+"\n"+
		`<rect class="paper" x="-%[3]d" y="-%[3]d" width="%[1]d" height="%[2]d" fill="white"/>`+"\n", width, height, margin)
	p.buf, p.body = append(p.buf, p.body...), nil
	p.put("</svg>\n")
}

func (p *picture) add(format string, args ...any) { p.body = fmt.Appendf(p.body, format, args...) }

func (p *picture) limit() int { return cmp.Or(p.MaxBoxes, DefaultBoxes) }

func (p *picture) isFull() bool {
	p.isCut = p.boxes >= p.limit()
	return p.isCut
}

// The attributes of a line, and of one with dashes.
const (
	stroke = `fill="none" stroke="currentColor"`
	dashes = ` stroke-dasharray="4 3"`
)

func (p *picture) draw(b *box) {
	p.boxes++
	p.width, p.height = max(p.width, b.right()), max(p.height, p.origin+b.bottom())
	class, shape, more := "label", ` rx="6"`, ""
	if b.isPair {
		class, shape = "pair", ""
	} else if b.dashed {
		shape += dashes
	}
	if p.Attributes != nil {
		more = " " + p.Attributes(b.node)
	}
	p.add(`<g class="%s"%s><rect x="%d" y="%d" width="%d" height="%d"%s %s/>`, class, more, b.left(), b.top(), b.width, b.height, shape, stroke)
	if b.isLast {
		p.add(`<path d="M%d %dv%dl%[3]d -%[3]d" %s/>`, b.x, b.top(), cellSize, stroke)
	} else if b.isPair {
		p.add(`<path d="M%d %dv%d" %s/>`, b.x, b.top(), cellSize, stroke)
	}
	for i, line := range b.lines {
		p.add(`<text x="%d" y="%d">%s</text>`, b.x, b.top()+(i+1)*lineHeight, html.EscapeString(line))
	}
	p.add("</g>\n")
}

// The heads of arrows, as paths from their tips.
const (
	headDown  = "l-3.5 -8h7z"
	headRight = "l-8 -3.5v7z"
	headLeft  = "l8 -3.5v7z"
)

func (p *picture) link(kind linkKind, from, to *box, name string) {
	switch kind {
	case carLink:
		p.add(`<circle cx="%d" cy="%d" r="3"/>`, from.entry(), from.y)
		p.arrow(fmt.Sprintf("M%d %dV%d", from.entry(), from.y, to.top()), "", to.entry(), to.top(), headDown)
	case cdrLink:
		p.add(`<circle cx="%d" cy="%d" r="3"/>`, from.x+cellSize/2, from.y)
		p.arrow(fmt.Sprintf("M%d %dH%d", from.x+cellSize/2, from.y, to.left()), "", to.left(), from.y, headRight)
	case partLink:
		if bend := to.entry() - from.x; isSlight(bend) {
			from.lean = bend
		}
		p.caption(name, to.entry()+gap/2, to.top()-gap, "start")
		p.arrow(elbow(from, to, to.top()), "", to.entry(), to.top(), headDown)
	case tagLink:
		p.reference(from, to)
	}
}

// reference goes round its own column, into the side of the tag that faces it.
func (p *picture) reference(from, to *box) {
	turn, end, head := from.right()+gap/2, to.right(), headLeft
	if to.left() > turn {
		end, head = to.left(), headRight
	} else {
		turn = max(turn, end+gap)
	}
	p.width = max(p.width, turn)
	p.arrow(fmt.Sprintf("M%d %dH%dV%dH%d", from.right(), from.y, turn, to.y, end), dashes, end, to.y, head)
}

func (p *picture) arrow(path, style string, x, y int, head string) {
	p.add(`<path d="%s" %s%s/><path d="M%d %d%s"/>`+"\n", path, stroke, style, x, y, head)
}

// isSlight reports whether a bend in a line is so small as to look like a flaw.
func isSlight(bend int) bool { return -gap < bend && bend < gap }

// elbow returns the path down from a box, across, and down to y above another.
func elbow(from, to *box, y int) string {
	return fmt.Sprintf("M%d %dv%dH%dV%d", from.x+from.lean, from.bottom(), gap, to.entry(), y)
}

func (p *picture) caption(text string, x, y int, anchor string) {
	if text != "" {
		p.add(`<text class="caption" x="%d" y="%d" font-size="11" text-anchor="%s">%s</text>`, x, y, anchor, html.EscapeString(text))
	}
}
