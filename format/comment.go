package format

import "strings"

// A remark is the latest comment that followed code on its line.
type remark struct {
	// index is that of the comment, or of the last one that continues it.
	index int
	// from is the column in which it stood, and to that in which it stands.
	from, to int
	line     int
	padded   bool
}

// spaceRemark prints the gap between code and a comment. One that was set out
// in a column stays there, or moves with the comment above it.
func (p *printer) spaceRemark(i int) {
	t, space := &p.tokens[i], p.spaceBefore(i)
	from, padded := int(t.column), t.gap == pad
	if !padded {
		space = " "
	}
	asWritten, _ := pass(space, p.column)
	to := asWritten
	switch above := p.remark; {
	case above.index > 0 && above.from == from && p.lines-above.line <= nearby && (padded || above.padded):
		to = above.to
	case padded && p.indented && from <= p.width:
		to = from
	}
	if to == asWritten {
		p.copySpace(space)
	} else {
		p.indent(max(to, p.column+1))
	}
	p.remark = remark{index: i, from: from, to: p.column, line: p.lines, padded: padded}
}

// commentMargin returns the column for a comment that has a line to itself,
// where code would start at margin.
func (p *printer) commentMargin(i, margin int) int {
	const remarkColumn = 32 // editors put a comment with one semicolon here or further right
	t, text := &p.tokens[i], p.textOf(i)
	switch column := int(t.column); {
	case p.remark.index == i-1 && i > 1 && t.breaks == 1 && column == p.remark.from:
		p.remark.index, p.remark.line = i, p.lines+1
		return p.remark.to
	case column == 0 && (p.indented || strings.HasPrefix(text, ";;;")):
		return 0 // a heading, or code that was commented out line by line
	case column >= max(margin, remarkColumn) && !strings.HasPrefix(text, ";;"):
		return column
	case column > 0 && margin == 0 && (strings.HasPrefix(text, ";;;###") || strings.HasPrefix(text, "#!")):
		return column // in the first column it would be an order, to Emacs or to the system
	}
	return margin
}
