package lsp

import (
	"sort"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"github.com/sexprc/sexprc/internal/reader/spans"
	"github.com/sexprc/sexprc/lexer"
)

// A text turns byte offsets into the protocol's positions, and back.
type text struct {
	content string
	// marks are a short way apart, so that no look-up goes over a long line.
	marks []mark
}

type mark struct {
	offset int
	position
}

func newText(content string) *text {
	const spacing = 128
	t := &text{content, []mark{{}}}
	for at, last := (mark{}), 0; at.offset < len(content); {
		if at = t.next(at); at.offset-last >= spacing {
			t.marks, last = append(t.marks, at), at.offset
		}
	}
	return t
}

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
	at := t.marks[max(sort.Search(len(t.marks), func(i int) bool { return past(t.marks[i]) })-1, 0)]
	for at.offset < len(t.content) {
		next := t.next(at)
		if past(next) {
			break
		}
		at = next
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

func (t *text) rangeOf(s lexer.Span) textRange {
	return textRange{t.positionOf(spans.Start(s)), t.positionOf(spans.End(s))}
}

// with returns the content after a change.
func (t *text) with(c change) string {
	if c.Range == nil {
		return c.Text
	}
	start, end := t.offsetOf(c.Range.Start), t.offsetOf(c.Range.End)
	return t.content[:min(start, end)] + c.Text + t.content[max(start, end):]
}

// editTo returns one edit that gives another content. It spares the lines at both
// ends that are the same, so that the cursor mostly stays.
func (t *text) editTo(content string) textEdit {
	old := t.content
	start, tail := 0, 0
	for start < min(len(old), len(content)) && old[start] == content[start] {
		start++
	}
	start = strings.LastIndexByte(old[:start], '\n') + 1
	for tail < min(len(old), len(content))-start && old[len(old)-1-tail] == content[len(content)-1-tail] {
		tail++
	}
	_, spared, _ := strings.Cut(old[len(old)-tail:], "\n")
	return textEdit{textRange{t.positionOf(start), t.positionOf(len(old) - len(spared))}, content[start : len(content)-len(spared)]}
}
