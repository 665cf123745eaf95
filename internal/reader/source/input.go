package source

import (
	"errors"
	"io"
	"math"
	"strings"

	"github.com/sexprc/sexprc/internal/config"
)

const (
	chunkSize = 64 << 10
	// context is how much text stays around a datum, to show in diagnostics.
	context = 512
	// longestString is the most that is read in place: a window's offsets
	// must fit in 32 bits.
	longestString = config.HighestDatumSize
)

// An Input is a window that slides over a reader.
type Input struct {
	*Anchor
	Form
	// Err is the error that ended the input early, if any.
	Err error

	// Pinned is the offset of an earlier datum whose text is still needed.
	Pinned int

	r io.Reader // nil after the end
	// The window's text is the end of buffer. retired is the one before.
	buffer, retired buffer
	eager           bool // the last read was full, so more is probably waiting
	fed             bool // a line feed has left the window
	size            int  // the size of the whole input, or -1 if unknown
}

// Open starts reading r. A *strings.Reader of UTF-8 is read in place.
func (in *Input) Open(r io.Reader, c *config.Config) {
	w := &Window{Config: c, start: place{line: 1, column: 1}}
	in.Anchor, in.size = &Anchor{w}, -1

	if p, ok := r.(*Piece); ok && (p.Reader == nil || p.start.offset > 0) {
		w.Text, w.start, in.r, in.size, in.fed = p.text, p.start, p.Reader, p.size, p.start.line > 1
		return
	}
	if s, ok := r.(*strings.Reader); ok && s.Len() <= longestString {
		text := unread(s)
		if in.Form = Sniff(text, c.Encoding); in.Encoding == nil && in.Unmarked == "" {
			w.Text, w.start.offset, in.size = text[len(in.Mark):], len(in.Mark), len(text)
			return
		}
		r = strings.NewReader(text)
	}

	size := sizeOf(r)
	if in.r, in.Form, in.Err = Decode(r, c.Encoding); in.Encoding == nil {
		w.start.offset, in.size = len(in.Mark), size
	}
}

// Whole returns an input whose window holds all of src, decoded.
func Whole(src string, c *config.Config) *Input {
	in := &Input{}
	c.Reuse = false // all of the text is kept
	for in.Open(strings.NewReader(src), c); in.More(0); {
	}
	if uint64(len(in.Text)) > math.MaxUint32 {
		in.Window, in.Err = &Window{Config: c}, errors.New("a text of 4 GiB or more can only be read as a stream")
	}
	return in
}

// Fixed returns an input that holds text, taken as it is.
func Fixed(text string, c *config.Config) *Input {
	w := &Window{Config: c, Text: text, start: place{line: 1, column: 1}}
	return &Input{Anchor: &Anchor{w}, size: len(text)}
}

// Begin starts a top-level datum, leaving earlier ones the window they have.
func (in *Input) Begin() {
	if in.r != nil {
		in.Anchor = &Anchor{in.Window}
	}
}

// EndsWithin reports whether the input is known to end by the given offset.
func (in *Input) EndsWithin(offset int) bool {
	return in.size >= in.End() && in.size <= offset
}

// HasOnlyReturns reports whether the input has been read to its end, and has
// carriage returns but no line feed.
func (in *Input) HasOnlyReturns() bool {
	return in.r == nil && !in.fed && !strings.Contains(in.Text, "\n") && strings.Contains(in.Text, "\r")
}

// More extends the window by one read, and reports whether it grew. Text from
// the offset keep on stays in it.
func (in *Input) More(keep int) bool {
	if in.r == nil {
		return false
	}
	from := in.Base() + RuneStart(in.Text, max(keep-context-in.Base(), 0))
	if len(in.buffer.room()) == 0 {
		in.renew(from)
	}
	room := in.buffer.room()
	n := in.read(room[:min(len(room), chunkSize)])
	if n > 0 {
		in.buffer.bytes = in.buffer.bytes[:len(in.buffer.bytes)+n]
		in.fed = in.fed || strings.Contains(in.Slice(in.Base(), from), "\n")
		in.Window = in.slide(from, in.buffer.textFrom(from))
	}
	return n > 0
}

// FinishLine reads on so that a diagnostic near offset can show its whole
// line, unless that might mean waiting.
func (in *Input) FinishLine(keep, offset int) {
	if in.eager && in.End()-offset < context {
		in.More(keep)
	}
}

func (in *Input) read(into []byte) (n int) {
	const patience = 100 // empty reads in a row, as bufio allows
	var err error
	for tries := 0; n == 0 && err == nil; tries++ {
		if n, err = in.r.Read(into); tries == patience && err == nil {
			err = io.ErrNoProgress
		}
	}
	in.eager = n == len(into)
	if err != nil {
		in.r = nil
		if !errors.Is(err, io.EOF) {
			in.Err = err
		}
	}
	return n
}
