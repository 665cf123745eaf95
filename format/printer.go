package format

import (
	"bufio"
	"cmp"
	"strings"

	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/reader/bulk"
	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/internal/reader/scan"
	"github.com/sexprc/sexprc/internal/reader/source"
)

// A printer lays out paragraphs.
type printer struct {
	paragraph
	vocabulary
	dialect  *dialect.Syntax
	filename string
	w        *bufio.Writer

	width int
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
	// sure is the index before which all tokens are known to fit on this line.
	sure   int
	remark remark
	// cells holds the tokens that may stand in columns, if there are any pads.
	cells []cell
	depth int
}

func newPrinter(c *config.Config, w *bufio.Writer) *printer {
	width := min(cmp.Or(c.Width, DefaultWidth), 1<<30)
	return &printer{
		vocabulary: newVocabulary(c), dialect: c.Dialect, filename: c.Filename, w: w,
		width: width, deepest: 2 * min(max(width, 80), 10_000),
	}
}

// print lays a paragraph out, checks the result and writes it.
func (p *printer) print(g *paragraph) error {
	p.paragraph = *g
	if size := int(p.tokens[len(p.tokens)-1].end); cap(p.out) < size+size/2 {
		p.out = bulk.Make[byte](2 * size)
	}
	p.learn(g)
	for try, lineEnd := 0, p.firstLineEnd(); ; try++ {
		p.draft, p.lineEnd = draft{out: p.out[:0], cells: p.cells[:0]}, lineEnd
		if p.style.kicad {
			p.asKiCad()
			break
		}
		if p.topLevel(); !p.padded || !p.dropStrayPads(try) {
			break
		}
	}
	if err := p.check(); err != nil {
		return err
	}
	_, err := p.w.Write(p.out)
	return err
}

// firstLineEnd returns the kind of line end to start the paragraph with.
func (p *printer) firstLineEnd() string {
	if p.lineEnd != "" {
		return p.lineEnd
	}
	for i := 1; i < len(p.tokens); i++ {
		if _, end := firstLine(p.spaceBefore(i)); end != "" {
			return end
		}
	}
	_, end := firstLine(p.text[:p.tokens[len(p.tokens)-1].end])
	return cmp.Or(end, "\n")
}

func (p *printer) topLevel() {
	for i := 1; i < len(p.tokens); i = p.next(i) {
		if p.startsLine(i) {
			p.newline(i, 0)
		} else {
			p.space(i)
		}
		p.item(i, context{})
	}
}

func (p *printer) startsLine(i int) bool {
	return p.tokens[i].breaks > 0 || (i == 1 && p.tokens[0].kind == scan.None)
}

// put prints a token.
func (p *printer) put(i int) {
	t := &p.tokens[i]
	text := p.text[t.start:t.end]
	p.out = append(p.out, text...)
	if p.column += int(t.width); t.is(tall) {
		p.column, p.lines = source.Column(0, text), p.lines+1
	}
}

// space prints the gap before a token that does not start a line.
func (p *printer) space(i int) {
	switch t := &p.tokens[i]; {
	case t.gap == touching:
	case t.gap != frozen && remarks.Has(t.kind):
		p.spaceRemark(i)
		return
	case t.gap == spaced:
		p.out = append(p.out, ' ')
		p.column++
	default:
		p.copySpace(p.spaceBefore(i))
	}
	if p.padded && (p.tokens[i].gap != touching || p.isNumber(i)) {
		p.noteCell(i)
	}
}

func (p *printer) copySpace(space string) {
	var breaks int
	p.column, breaks = pass(space, p.column)
	p.out, p.lines = append(p.out, space...), p.lines+breaks
}

// newline starts the line of a token, after the blank lines that it had.
func (p *printer) newline(i, margin int) {
	t, space := &p.tokens[i], p.spaceBefore(i)
	if t.gap == frozen {
		p.copySpace(space)
		return
	}
	margin = min(margin, p.deepest)
	switch {
	case t.staysPut():
		margin = int(t.column)
	case t.kind == scan.LineComment:
		margin = p.commentMargin(i, margin)
	}
	p.endLines(i, int(t.breaks))
	// Tabs stay in a line that is right as it is.
	if margin == int(t.column) && strings.Contains(space, "\t") && p.startsLine(i) && t.kind != scan.EOF {
		if indent := lastLine(space); strings.Trim(indent, " \t") == "" && len(indent) < len(space) {
			p.copySpace(indent)
			return
		}
	}
	p.indent(margin)
}

// endLines prints the line ends before a token: at least one, unless the token
// is the file's first.
func (p *printer) endLines(i, count int) {
	before := &p.tokens[i-1]
	if before.kind == scan.None {
		return
	}
	blanks, end := firstLine(p.spaceBefore(i))
	if p.lineEnd = cmp.Or(end, p.lineEnd); before.gap == frozen && end != "" && p.style.wary {
		p.out = append(p.out, blanks...)
	}
	if p.lineEnd == "\r" && remarks.Has(before.kind) && scan.Joins(p.dialect, p.textOf(i-1), '\r') {
		p.lineEnd = "\n" // to this dialect a carriage return alone ends no comment
	}
	for range max(count, 1) {
		p.out = append(p.out, p.lineEnd...)
	}
	p.column, p.lines = 0, p.lines+max(count, 1)
}

// indent prints spaces up to a column.
func (p *printer) indent(column int) {
	const spaces = "                                "
	for p.column < column {
		n := min(column-p.column, len(spaces))
		p.out, p.column = append(p.out, spaces[:n]...), p.column+n
	}
}
