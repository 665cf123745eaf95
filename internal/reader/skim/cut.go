package skim

import (
	"errors"
	"io"
	"slices"
	"strings"
	"unsafe"

	"github.com/sexprc/sexprc/internal/config"
)

// lookahead is more than an automaton reads past the end of a token.
const lookahead = 260

// An excerpt is the text from start to end, with enough on both sides for the
// scanner to read it as it would in its place. Only the first has a start of 0.
type excerpt struct {
	text       string
	start, end int
}

// join returns e together with the excerpt that follows it.
func (e excerpt) join(next excerpt) excerpt {
	return excerpt{e.text[:e.end] + next.text[next.start:], e.start, e.end + next.end - next.start}
}

// lead returns where the text must start that shows whether an offset begins its line.
func lead(text string, offset int) int { return max(len(strings.TrimRight(text[:offset], " \t"))-1, 0) }

// A cutter reads a text as pieces that likely start between tokens.
type cutter struct {
	text   io.Reader
	config *config.Config
	size   sizes
	// carry is what has been read of the next piece, which starts at carry[start].
	carry []byte
	start int
	done  bool
}

// next returns nil if the text cannot be read or cut.
func (c *cutter) next() *piece {
	p, _ := pieces.Get().(*piece)
	room := len(c.carry) + c.size.piece + lookahead
	p.config, p.lane, p.room = c.config, c.size.lane, slices.Grow(p.room[:0], room)[:room]
	held := copy(p.room, c.carry)
	n, err := io.ReadFull(c.text, p.room[held:])
	text := unsafe.String(unsafe.SliceData(p.room), held+n)
	p.excerpt = excerpt{text, c.start, len(text)}
	if c.done = errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF); c.done {
		return p
	}
	if err != nil || held > c.size.longestToken()+lookahead {
		return nil
	}
	whole := text[:len(text)-lookahead]
	near := len(whole) - min(c.size.lane, c.size.piece)
	if i := strings.LastIndex(whole[near:], "\n("); i >= 0 {
		p.end = near + i + 1 // likely between data, too
	} else {
		p.end = cutNear(whole, near)
	}
	from := lead(text, p.end)
	c.carry, c.start = append(c.carry[:0], text[from:]...), p.end-from
	return p
}

// cutNear returns a place soon after an offset that is likely between tokens.
func cutNear(text string, offset int) int {
	const reach = 512
	if offset >= len(text) {
		return len(text)
	}
	near := text[offset:min(offset+reach, len(text))]
	if i := strings.IndexByte(near, '\n'); i >= 0 {
		return offset + i + 1
	}
	return offset + max(strings.IndexByte(near, ' '), 0) + 1
}
