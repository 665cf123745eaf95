package layout

import (
	"cmp"
	"errors"
	"strings"

	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/reader/scan"
)

const (
	// sampleSize is how many bytes of tokens a file's habits are read from. White
	// space does not count, so a second run sees the same sample.
	sampleSize = 128 << 10
	// lookahead is how much text is held back for that.
	lookahead = 2 * sampleSize

	tabWidth = 8
)

// habits are what the start of a file shows of how all of it is written.
type habits struct {
	// laidOut says that some datum has a line break between its tokens.
	laidOut bool
	// indented says that some line of code is.
	indented bool
	// step is the usual indentation of a list's lines, and tabs says that it is
	// made of tabs. They count only in a style that follows the file.
	step int
	tabs bool
}

// A sampler reads the habits off an outliner's tokens.
type sampler struct {
	style *style
	left  int
	// steps counts the lists that are indented by so many columns, and tabbed
	// those among them that have a tab in the indentation.
	steps, tabbed [tabWidth + 1]int
}

var errEnough = errors.New("the sample is complete")

func habitsOf(text string, c *config.Config) habits {
	h := habits{step: bodyIndent}
	follows := styleOf(c.Dialect).follows
	if step, _ := pass(c.Step, 0); follows && step > 0 {
		h.step, h.tabs = min(step, tabWidth), strings.Contains(c.Step, "\t")
	}
	if !strings.ContainsAny(strings.TrimSpace(text[:min(len(text), lookahead)]), "\r\n") {
		return h
	}
	s := sampler{left: sampleSize, style: styleOf(c.Dialect)}
	o := newOutliner(c, 0, s.count)
	o.habits, o.sampler, o.text = &habits{}, &s, text
	_ = o.scanText(firstOffset(text)) // the only error is errEnough
	if follows {
		_ = s.count(&o.paragraph)
	}
	h.laidOut, h.indented = o.habits.laidOut, o.habits.indented
	most := 0
	for step, lists := range s.steps {
		if follows && lists > most {
			most, h.step, h.tabs = lists, step, step == tabWidth && 2*s.tabbed[step] > lists
		}
	}
	return h
}

// isFull is told of each token, and reports whether there are enough.
func (s *sampler) isFull(o *outliner, t *token) bool {
	s.left -= int(t.end - t.start)
	return s.left < 0 || (o.habits.indented && !o.style.follows)
}

// count notes how far each list's second line is indented from its first.
func (s *sampler) count(g *paragraph) error {
	type list struct{ open, line int } // a line of 0 says that the list is done with
	var lists []list
	line := 1
	for i := 1; i < len(g.tokens); i++ {
		t := &g.tokens[i]
		if t.breaks > 0 {
			line = i
		}
		switch n := len(lists); {
		case n == 0:
		case scan.Closers.Has(t.kind):
			lists = lists[:n-1]
		case t.startsCode() && lists[n-1].line > 0:
			s.note(g, lists[n-1].open, lists[n-1].line, i)
			lists[n-1].line = 0
		}
		if t.isList() {
			lists = append(lists, list{i, line})
		}
	}
	return nil
}

func (s *sampler) note(g *paragraph, open, line, second int) {
	column := g.tokens[second].column
	step := int(column) - int(g.tokens[line].column)
	isForm := !g.tokens[open+1].isList()
	if !isForm || step < 1 || step > tabWidth || (open > line && column > g.tokens[open].column) {
		return
	}
	for i := open + 2; i < min(second, open+reach) && g.tokens[i].breaks == 0; i++ {
		if t := &g.tokens[i]; (t.column == column && t.gap != touching) || (s.style.blocks != nil && !g.tokens[i-1].isList() && s.style.blocks(g.textOf(i)) == startsBlock) {
			return // it is lined up, or in a block
		}
	}
	if s.steps[step]++; strings.Contains(lastLine(g.spaceBefore(second)), "\t") {
		s.tabbed[step]++
	}
}

// widths are the limits on a line.
type widths struct {
	// width is the longest line that is left whole.
	width int
	// page is the width that is aimed at. What could not be made to fit in it is
	// not broken for a greater width either, so that a second run changes nothing.
	page int
	// sparing says that only the length of a line is a reason to break it.
	sparing bool
}

func (h *habits) widths(named int) widths {
	switch {
	case named >= Unlimited:
		return widths{width: Unlimited, page: DefaultWidth, sparing: true}
	case named == 0 && h.laidOut:
		return widths{width: laidOutWidth, page: DefaultWidth, sparing: true}
	}
	width := cmp.Or(named, DefaultWidth)
	return widths{width: width, page: width}
}
