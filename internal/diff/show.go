package diff

import (
	"fmt"
	"strings"
)

// A Style is what a report puts around its parts.
type Style struct{ heading, old, new, oldMark, newMark, faint [2]string }

// Plain marks what changed as git's word diff does, and Colored shows it in colour.
var (
	Plain   = Style{oldMark: [2]string{"[-", "-]"}, newMark: [2]string{"{+", "+}"}}
	Colored = Style{
		heading: [2]string{"\x1b[1m", "\x1b[0m"}, faint: [2]string{"\x1b[2m", "\x1b[0m"},
		old: [2]string{"\x1b[31m", "\x1b[0m"}, oldMark: [2]string{"\x1b[1;31m", "\x1b[0m"},
		new: [2]string{"\x1b[32m", "\x1b[0m"}, newMark: [2]string{"\x1b[1;32m", "\x1b[0m"},
	}
)

// A block is changes under one path, whose lines touch.
type block struct {
	path     string
	old, new excerpt
	// line and reach are the first and the last line of the new text that it is on or at.
	line, reach int
	// move is set instead of the excerpts.
	move *Change
}

// Text returns the changes with their source, for a person to read. All text from
// the files, and the name, has its control characters spelled out.
func (r *Result) Text(name string, style Style) string {
	p := printer{style: style, old: linesOf(r.old), new: linesOf(r.new)}
	if r.new.dialect.Customs.Records.Unordered != nil {
		p.records(name, r.Changes)
		return p.String()
	}
	blocks := r.blocks(p.old, p.new)
	for i, b := range blocks {
		if i == 0 || b.path != blocks[i-1].path {
			p.heading(name, b)
		}
		if b.move != nil {
			p.move(b.move)
		} else {
			p.block(b)
		}
	}
	return p.String()
}

func (r *Result) blocks(old, next *lines) (blocks []*block) {
	for i, c := range r.Changes {
		if c.Kind == Move {
			blocks = append(blocks, &block{path: c.Path, line: next.lineOf(c.New), move: &r.Changes[i]})
			continue
		}
		gone, come := old.parts(c.Old, c.OldKept), next.parts(c.New, c.NewKept)
		if c.Kind == Replace && len(gone) == 1 && len(come) == 1 && (c.Comment || strings.HasPrefix(c.New.Text(), `"`)) {
			gone, come = narrow(old, next, gone[0], come[0])
		}
		line := next.numberAt(next.offset(c.offset))
		if len(come) > 0 {
			line = next.numberAt(come[0].from)
		}
		if n := len(blocks); n == 0 || blocks[n-1].path != c.Path || blocks[n-1].move != nil || line > blocks[n-1].reach+1 {
			blocks = append(blocks, &block{path: c.Path, line: line})
		}
		b := blocks[len(blocks)-1]
		if b.old, b.new, b.reach = append(b.old, gone...), append(b.new, come...), max(b.reach, line); len(come) > 0 {
			b.reach = max(b.reach, next.numberAt(come[len(come)-1].to-1))
		}
	}
	for _, b := range blocks {
		b.old, b.new = old.mark(b.old), next.mark(b.new)
	}
	return blocks
}

type printer struct {
	strings.Builder
	style    Style
	old, new *lines
	// context is the latest line that was shown unchanged.
	context string
}

func (p *printer) heading(name string, b *block) {
	title := fmt.Sprintf("%s:%d", name, b.line)
	if b.path != "" {
		title += ": " + b.path
	}
	p.WriteString(styled(p.style.heading, visible(title)) + "\n")
	p.context = ""
}

func (p *printer) move(c *Change) {
	text, line := c.New.Text(), p.new.lineOf(c.New)
	if end := strings.IndexAny(text[:min(len(text), widest)], "\r\n"); end >= 0 {
		text = text[:end] + " …"
	}
	from := fmt.Sprintf("  moved from line %d", p.old.lineOf(c.Old))
	p.line([2]string{}, '>', line, visible(clip(text))+styled(p.style.faint, from))
}

func (p *printer) block(b *block) {
	around, at := p.new, b.new
	if len(at) == 0 {
		around, at = p.old, b.old
	}
	if len(at) == 0 {
		return
	}
	p.unchanged(around, around.numberAt(at[0].from)-1)
	for _, row := range p.old.rows(b.old) {
		p.line(p.style.old, '-', row.number, row.text(p.style.oldMark, p.style == Plain))
	}
	for _, row := range p.new.rows(b.new) {
		p.line(p.style.new, '+', row.number, row.text(p.style.newMark, p.style == Plain))
	}
	p.unchanged(around, around.numberAt(at[len(at)-1].to-1)+1)
}

func (p *printer) unchanged(l *lines, number int) {
	if number < 1 || number > len(l.starts) || l.marked[number] {
		return
	}
	text := clip(l.line(number))
	if words := strings.TrimSpace(text); words != "" && words != p.context {
		p.line(p.style.faint, ' ', number, styled(p.style.faint, visible(text)))
		p.context = words
	}
}

func (p *printer) line(style [2]string, sign byte, number int, text string) {
	p.WriteString(strings.TrimRight(styled(style, fmt.Sprintf("%c%5d |", sign, number))+" "+text, " ") + "\n")
	p.context = ""
}

func styled(style [2]string, text string) string { return style[0] + text + style[1] }

// Patch returns a diff by lines in the style.
func (s Style) Patch(patch string) string {
	if s == Plain {
		return patch
	}
	var out strings.Builder
	styles := map[byte][2]string{'-': s.old, '+': s.new, '@': s.heading}
	for line := range strings.Lines(patch) {
		out.WriteString(styled(styles[line[0]], visible(strings.TrimSuffix(line, "\n"))) + "\n")
	}
	return out.String()
}
