package layout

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
func (s *sheet) spaceRemark(i int) {
	t, space := &s.tokens[i], s.spaceBefore(i)
	from, padded := int(t.column), t.gap == pad
	if !padded {
		space = " "
	}
	asWritten, _ := pass(space, s.column)
	to := asWritten
	switch above := s.remark; {
	case above.index > 0 && above.from == from && s.lines-above.line <= nearby && (padded || above.padded):
		to = above.to
	case padded && s.indented && from <= s.page:
		to = from
	}
	if to == asWritten {
		s.copySpace(space)
	} else {
		s.indent(max(to, s.column+1))
	}
	s.remark = remark{index: i, from: from, to: s.column, line: s.lines, padded: padded}
}

// commentMargin returns the column for a comment that has a line to itself,
// where code would start at margin.
func (s *sheet) commentMargin(i, margin int) int {
	const remarkColumn = 32 // editors put a comment with one semicolon here or further right
	t, text := &s.tokens[i], s.textOf(i)
	switch column := int(t.column); {
	case s.remark.index == i-1 && i > 1 && t.breaks == 1 && column == s.remark.from:
		s.remark.index, s.remark.line = i, s.lines+1
		return s.remark.to
	case column == 0 && (s.indented || strings.HasPrefix(text, ";;;")):
		return 0 // a heading, or code that was commented out line by line
	case column >= max(margin, remarkColumn) && !strings.HasPrefix(text, ";;"):
		return column
	case column > 0 && margin == 0 && (strings.HasPrefix(text, ";;;###") || strings.HasPrefix(text, "#!")):
		return column // in the first column it would be an order, to Emacs or to the system
	}
	return margin
}
