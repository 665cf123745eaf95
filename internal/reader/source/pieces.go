package source

import (
	"bytes"
	"errors"
	"io"
	"strings"
	"unsafe"

	"github.com/sexprc/sexprc/internal/config"
)

// PieceSize is the room that [Pieces.Next] needs.
const PieceSize = 48 << 10

// Pieces cuts a large file where a line starts with a bracket, so that its parts
// can be read at the same time.
//
// Such a cut is only a guess at the start of a datum. But if a piece starts
// between data and reads without a mistake, then it also ends between data.
type Pieces struct {
	r    io.Reader
	size int
	// carry is what has been read after the last cut, which is at next.
	carry []byte
	next  place
	err   error
}

// A Piece is a reader of text that does not start its file. It keeps its place
// in the file when it is given to an [Input].
type Piece struct {
	io.Reader
	text  string
	start place
	// size is where the reader ends in the whole input.
	size int
}

// Cut returns nil unless r is a large file or string, whose reads never wait.
func Cut(r io.Reader, c *config.Config) *Pieces {
	size := sizeOf(r)
	if s, ok := r.(*strings.Reader); ok {
		size = s.Len()
	}
	if size < 10*PieceSize || c.Encoding != nil {
		return nil
	}
	return &Pieces{r: r, size: size, next: place{line: 1, column: 1}}
}

// Next reads a piece into room. It returns nil if the rest cannot be cut.
func (p *Pieces) Next(room []byte) *Piece {
	if p.err != nil {
		return nil
	}
	held := copy(room, p.carry)
	n, err := io.ReadFull(p.r, room[held:])
	if errors.Is(err, io.ErrUnexpectedEOF) {
		err = io.EOF
	}
	text := unsafe.String(unsafe.SliceData(room), held+n)
	end := strings.LastIndex(text, "\n(") + 1
	// A directive changes how the text after it reads.
	if strings.Contains(text, "#!") || (p.next.offset == 0 && Sniff(text, nil) != Form{}) {
		end = 0
	}
	p.carry, p.err = append(p.carry[:0], text[end:]...), err
	if end == 0 {
		return nil
	}
	w := Window{Text: text[:end], start: p.next}
	p.next = w.advance(w.start, w.End())
	return &Piece{text: w.Text, start: w.start, size: w.End()}
}

// Rest returns the latest pieces, and all that comes after them, as one.
func (p *Pieces) Rest(unread []*Piece) *Piece {
	rest := &Piece{start: p.next, size: p.size}
	var parts []io.Reader
	for i, piece := range unread {
		if parts = append(parts, strings.NewReader(piece.text)); i == 0 {
			rest.start = piece.start
		}
	}
	last := p.r
	if p.err != nil {
		last = failingReader{p.err}
	}
	rest.Reader = io.MultiReader(append(parts, bytes.NewReader(p.carry), last)...)
	return rest
}

type failingReader struct{ err error }

func (r failingReader) Read([]byte) (int, error) { return 0, r.err }
