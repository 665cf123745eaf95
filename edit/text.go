package edit

import (
	"cmp"
	"slices"
	"strings"

	"github.com/sexprc/sexprc/format"
	"github.com/sexprc/sexprc/internal/editing/comments"
	"github.com/sexprc/sexprc/internal/reader/scan"
	"github.com/sexprc/sexprc/internal/reader/source"
)

// A text is what an edit writes in one place.
type text struct {
	pieces []piece
	// compound says that it is more than an atom, so that it may take a line.
	compound bool
}

// A piece of a text is a string, or a node or a comment of the file.
type piece struct {
	kind    pieceKind
	text    string
	node    *node
	comment *comments.Comment
}

type pieceKind uint8

const (
	spelled   pieceKind = iota // text, as it is
	built                      // a datum on one line, which may be laid out
	templated                  // a part of a template, whose lines are to be indented
	orphan                     // a comment whose datum is gone
	rewritten                  // node, as Rewrite leaves it
	moved                      // node, as Update leaves it
	gapBefore                  // the white space between node and the item before it
	inside                     // node, with only the edits inside it
)

// emit writes a text. If mayBreak is set, what was built may take several lines.
func (w *writer) emit(t text, mayBreak bool) {
	if len(w.waiting) > 0 {
		w.breakLine()
	}
	at := len(w.out)
	for i, p := range t.pieces {
		switch p.kind {
		case rewritten, moved, inside:
			w.moveNode(p)
		case gapBefore:
			w.put(w.gapBetween(&p.node.parent.items[p.node.index-1], p.node))
		case orphan:
			if i+1 < len(t.pieces) || w.afterOpener() {
				w.writeAbove(comments.List{*p.comment}, false)
			} else {
				w.write(w.text[p.comment.Start:p.comment.End], true, false)
			}
		case built:
			if mayBreak && t.compound {
				w.put(w.layOut(p.text, w.margin()))
			} else {
				w.put(p.text)
			}
		case templated:
			if strings.Contains(p.text, "\n") {
				w.put(w.indented(p.text, w.marginAt(at), "\t"))
			} else {
				w.put(p.text)
			}
		default:
			w.put(p.text)
		}
	}
}

// layOut breaks a datum into lines, if it is too long or the file's tabs suggest
// a layout of a line for each list, as KiCad's is.
func (w *writer) layOut(datum, margin string) string {
	const narrowest = 40
	room := max(cmp.Or(w.config.Width, format.DefaultWidth)-source.Column(0, margin), narrowest)
	tabs := strings.Contains(margin, "\t")
	if source.Width(datum) <= room && !tabs {
		return datum
	}
	lines, err := format.Source(datum+"\n", append(slices.Clip(w.opts), format.WithWidth(room))...)
	if err != nil || scan.DependsOnLine(w.config.Dialect, datum) {
		return datum
	}
	tab := "  "
	if tabs {
		tab = "\t"
	}
	return w.indented(strings.TrimSuffix(lines, "\n"), margin, tab)
}

// indented puts a margin and the file's line end between the lines of a text,
// but not within its tokens, and writes tab for the tabs between them.
func (w *writer) indented(text, margin, tab string) string {
	var out strings.Builder
	spaces := strings.NewReplacer("\r\n", w.newline+margin, "\n", w.newline+margin, "\t", tab)
	done := 0
	w.tokens(text, false, func(t scan.Token) {
		out.WriteString(spaces.Replace(text[done:t.Start]) + text[t.Start:t.End])
		done = t.End
	})
	return out.String() + spaces.Replace(text[done:])
}
