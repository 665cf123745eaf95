package layout

import (
	"cmp"
	"io"
	"slices"

	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/reader/bulk"
)

// A printer lays out paragraphs. It follows its planner, breaks the lines that
// are too long, and puts the result on its sheet.
type printer struct {
	sheet
	planner planner
	config  *config.Config
	w       io.Writer
	// strict says that the style's strictness applies to this try.
	strict bool
	// trusted says that the text was built, and has no comment to run into.
	trusted bool
	// saved holds the tokens as they were before a try changed their pads.
	saved []token
}

func newPrinter(c *config.Config, w io.Writer) *printer {
	words := newVocabulary(c)
	return &printer{
		sheet:   sheet{dialect: c.Dialect, style: words.style},
		planner: planner{vocabulary: words, dialect: c.Dialect},
		config:  c, w: w,
	}
}

// print lays a paragraph out, checks the result and writes it.
func (p *printer) print(g *paragraph) error {
	p.paragraph, p.planner.paragraph, p.widths = g, g, g.habits.widths(p.config.Width)
	p.deepest = 2 * min(max(p.page, 80), 10_000)
	p.planner.deepest = p.deepest
	if size := int(p.tokens[len(p.tokens)-1].end); cap(p.out) < size+size/2 {
		p.out = bulk.Make[byte](2 * size)
	}
	p.planner.learn(g)
	lineEnd := p.firstLineEnd()
	if p.style.follows {
		p.follow(lineEnd)
	} else {
		p.try(lineEnd)
	}
	if err := p.check(); err != nil {
		return err
	}
	_, err := p.w.Write(p.out)
	return err
}

// follow lays a paragraph out by the file's habits, unless it has the customary
// layout as it is.
func (p *printer) follow(lineEnd string) {
	isGenerated := (p.style.anyMargin && p.hasLongTable()) || p.planner.hasLongChain()
	if p.shown = p.indented || isGenerated; !p.shown && p.habits.step == bodyIndent {
		p.try(lineEnd)
		return
	}
	if p.padded {
		p.saved = append(p.saved[:0], p.tokens...)
	}
	try := func(following bool) {
		if p.padded {
			copy(p.tokens, p.saved)
		}
		p.following = following
		p.try(lineEnd)
		p.following = false
	}
	isAsking := slices.ContainsFunc(p.tokens, func(t token) bool { return t.is(asked) })
	if try(false); string(p.out) == p.source() && !isAsking {
		return
	}
	p.placed = slices.Grow(p.placed[:0], len(p.tokens))[:len(p.tokens)]
	if try(true); p.shown && !p.indents && !isGenerated && !isAsking {
		// All that was indented has joined lines that were not, so it was no choice.
		p.shown, p.indented = false, false
		try(p.habits.step != bodyIndent)
	}
}

// try prints the paragraph on a fresh draft, and again while pads drop out.
func (p *printer) try(lineEnd string) {
	p.strict = p.style.strict && !p.sparing && !p.following
	for try := 0; ; try++ {
		p.draft, p.lineEnd = draft{out: p.out[:0], cells: p.cells[:0], lineStart: 1}, lineEnd
		if p.style.kicad {
			(&kicadPrinter{p}).topLevel()
			return
		}
		if p.topLevel(); !p.padded || !p.dropStrayPads(try) {
			return
		}
	}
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
	_, end := firstLine(p.text) // which goes on past the paragraph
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
