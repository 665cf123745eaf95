package edit

import (
	"bytes"
	"slices"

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
		l.items()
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

func (l *listWriter) items() {
	items := l.of.items
	last := l.lastToWrite()
	for i := range items[:last+1] {
		item := &items[i]
		if l.beginsLine(item.start) {
			l.model = item
		}
		after := item.after
		if i == len(items)-1 {
			after = slices.Concat(after, l.of.appended)
		}
		if isNewEnd := i == last && i < len(items)-1; isNewEnd {
			l.item(item, after, true)
			l.done = items[len(items)-1].end
		} else if item.isEdited() || len(after) > 0 {
			l.item(item, after, len(after) > 0)
		}
	}
}

// lastToWrite returns the index of the last item. If the items at the end are
// removed and leave no comment behind, it returns that of the one before them,
// which the closing bracket can then follow.
func (l *listWriter) lastToWrite() int {
	items := l.of.items
	last := len(items) - 1
	end, i := items[last].end, last
	for i >= 0 && items[i].gone && items[i].substitute == nil && items[i].before == nil && items[i].after == nil {
		i--
	}
	if i < 0 || i == last || l.of.isRoot || l.of.appended != nil || end != l.of.end-len(")") {
		return last
	}
	_, beside := l.comments().Around(items[i].start, items[i].end)
	for k := i; k < last; k++ {
		for j, c := range l.comments().Between(items[k].end, items[k+1].start) {
			if !l.isMoved(c) && (k > i || j >= len(beside) || items[i].gone && items[i].substitute == nil) {
				return last
			}
		}
	}
	return i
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

// item writes an item and what is inserted around it. If what follows it is new,
// the comments beside it are held to it.
func (l *listWriter) item(item *node, after []text, holdComments bool) {
	for _, t := range item.before {
		l.copyTo(l.topOf(item))
		gap, ownLine := l.gap(item, t)
		l.emit(t, ownLine)
		l.put(gap)
	}
	l.copyTo(item.start)
	start := len(l.out)
	switch {
	case !item.gone:
		l.node(item)
	case item.substitute != nil:
		l.emit(*item.substitute, item.spansLines())
	case len(after) > 0:
		l.emit(after[0], l.atLineStart())
		after, holdComments = after[1:], holdComments && (len(after) > 1 || l.next(item) != nil)
	default:
		if item.vanishes {
			l.replaced = append(l.replaced, editedDatum{item, start, start})
		}
		l.remove(item)
		return
	}
	if item.gone && item.keepsItsDatum() && item.substitute.pieces[0].node.parent == nil {
		l.replaced = append(l.replaced, editedDatum{item, start, len(l.out)})
	}
	if l.of.isRoot && item.keepsItsDatum() && scan.Closers.Has(l.last.Kind) && start < l.last.End {
		l.edited = append(l.edited, editedDatum{item, start, l.last.End})
	}
	if l.done = item.end; holdComments {
		_, beside := l.comments().Around(item.start, item.end)
		l.writeBeside(l.claim(slices.DeleteFunc(slices.Clone(beside), l.isMoved)))
	}
	for _, t := range after {
		gap, ownLine := l.gap(item, t)
		if ownLine {
			l.copyTo(l.endOfLine(item))
		}
		l.put(gap)
		l.emit(t, ownLine)
	}
}

// keepsItsDatum reports whether what is written in n's place is a version of n.
func (n *node) keepsItsDatum() bool {
	return !n.gone || (n.substitute != nil && n.substitute.pieces[0].kind == rewritten)
}

// gapBefore returns the white space that an item would have without comments.
func (l *listWriter) gapBefore(item *node) string {
	if indent, begins := l.indentAt(item.start); begins {
		return l.newline + l.shifted(indent)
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
	case model == nil && t.compound && item.spansLines():
		// On the last line of a sibling it would be hard to see.
		first := item
		if !isList(l.of.datum) {
			first = &l.of.items[0]
		}
		return l.newline + indentTo(max(first.column()+l.shift, 0), ""), true
	case model == nil:
		return " ", false
	}
	if gap = l.gapBefore(model); model.index > 0 && l.followsEmptyLine(l.topOf(model)) {
		gap = l.newline + gap
	}
	return gap, true
}

// endOfLine returns where the line of an item ends, if no more than a comment
// follows it there, and otherwise where the item ends.
func (l *listWriter) endOfLine(item *node) int {
	end, limit := l.skipMoved(item.end), l.of.end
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
	rest := l.skipMoved(item.end)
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
	case next != nil && l.afterOpener():
		l.done = l.skipSpaceAt(rest)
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
