package lower

import (
	"io"
	"math"
	"runtime"
	"slices"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/reader/source"
)

// A pieceReader reads one piece of a file after another, in the same memory.
type pieceReader struct {
	builder *builder
	opts    []Option
	room    []byte

	piece *source.Piece
	data  []ast.Sexpr
	// clean tells, once the piece is read, whether it had no mistake.
	clean chan bool
}

func newPieceReader(opts []Option) *pieceReader {
	// The data of a piece are kept together, and its mistakes are found again.
	opts = append(slices.Clip(opts), func(c *config.Config) { c.Reuse, c.Unrepaired = false, true })
	r := &pieceReader{builder: newBuilder(config.New(opts...)), opts: opts, room: make([]byte, source.PieceSize), clean: make(chan bool, 1)}
	r.builder.Generation = math.MaxInt
	return r
}

func (r *pieceReader) read() {
	clean := true
	r.data = r.data[:0]
	r.builder.Recycle()
	r.builder.read(r.piece, r.opts, func(datum ast.Sexpr, err error) bool {
		r.data, clean = append(r.data, datum), err == nil
		return clean
	})
	r.clean <- clean
}

// streamPieces yields the data of a large file, which it reads on several cores
// as far as all goes well. It returns what is left for one core to read, or nil
// if the loop has ended.
func streamPieces(r io.Reader, c *config.Config, opts []Option, yield func(ast.Sexpr, error) bool) io.Reader {
	if !c.Reuse || c.Interpret || c.Validate() != nil || runtime.GOMAXPROCS(0) == 1 {
		return r
	}
	pieces := source.Cut(r, c)
	if pieces == nil {
		return r
	}
	var queue []*pieceReader
	start := func(next *pieceReader) bool {
		if next.piece = pieces.Next(next.room); next.piece != nil {
			queue = append(queue, next)
			go next.read()
		}
		return next.piece != nil
	}
	// The first piece goes alone, since a file of one datum fails there.
	most := min(runtime.GOMAXPROCS(0), 4) + 2
	for more := start(newPieceReader(opts)); len(queue) > 0 && <-queue[0].clean; {
		for more && len(queue) < most {
			more = start(newPieceReader(opts))
		}
		first := queue[0]
		for _, datum := range first.data {
			if !yield(datum, nil) {
				return nil
			}
		}
		queue = queue[1:]
		more = more && start(first)
	}
	return pieces.Rest(each(queue, func(r *pieceReader) *source.Piece { return r.piece }))
}
