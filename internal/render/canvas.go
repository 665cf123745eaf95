package render

import (
	"slices"

	"github.com/sexprc/sexprc/internal/reader/source"
)

// The measures of a drawing, in points.
const (
	cellSize   = 26 // of half a pair
	atomHeight = 24
	rowHeight  = 64
	cdrLength  = 28
	gap        = 12
	margin     = 16
	// A character of the font, which is monospace at 14 points, with some to spare.
	charWidth, lineHeight = 9, 17
)

// labelWidth is the most characters in a line of a label.
const labelWidth = 100

// ellipsis is the label of what a full canvas leaves out.
const ellipsis = "…"

// A canvas takes boxes that have their places, and the links between them.
type canvas interface {
	draw(b *box)
	// link joins two boxes that have been drawn. Its name may be empty.
	link(kind linkKind, from, to *box, name string)
	// isFull is asked before more is drawn. What is left is then an ellipsis.
	isFull() bool
}

type linkKind int

const (
	carLink linkKind = iota
	cdrLink
	partLink // from a vector, a mark or a tag down to what it holds
	tagLink  // from a reference to its tag
)

// A box is a pair, or else a label in a frame.
type box struct {
	node Node
	// x and y are its middle, and y grows downwards.
	x, y, width, height int

	lines  []string
	dashed bool
	// isLast says that the cdr of a pair is the empty list.
	isPair, isLast bool
	// The canvas sets id, and lean: how far from the middle the lines down start.
	id   string
	lean int
}

// labelled returns a box that fits a text, and has no place yet.
func labelled(n Node, text string) *box {
	b := &box{node: n, lines: linesOf(text), width: cellSize}
	for _, line := range b.lines {
		b.width = max(b.width, source.Width(line)*charWidth+margin)
	}
	b.height = atomHeight + max(len(b.lines)-1, 0)*lineHeight
	return b
}

func linesOf(label string) (lines []string) {
	for line := range slices.Chunk([]rune(label), labelWidth) {
		lines = append(lines, string(line))
	}
	return lines
}

// moveTo puts the middle of the first line at a point.
func (b *box) moveTo(x, y int) { b.x, b.y = x, y+(b.height-atomHeight)/2 }

func (b *box) left() int   { return b.x - b.width/2 }
func (b *box) right() int  { return b.left() + b.width }
func (b *box) top() int    { return b.y - b.height/2 }
func (b *box) bottom() int { return b.top() + b.height }

// entry returns where an arrow from above arrives: at the car, in a pair.
func (b *box) entry() int {
	if b.isPair {
		return b.x - cellSize/2
	}
	return b.x
}
