package edit

import (
	"bytes"
	"slices"
	"sort"
	"strings"

	"github.com/sexprc/sexprc/format"
	"github.com/sexprc/sexprc/internal/reader/scan"
	"github.com/sexprc/sexprc/internal/reader/source"
)

// Few real files are exactly as package format would leave them, so each line is
// judged on its own. One that was indented as usual still is after an edit, and
// any other keeps its distance from its bracket.

// A line is one that starts inside a list.
type line struct {
	// start is its offset, and token the index of its first one.
	start, token int
	// depth is its indentation, from the column of the list's bracket. If package
	// format starts a line there too, usual is what that gives it; or else 0.
	depth, usual int
	// continues says that it is a comment, lined up under one beside a datum.
	continues bool
}

// lines are in the order of their text.
type lines []line

func (all lines) between(from, to int) lines {
	index := func(offset int) int { return sort.Search(len(all), func(i int) bool { return all[i].start >= offset }) }
	return all[index(from):index(max(from, to))]
}

// linesOf returns the lines of a text, with what package format would make of them.
func (w *writer) linesOf(text string) lines {
	formatted, _ := format.Source(text, append(slices.Clip(w.opts), format.WithWidth(format.Unlimited))...) // without it, no line is usual
	all, usual := w.measure(text), w.measure(formatted)
	for i := range all {
		for len(usual) > 0 && usual[0].token < all[i].token {
			usual = usual[1:]
		}
		if len(usual) > 0 && usual[0].token == all[i].token {
			all[i].usual = usual[0].depth
		}
	}
	return all
}

func (w *writer) measure(text string) lines {
	all := make(lines, 0, strings.Count(text, "\n"))
	var at cursor
	beside := false // whether the latest token is, or continues, a comment beside a datum
	w.tokens(text, true, func(t scan.Token) {
		start := len(strings.TrimRight(text[:t.Start], blanks))
		column := source.Column(at.column, text[at.Start:t.Start])
		begins := start >= at.End && start > 0 && isLineEnd(text[start-1])
		if beside = t.Kind == scan.LineComment && (!begins || (beside && column == at.column)); begins && len(at.brackets) > 0 {
			all = append(all, line{start: start, token: at.count, depth: column - at.bracket(), continues: beside})
		}
		at.pass(t, column)
	})
	return all
}

// A cursor is at a token of a text.
type cursor struct {
	scan.Token
	column, count int
	// brackets holds the columns of those that are open.
	brackets []int
}

func (c *cursor) pass(t scan.Token, column int) {
	if c.Token, c.column, c.count = t, column, c.count+1; scan.Openers.Has(t.Kind) {
		c.brackets = append(c.brackets, column)
	} else if scan.Closers.Has(t.Kind) {
		c.brackets = c.brackets[:max(len(c.brackets)-1, 0)]
	}
}

func (c *cursor) bracket() int { return c.brackets[len(c.brackets)-1] }

// reindented returns out with the lines of some top-level data indented anew.
func (w *writer) reindented(out string, edited []editedDatum) string {
	before, after := w.linesOf(w.text), w.linesOf(out)
	changes := make(lines, 0, len(after))
	for _, e := range edited {
		old, odd := before.between(e.old.start+1, e.old.end), 0
		for _, l := range old {
			if l.depth != l.usual {
				odd++
			}
		}
		for _, l := range after.between(e.start+1, e.end) {
			l.depth = w.depthOf(l, old, 2*odd <= len(old))
			changes = append(changes, l)
		}
	}
	var all strings.Builder
	var at cursor
	w.tokens(out, true, func(t scan.Token) {
		text := out[at.Start:t.Start]
		for ; len(changes) > 0 && changes[0].token <= at.count; changes = changes[1:] {
			l := changes[0]
			if l.token < at.count {
				continue
			}
			indent, column := out[l.start:t.Start], at.bracket()+l.depth
			if l.continues {
				column = at.column
			}
			if (l.depth > 0 || l.continues) && column <= widest && column != source.Column(0, indent) {
				text = out[at.Start:l.start] + indentTo(column, indent)
			}
		}
		all.WriteString(text)
		at.pass(t, source.Column(at.column, text))
	})
	return all.String() + out[at.Start:]
}

// depthOf returns the depth for a line of out. If that is not above 0, it is to stay.
func (w *writer) depthOf(l line, old lines, mostlyUsual bool) int {
	usual := mostlyUsual
	origin := w.origins[l.start]
	for _, was := range old.between(origin, origin+1) {
		if usual = was.depth == was.usual; !usual {
			return was.depth
		}
	}
	if usual && l.usual != 0 {
		return l.usual
	}
	return l.depth
}

// noteLines records where the lines come from that a part of the file has just added to out.
func (w *writer) noteLines(from, to, outFrom int) {
	for end := len(w.out); w.origins != nil && end > outFrom; {
		i, j := strings.LastIndexByte(w.text[from:to], '\n'), bytes.LastIndexByte(w.out[outFrom:end], '\n')
		if i < 0 || j < 0 {
			break
		}
		to, end = from+i, outFrom+j
		w.origins[end+1] = to + 1
	}
}
