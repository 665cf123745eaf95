package lsp

import (
	"math"
	"slices"
	"sort"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"github.com/sexprc/sexprc/internal/assist"
)

// A text turns byte offsets into the protocol's positions, and back.
type text struct {
	content string
	// marks are a short way apart, so that no look-up goes over a long line. They
	// reach only as far as the look-ups have.
	marks []mark
}

type mark struct {
	offset int
	position
}

func newText(content string) *text { return &text{content, []mark{{}}} }

// next passes a character. LF, CRLF and CR each end one line.
func (t *text) next(at mark) mark {
	switch r, size := utf8.DecodeRuneInString(t.content[at.offset:]); {
	case r == '\r' && strings.HasPrefix(t.content[at.offset:], "\r\n"):
		return mark{at.offset + 2, position{at.Line + 1, 0}}
	case r == '\r' || r == '\n':
		return mark{at.offset + 1, position{at.Line + 1, 0}}
	default:
		return mark{at.offset + size, position{at.Line, at.Character + utf16.RuneLen(r)}}
	}
}

// last returns the last place that is not past a goal.
func (t *text) last(past func(mark) bool) mark {
	const spacing = 32
	at := t.marks[max(sort.Search(len(t.marks), func(i int) bool { return past(t.marks[i]) })-1, 0)]
	for at.offset < len(t.content) {
		next := t.next(at)
		if past(next) {
			break
		}
		if at = next; at.offset >= t.marks[len(t.marks)-1].offset+spacing {
			t.marks = append(t.marks, at)
		}
	}
	return at
}

func (t *text) positionOf(offset int) position {
	return t.last(func(m mark) bool { return m.offset > offset }).position
}

// offsetOf takes a position beyond the end of its line for that end.
func (t *text) offsetOf(p position) int {
	return t.last(func(m mark) bool { return m.Line > p.Line || (m.Line == p.Line && m.Character > p.Character) }).offset
}

func (t *text) lineEnd(line int) int { return t.offsetOf(position{line, math.MaxInt}) }

func (t *text) rangeOf(r assist.Range) textRange {
	return textRange{t.positionOf(r.Start), t.positionOf(r.End)}
}

func (t *text) offsetsOf(r textRange) assist.Range {
	start, end := t.offsetOf(r.Start), t.offsetOf(r.End)
	return assist.Range{Start: min(start, end), End: max(start, end)}
}

func (t *text) editOf(e assist.Edit) textEdit { return textEdit{t.rangeOf(e.Range), e.Text} }

// with returns the text after a change. It keeps the marks before that, so a
// keystroke does not count all the lines again.
func (t *text) with(c change) *text {
	if c.Range == nil {
		return newText(c.Text)
	}
	r := t.offsetsOf(*c.Range)
	kept := sort.Search(len(t.marks), func(i int) bool { return t.marks[i].offset >= r.Start })
	return &text{t.content[:r.Start] + c.Text + t.content[r.End:], slices.Clone(t.marks[:max(kept, 1)])}
}

// editsTo returns at most one edit that gives another content. It spares the lines
// at both ends that are the same, so that the cursor mostly stays.
func (t *text) editsTo(content string) []textEdit {
	if content == t.content {
		return []textEdit{}
	}
	old, change := t.content, assist.Difference(t.content, content)
	start := strings.LastIndexByte(old[:change.Start], '\n') + 1
	_, spared, _ := strings.Cut(old[change.End:], "\n")
	return []textEdit{{t.rangeOf(assist.Range{Start: start, End: len(old) - len(spared)}), content[start : len(content)-len(spared)]}}
}
