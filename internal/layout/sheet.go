package layout

import (
	"cmp"
	"strings"

	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/internal/reader/scan"
	"github.com/sexprc/sexprc/internal/reader/source"
)

// A sheet is where tokens and the white space between them are put. It chooses
// no break.
type sheet struct {
	*paragraph
	dialect *dialect.Syntax
	style   *style

	widths
	follower
	// deepest caps the indentation, which could else take space quadratic in the
	// depth of the lists.
	deepest int
	// lineEnd is the kind of the source's latest line end.
	lineEnd string

	draft
}

// A draft is the state of one try at a paragraph.
type draft struct {
	out    []byte
	column int
	// lines counts the line ends, and added those that the source did not have.
	lines, added int
	// lineStart is the token that starts this line.
	lineStart int
	// indents says that some line of code has been indented.
	indents bool
	// sure is the index before which all tokens are known to fit on this line.
	sure   int
	remark remark
	// cells holds the tokens that may stand in columns, if there are any pads.
	cells []cell
	depth int
}

// put prints a token.
func (s *sheet) put(i int) {
	t := &s.tokens[i]
	text := s.text[t.start:t.end]
	if s.following {
		s.placed[i] = int32(s.column)
	}
	s.out = append(s.out, text...)
	if s.column += int(t.width); t.is(tall) {
		s.column, s.lines = source.Column(0, text), s.lines+1
	}
}

// space prints the gap before a token that does not start a line.
func (s *sheet) space(i int) {
	switch t := &s.tokens[i]; {
	case t.gap == touching:
	case t.gap != frozen && remarks.Has(t.kind):
		s.spaceRemark(i)
		return
	case t.gap == spaced:
		s.out = append(s.out, ' ')
		s.column++
	default:
		s.copySpace(s.spaceBefore(i))
	}
	if s.padded && (s.tokens[i].gap != touching || s.isNumber(i)) {
		s.noteCell(i)
	}
}

func (s *sheet) copySpace(space string) {
	var breaks int
	s.column, breaks = pass(space, s.column)
	s.out, s.lines = append(s.out, space...), s.lines+breaks
}

// newline starts the line of a token, after the blank lines that it had.
func (s *sheet) newline(i, margin int) {
	t, space := &s.tokens[i], s.spaceBefore(i)
	above := s.lineStart
	if s.lineStart = i; t.gap == frozen {
		s.copySpace(space)
		s.indents = s.indents || s.column > 0
		return
	}
	margin = min(margin, s.deepest)
	s.indents = s.indents || (margin > 0 && !scan.Trivia.Has(t.kind))
	switch {
	case t.staysPut():
		margin = int(t.column)
	case t.kind == scan.LineComment:
		margin = s.commentMargin(i, margin)
	}
	s.endLines(i, int(t.breaks))
	// Tabs stay in a line that is right as it is.
	if margin == int(t.column) && strings.Contains(space, "\t") && s.startsLine(i) && t.kind != scan.EOF {
		if indent := lastLine(space); strings.Trim(indent, " \t") == "" && len(indent) < len(space) {
			s.copySpace(indent)
			return
		}
	}
	if s.following && s.habits.tabs && (margin != int(t.column) || !t.hasOwnLine()) {
		s.tabulate(margin, above)
	}
	s.indent(margin)
}

// tabulate prints the tabs of an indentation. What only lines a token up with
// one in the line above is left to spaces.
func (s *sheet) tabulate(margin, above int) {
	tabs := margin / tabWidth
	if margin%tabWidth > 0 {
		tabs = min(tabs, int(s.placed[above])/tabWidth)
	}
	for range tabs {
		s.out, s.column = append(s.out, '\t'), s.column+tabWidth
	}
}

// endLines prints the line ends before a token: at least one, unless the token
// is the file's first.
func (s *sheet) endLines(i, count int) {
	before := &s.tokens[i-1]
	if before.kind == scan.None {
		return
	}
	blanks, end := firstLine(s.spaceBefore(i))
	if end == "\r" && remarks.Has(before.kind) && strings.Contains(s.spaceBefore(i), "\n") && scan.Joins(s.dialect, s.textOf(i-1), '\r') {
		end = "\n" // it was the line feed that ended the comment
	}
	if s.lineEnd = cmp.Or(end, s.lineEnd); before.gap == frozen && end != "" && s.style.readersDiffer {
		s.out = append(s.out, blanks...)
	}
	for range max(count, 1) {
		s.out = append(s.out, s.lineEnd...)
	}
	s.column, s.lines = 0, s.lines+max(count, 1)
}

// indent prints spaces up to a column.
func (s *sheet) indent(column int) {
	const spaces = "                                "
	for s.column < column {
		n := min(column-s.column, len(spaces))
		s.out, s.column = append(s.out, spaces[:n]...), s.column+n
	}
}
