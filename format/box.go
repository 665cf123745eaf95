package format

import (
	"strings"

	"github.com/sexprc/sexprc/internal/reader/scan"
	"github.com/sexprc/sexprc/internal/reader/source"
)

// A box is an atom, a dot, a comment, a list, or a mark with its datum.
type box struct {
	// kind and text are those of its first token.
	kind       scan.Kind
	text       string
	start, end int
	// items holds what is in a list or after a mark.
	items []*box

	// breaks counts the line ends before it in the source.
	breaks int
	// spaced says that white space stood before it.
	spaced bool
	// For a line comment, column is where it stood, and padded says that more
	// than one space put it there.
	column int
	padded bool

	// flat is its width on one line, and narrow its width with every possible
	// break. Neither depends on the source's line breaks, so a second run makes
	// the same choices as the first.
	flat, narrow int
	// broken says that it takes several lines, however wide they may be.
	broken bool
}

func (b *box) isList() bool    { return scan.Openers.Has(b.kind) }
func (b *box) isComment() bool { return scan.Trivia.Has(b.kind) || scan.Hiders.Has(b.kind) }
func (b *box) endsLine() bool  { return b.kind == scan.LineComment || b.kind == scan.Shebang }

// isAtomic also holds for the likes of 'a and ().
func (b *box) isAtomic() bool {
	return len(b.items) == 0 || (!b.isList() && b.items[len(b.items)-1].isAtomic())
}

// head returns the symbol that a list starts with, or "".
func (b *box) head() string {
	if (b.kind == scan.LParen || b.kind == scan.LBracket) && len(b.items) > 0 && b.items[0].kind == scan.Symbol {
		return b.items[0].text
	}
	return ""
}

// measure sets the widths, once those of the items are known.
func (b *box) measure() {
	line := b.text
	if i := strings.IndexAny(line, "\r\n"); i >= 0 {
		line, b.broken = line[:i], true
	}
	if b.endsLine() {
		line, b.broken = "", true // a comment may run past the width
	}
	own, closer := source.Width(line), 0
	if b.isList() {
		closer = 1
	}
	b.flat, b.narrow = own+closer, own+closer
	b.dropNeedlessBreaks()
	for i, item := range b.items {
		if b.flat += item.flat; b.spaceBefore(i) {
			b.flat++
		}
		indent, after := own, 0
		if i > 0 && b.head() != "" {
			indent = bodyIndent
		}
		if i == len(b.items)-1 {
			after = closer
		}
		b.narrow = max(b.narrow, indent+item.narrow+after)
		b.broken = b.broken || item.broken || item.breaks > 0
	}
}

// dropNeedlessBreaks joins what custom keeps on one line: a bracket, a quote
// mark or a dot and what follows it, and a keyword such as let and its header.
func (b *box) dropNeedlessBreaks() {
	for i, item := range b.items {
		switch {
		case scan.Trivia.Has(item.kind) || (i > 0 && b.items[i-1].endsLine()):
		case i == 0 && b.kind != scan.HashSemicolon, i > 0 && b.items[i-1].kind == scan.Dot, i == 1 && headerSize(b) > 0:
			item.breaks = 0
		}
	}
}

// spaceBefore reports whether a space stands before an item on the same line.
func (b *box) spaceBefore(i int) bool {
	if i > 0 {
		return true
	}
	// ", @x" is not ",@x".
	first := b.items[0]
	return (strings.HasSuffix(b.text, ",") && strings.HasPrefix(first.text, "@")) ||
		(b.kind == scan.HashSemicolon && first.spaced)
}
