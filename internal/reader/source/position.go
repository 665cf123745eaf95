package source

import (
	"math/bits"
	"strings"
	"unicode/utf8"

	"github.com/alecthomas/participle/v2/lexer"
)

// markSpacing bounds the text that one look-up scans, however long the line. It
// is the number of bits in mark.lineFeeds.
const markSpacing = 64

// A mark is the place at which a block of the text starts.
type mark struct {
	place
	// plain says that the block is ASCII without a CR, as most are. A place in it
	// follows from lineFeeds, which has a bit for each byte.
	plain     bool
	lineFeeds uint64
}

// Position returns the line and column of an offset.
func (w *Window) Position(offset int) lexer.Position {
	w.index.Do(w.buildIndex)
	line, column := w.locate(&w.marks[uint(offset-w.Base())/markSpacing], offset)
	return lexer.Position{Filename: w.Config.Filename, Offset: offset, Line: line, Column: column}
}

// locate takes an offset in the block of m, or at its end.
func (w *Window) locate(m *mark, offset int) (line, column int) {
	if !m.plain {
		at := w.advance(m.place, offset)
		return at.line, at.column
	}
	bytes := offset - m.offset
	passed := m.lineFeeds & (1<<uint(bytes) - 1)
	if passed == 0 {
		return m.line, m.column + bytes
	}
	return m.line + bits.OnesCount64(passed), bytes - bits.Len64(passed) + 1
}

func (w *Window) buildIndex() {
	w.marks = make([]mark, len(w.Text)/markSpacing+1)
	at := w.start
	for i := range w.marks {
		end := min((i+1)*markSpacing, len(w.Text))
		w.marks[i] = markOf(at, w.Text[i*markSpacing:end])
		at.offset = w.Base() + RuneStart(w.Text, end)
		at.line, at.column = w.locate(&w.marks[i], at.offset)
	}
}

func markOf(start place, block string) mark {
	m := mark{place: start, plain: isASCII(block) && strings.IndexByte(block, '\r') < 0}
	for i := 0; m.plain; i++ {
		skipped := strings.IndexByte(block[i:], '\n')
		if skipped < 0 {
			break
		}
		i += skipped
		m.lineFeeds |= 1 << i
	}
	return m
}

func isASCII(text string) bool {
	var all byte
	for ; len(text) >= 8; text = text[8:] {
		all |= text[0] | text[1] | text[2] | text[3] | text[4] | text[5] | text[6] | text[7]
	}
	for i := range len(text) {
		all |= text[i]
	}
	return all < utf8.RuneSelf
}
