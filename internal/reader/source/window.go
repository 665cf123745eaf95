// Package source holds the text being read: it decodes it, keeps as much of a
// stream in memory as the current datum needs, and turns offsets into lines
// and columns.
package source

import (
	"strings"
	"sync"
	"unicode/utf8"

	"github.com/sexprc/sexprc/internal/config"
)

// A Window is a stretch of decoded input. Its text never changes.
type Window struct {
	Config *config.Config
	Text   string
	start  place

	// switches holds the places at which a directive changes the mode.
	switches []modeSwitch

	// Most input is never asked for a line number, so the index is lazy.
	index sync.Once
	marks []mark
}

// A place is a position without its file name.
type place struct{ offset, line, column int }

// Base returns the offset in the whole input at which Text starts.
func (w *Window) Base() int { return w.start.offset }

// End returns the offset in the whole input at which Text ends.
func (w *Window) End() int { return w.start.offset + len(w.Text) }

// Slice returns the text between two offsets.
func (w *Window) Slice(start, end int) string {
	return w.Text[start-w.Base() : end-w.Base()]
}

// advance moves a place forward. LF, CRLF and CR each end one line.
func (w *Window) advance(from place, to int) place {
	text := w.Slice(from.offset, to)
	if strings.HasSuffix(text, "\r") && strings.HasPrefix(w.Slice(to, w.End()), "\n") {
		// The line ends with the LF that follows.
		text = text[:len(text)-1]
	}
	lines := strings.Count(text, "\n")
	if returns := strings.Count(text, "\r"); returns > 0 {
		lines += returns - strings.Count(text, "\r\n")
	}
	if lines > 0 {
		text, from.column = text[strings.LastIndexAny(text, "\r\n")+1:], 1
	}
	return place{to, from.line + lines, from.column + utf8.RuneCountInString(text)}
}

// BeginsLine reports whether only blanks stand before an offset on its line.
func (w *Window) BeginsLine(offset int) bool {
	before := strings.TrimRight(w.Text[:offset-w.Base()], " \t")
	return before == "" || before[len(before)-1] == '\n' || before[len(before)-1] == '\r'
}

// slide returns the window that holds text, which starts at offset.
func (w *Window) slide(offset int, text string) *Window {
	inForce := max(w.switchesBefore(offset)-1, 0)
	return &Window{Config: w.Config, Text: text, start: w.advance(w.start, offset), switches: w.switches[inForce:]}
}

// RuneStart moves an index back to the start of the character that it is in.
func RuneStart(text string, i int) int {
	for back := i; back >= 0 && back < len(text) && i-back < utf8.UTFMax; back-- {
		if utf8.RuneStart(text[back]) {
			if _, size := utf8.DecodeRuneInString(text[back:]); back+size > i {
				return back
			}
			break
		}
	}
	return i
}
