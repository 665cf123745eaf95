package edit

import (
	"bytes"
	"slices"
	"strings"

	"github.com/sexprc/sexprc/internal/reader/scan"
)

// node writes a node with all the edits to it.
func (w *writer) node(n *node) {
	if n.becomes != nil {
		w.emit(*n.becomes, false)
	} else {
		w.inside(n)
	}
}

// inside writes a node with the edits to its items.
func (w *writer) inside(n *node) {
	l := listWriter{writer: w, of: n, done: n.start}
	switch {
	case !n.touched:
	case len(n.items) == 0:
		l.fill()
	default:
		for i := range n.items {
			item := &n.items[i]
			if w.beginsLine(item.start) {
				l.model = item
			}
			after := item.after
			if i == len(n.items)-1 {
				after = slices.Concat(after, n.appended)
			}
			if item.isEdited() || len(after) > 0 {
				l.item(item, after)
			}
		}
	}
	l.copyTo(n.end)
}

// A listWriter is the state of writing the items of one node.
type listWriter struct {
	*writer
	of *node
	// done is the offset up to which the file has been written or left out.
	done int
	// model is the latest item that begins a line.
	model *node
}

func (l *listWriter) copyTo(offset int) {
	l.copy(l.done, offset)
	l.done = max(l.done, offset)
}

// fill appends to what has no items.
func (l *listWriter) fill() {
	if !l.of.isRoot {
		l.copyTo(l.of.end - len(")"))
		for i, t := range l.of.appended {
			if i > 0 {
				l.put(" ")
			}
			l.emit(t, false)
		}
		return
	}
	if l.copyTo(l.of.end); !l.atLineStart() {
		l.put(l.newline)
	}
	for _, t := range l.of.appended {
		l.emit(t, true)
		l.put(l.newline)
	}
}

func (l *listWriter) item(item *node, after []text) {
	if item.gone && item.gapMoved {
		l.copyTo(l.of.items[item.index-1].end)
		if l.done = item.start; item.substitute != nil || len(after) > 0 {
			l.put(l.gapBefore(item))
		} else {
			l.done = item.end
			return
		}
	}
	l.copyTo(item.start)
	for _, t := range item.before {
		gap, ownLine := l.gap(item, t)
		l.emit(t, ownLine)
		l.put(gap)
	}
	switch {
	case !item.gone:
		l.node(item)
	case item.substitute != nil:
		l.emit(*item.substitute, strings.ContainsAny(item.source(), "\r\n"))
	case len(after) > 0:
		l.emit(after[0], l.atLineStart())
		after = after[1:]
	default:
		l.remove(item)
		return
	}
	l.done = item.end
	for _, t := range after {
		gap, ownLine := l.gap(item, t)
		if ownLine {
			l.copyTo(l.endOfLine(item))
		}
		l.put(gap)
		l.emit(t, ownLine)
	}
}

// gapBefore returns the white space that an item would have without comments.
func (l *listWriter) gapBefore(item *node) string {
	if indent, begins := l.indentAt(item.start); begins {
		return l.newline + indent
	}
	return " "
}

func (l *listWriter) next(item *node) *node {
	if item.index+1 < len(l.of.items) {
		return &l.of.items[item.index+1]
	}
	return nil
}

// gap returns what goes between an item and new text: a line break where its
// neighbours have them, with the empty line that they have.
func (l *listWriter) gap(item *node, t text) (gap string, ownLine bool) {
	model, next := l.model, l.next(item)
	switch {
	case next != nil && !l.beginsLine(next.start):
		return " ", false
	case model != item && !t.compound && !l.of.isRoot:
		return " ", false
	case next != nil && (model != item || item.index == 0):
		model = next
	case model == nil && l.of.isRoot:
		return l.newline, true
	case model == nil:
		return " ", false
	}
	if gap = l.gapBefore(model); model.index > 0 && l.followsEmptyLine(model.start) {
		gap = l.newline + gap
	}
	return gap, true
}

// endOfLine returns where the line of an item ends, if no more than a comment
// follows it there, and otherwise where the item ends.
func (l *listWriter) endOfLine(item *node) int {
	end, limit := l.skipBlanks(item.end), l.of.end
	if next := l.next(item); next != nil {
		limit = next.start
	}
	if end < limit && l.lineEndAt(end) == 0 {
		s := scan.Over(l.config.Dialect, l.text[end:limit])
		if s.Next(); s.Kind == scan.LineComment {
			end += s.End
		}
	}
	if end <= limit && (end == len(l.text) || l.lineEndAt(end) > 0) {
		return end
	}
	return item.end
}

// remove leaves out an item, and the white space that was there for its sake.
func (l *listWriter) remove(item *node) {
	rest := l.skipBlanks(item.end)
	lineEnd := l.lineEndAt(rest)
	switch next := l.next(item); {
	case !l.of.isRoot && rest == l.of.end-len(")"):
		if l.done = rest; !l.needsLineEnd() {
			l.trim(" \t\r\n,")
		}
	case lineEnd == 0 && rest < len(l.text):
		l.done = rest
	case l.atLineStart():
		l.trim(blanks)
		l.done = rest + lineEnd
		l.keepOneEmptyLine()
	case next != nil && item.index == 0 && strings.TrimSpace(l.text[rest:next.start]) == "":
		l.done = next.start
	default:
		l.trim(blanks + ",")
		l.done = item.end
	}
}

// keepOneEmptyLine leaves one of the empty lines that were around a line, or none
// at either end of the file.
func (l *listWriter) keepOneEmptyLine() {
	above := len(l.out) == 0 || bytes.HasSuffix(l.out[l.last.End:], []byte(l.newline+l.newline))
	if above && l.done == len(l.text) && len(l.out) > 0 {
		l.out = l.out[:len(l.out)-len(l.newline)]
	} else if above {
		l.done += l.lineEndAt(l.done)
	}
}
