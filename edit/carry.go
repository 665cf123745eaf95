package edit

import (
	"maps"
	"slices"
	"strings"

	"github.com/sexprc/sexprc/internal/editing/comments"
	"github.com/sexprc/sexprc/internal/reader/scan"
)

// A carrier is the part of a writer that takes comments along with their data.
type carrier struct {
	// moved holds the offsets of the comments that are left out of their old
	// places, and says of each whether it has been written in its new one.
	moved map[int]bool
	// waiting holds the comments of the latest datum, which come after any closing
	// brackets that follow it.
	waiting comments.List
	// skipSpace says that the next text is to start at its first token.
	skipSpace bool
}

// lift marks comments as moved.
func (w *writer) lift(all comments.List) {
	for _, c := range all {
		if !w.isMoved(c) {
			w.moved[c.Start] = false
		}
	}
}

func (w *writer) isMoved(c comments.Comment) bool {
	_, is := w.moved[c.Start]
	return is
}

// lostComment reports whether one that has left its place has got no other.
func (w *writer) lostComment() bool {
	return slices.Contains(slices.Collect(maps.Values(w.moved)), false)
}

// claim returns those that no other copy or part of their datum has brought along.
func (w *writer) claim(all comments.List) (claimed comments.List) {
	for _, c := range all {
		if !w.moved[c.Start] {
			w.moved[c.Start], claimed = true, append(claimed, c)
		}
	}
	return claimed
}

// copy writes a part of the file, without the comments that have moved.
func (w *writer) copy(from, to int) {
	for _, c := range w.comments().Between(from, to) {
		start, end := c.Start, w.skipSpaceAt(c.End)
		switch {
		case w.isMoved(c) && c.Place == comments.Beside:
			start, end = len(strings.TrimRight(w.text[:c.Start], whiteSpace)), c.End
		case w.isMoved(c):
		case w.copied != from && w.afterOpener() && c.Kind != scan.Directive && w.skipSpaceAt(from) == c.Start:
			w.writeAbove(comments.List{c}, false) // what stood before it is gone
			from = end
			continue
		default:
			continue
		}
		w.copyWhole(from, start)
		from = max(from, end)
	}
	w.copyWhole(from, to)
}

// skipMoved is like skipBlanks, and also skips the comments that have moved from
// beside a datum.
func (w *writer) skipMoved(offset int) int {
	for _, c := range w.comments().Between(offset, len(w.text)) {
		if !w.isMoved(c) || c.Place != comments.Beside || w.skipSpaceAt(w.skipBlanks(offset)) != c.Start {
			break
		}
		offset = c.End
	}
	return w.skipBlanks(offset)
}

// writeAbove writes comments before the datum that comes next, on lines of their
// own if ownLines is set. They go before its marks, and the brackets that it is the head of.
func (w *writer) writeAbove(all comments.List, ownLines bool) {
	if len(all) == 0 {
		return
	}
	brackets := ""
	if afterMark := scan.Marks.Has(w.last.Kind) && len(w.out) == w.last.End; afterMark || w.afterOpener() {
		brackets = w.takeBackOpeners()
	}
	w.writeLines(all, ownLines)
	w.put(brackets)
	w.skipSpace = true
}

// writeLines writes comments, and the white space that leads on to a datum.
func (w *writer) writeLines(all comments.List, ownLines bool) {
	for _, c := range all {
		if len(w.waiting) > 0 || (ownLines && w.endsLine(c) && !w.atLineStart() && !w.afterOpener()) {
			w.breakLine()
		}
		margin := w.margin()
		w.write(w.text[c.Start:c.End], true, false)
		switch {
		case !w.endsLine(c):
			w.put(" ")
		case ownLines && w.followsEmptyLine(w.skipSpaceAt(c.End)):
			w.put(w.newline + w.newline + margin)
		default:
			w.put(w.newline + margin)
		}
	}
}

func (w *writer) endsLine(c comments.Comment) bool {
	return c.Kind == scan.LineComment || w.lineEndAt(w.skipBlanks(c.End)) > 0
}

// writeBeside writes comments after the datum that has just been written.
func (w *writer) writeBeside(all comments.List) {
	for _, c := range all {
		if c.Kind == scan.LineComment || len(w.waiting) > 0 {
			w.waiting = append(w.waiting, c)
		} else {
			w.write(w.spaceBefore(c)+w.text[c.Start:c.End], false, false)
		}
	}
}

func (w *writer) spaceBefore(c comments.Comment) string {
	if space, begins := w.indentAt(c.Start); !begins && space != "" {
		return space
	}
	return " "
}

// endLine writes the comments that wait, lined up.
func (w *writer) endLine() {
	all, margin := w.waiting, ""
	w.waiting, w.skipSpace = nil, false
	for i, c := range all {
		if w.trim(blanks); i > 0 && w.needsLineEnd() {
			w.put(w.newline + margin)
		} else {
			w.put(w.spaceBefore(c))
			margin = w.margin()
		}
		w.write(w.text[c.Start:c.End], true, false)
	}
}

// breakLine starts a new line for the next item of the list that is open.
func (w *writer) breakLine() {
	w.endLine()
	w.trim(blanks)
	w.put(w.newline + w.itemMargin())
}

// passWaiting writes the closing brackets that a text starts with, and then the
// comments that wait, if more follows. It returns what is left of the text.
func (w *writer) passWaiting(text string, beginsLine bool) string {
	end, closing := 0, true
	w.tokens(text, beginsLine, func(t scan.Token) {
		if closing = closing && scan.Closers.Has(t.Kind) && !hasLineEnd(text[end:t.Start]); closing {
			end = t.End
		}
	})
	rest := strings.TrimLeft(text[end:], w.spacers())
	closers := strings.Trim(text[:len(text)-len(rest)], blanks)
	waiting := slices.Clip(w.waiting)
	w.waiting = nil
	w.put(closers)
	switch w.waiting = waiting; {
	case rest == "":
	case isLineEnd(rest[0]):
		w.endLine()
	default:
		w.breakLine()
	}
	return rest
}
