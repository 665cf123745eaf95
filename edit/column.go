package edit

import (
	"strings"

	"github.com/sexprc/sexprc/internal/reader/source"
)

// indentTo returns the blanks that lead to a column, with tabs if like has them.
func indentTo(column int, like string) string {
	if tab := source.Column(0, "\t"); strings.Contains(like, "\t") {
		return strings.Repeat("\t", column/tab) + strings.Repeat(" ", column%tab)
	}
	return strings.Repeat(" ", column)
}

// widest is the column beyond which nothing is lined up. Otherwise the indentation
// of a long line's or a deep datum's parts would grow as the square of its size.
const widest = 1000

// lastLine returns the last line of a text, or "" if that is too long.
func lastLine[Text string | []byte](text Text) string {
	start := len(text)
	for ; start > 0 && !isLineEnd(text[start-1]); start-- {
		if len(text)-start == widest {
			return ""
		}
	}
	return string(text[start:])
}

func (n *node) column() int { return source.Column(0, lastLine(n.text[:n.start])) }

// lineTo returns the line of out that holds an offset, up to there.
func (w *writer) lineTo(offset int) string { return lastLine(w.out[:min(offset, len(w.out))]) }

func (w *writer) columnAt(offset int) int { return source.Column(0, w.lineTo(offset)) }

// indent returns the blanks that the current line starts with.
func (w *writer) indent() string {
	line := w.lineTo(len(w.out))
	return line[:len(line)-len(strings.TrimLeft(line, blanks))]
}

// margin returns the blanks that lead to the current column.
func (w *writer) margin() string { return w.marginAt(len(w.out)) }

func (w *writer) marginAt(offset int) string {
	return strings.Map(func(r rune) rune {
		if r == '\t' {
			return r
		}
		return ' '
	}, w.lineTo(offset))
}
