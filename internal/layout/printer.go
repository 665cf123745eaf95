package layout

import (
	"cmp"
	"io"

	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/reader/bulk"
)

// A printer lays out paragraphs. It follows its planner, breaks the lines that
// are too long, and puts the result on its sheet.
type printer struct {
	sheet
	planner  planner
	filename string
	w        io.Writer
}

func newPrinter(c *config.Config, w io.Writer) *printer {
	width, words := min(cmp.Or(c.Width, DefaultWidth), 1<<30), newVocabulary(c)
	deepest := 2 * min(max(width, 80), 10_000)
	return &printer{
		sheet:    sheet{dialect: c.Dialect, style: words.style, width: width, deepest: deepest},
		planner:  planner{vocabulary: words, dialect: c.Dialect, deepest: deepest},
		filename: c.Filename, w: w,
	}
}

// print lays a paragraph out, checks the result and writes it.
func (p *printer) print(g *paragraph) error {
	p.paragraph, p.planner.paragraph = g, g
	if size := int(p.tokens[len(p.tokens)-1].end); cap(p.out) < size+size/2 {
		p.out = bulk.Make[byte](2 * size)
	}
	p.planner.learn(g)
	for try, lineEnd := 0, p.firstLineEnd(); ; try++ {
		p.draft, p.lineEnd = draft{out: p.out[:0], cells: p.cells[:0]}, lineEnd
		if p.style.kicad {
			(&kicadPrinter{p}).topLevel()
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
