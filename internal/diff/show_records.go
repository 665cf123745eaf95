package diff

import (
	"fmt"
	"strings"

	"github.com/sexprc/sexprc/internal/reader/source"
	"github.com/sexprc/sexprc/internal/reader/spans"
	"github.com/sexprc/sexprc/lexer"
)

// records gives each change one line. That suits a file of records that a program
// laid out, where the lines around a change say nothing.
func (p *printer) records(name string, changes []Change) {
	p.WriteString(styled(p.style.heading, visible(name)) + "\n")
	for len(changes) > 0 {
		c, count := changes[0], 1
		sign, style, line, text := byte('+'), p.style.new, p.new.lineOf(c.New), ""
		switch c.Kind {
		case Insert:
			text = p.around(c.New, c.NewKept, p.style.newMark)
		case Delete:
			sign, style, line, text = '-', p.style.old, p.old.lineOf(c.Old), p.around(c.Old, c.OldKept, p.style.oldMark)
		case Move:
			sign, style, text = '>', [2]string{}, summary(c.New)+styled(p.style.faint, fmt.Sprintf("  moved from line %d", p.old.lineOf(c.Old)))
		case Replace:
			sign, style = '~', [2]string{}
			text, count = p.replacements(changes)
		}
		if c.Path != "" {
			text = styled(p.style.heading, visible(c.Path)+":") + " " + text
		}
		p.line(style, sign, line, text)
		changes = changes[count:]
	}
}

// around marks all of a record but what is kept in it, if anything is.
func (p *printer) around(at lexer.Span, kept []lexer.Span, mark [2]string) string {
	if len(kept) == 0 {
		return summary(at)
	}
	var text strings.Builder
	start, done := spans.Start(at), 0
	for _, k := range kept {
		if between := summary(spans.Part(at, done, spans.Start(k)-start)); between != "" {
			text.WriteString(styled(mark, between) + " ")
		}
		text.WriteString(summary(k) + " ")
		done = spans.End(k) - start
	}
	return text.String() + styled(mark, summary(spans.Part(at, done, spans.Len(at))))
}

// replacements shows the first changes in the record that they share, if that is
// short, and says how many it took.
func (p *printer) replacements(changes []Change) (shown string, count int) {
	arrow := " → "
	if p.style == Plain {
		arrow = "" // the marks tell the two apart
	}
	both := func(c Change) string {
		return styled(p.style.oldMark, summary(c.Old)) + arrow + styled(p.style.newMark, summary(c.New))
	}
	parent := changes[0].parent
	if parent.IsZero() || spans.Len(parent) > widest {
		return both(changes[0]), 1
	}
	text, start, done := parent.Text(), spans.Start(parent), 0
	for ; count < len(changes) && changes[count].Kind == Replace && changes[count].parent == parent; count++ {
		c := changes[count]
		shown += oneLine(text[done:spans.Start(c.New)-start]) + both(c)
		done = spans.End(c.New) - start
	}
	return shown + oneLine(text[done:]), count
}

// summary returns the start of a record, on one line.
func summary(at lexer.Span) string {
	const longest = 2 * widest
	text := at.Text()
	joined := strings.TrimSpace(oneLine(text[:source.RuneStart(text, min(len(text), 10*longest))]))
	if len(joined) <= longest && len(text) <= 10*longest {
		return joined
	}
	return fmt.Sprintf("%s (%d lines)", clip(joined), strings.Count(text, "\n")+1)
}

// oneLine makes a space of each line end and the indentation after it.
func oneLine(text string) string {
	var joined strings.Builder
	for line := range strings.Lines(text) {
		if joined.Len() > 0 {
			if line = strings.TrimLeft(line, " \t"); !strings.HasPrefix(line, ")") {
				line = " " + line
			}
		}
		joined.WriteString(strings.TrimRight(line, "\r\n"))
	}
	return visible(joined.String())
}
