package format

import (
	"errors"
	"io"
	"math"
	"slices"

	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/layout"
	"github.com/sexprc/sexprc/internal/reader/skim"
	"github.com/sexprc/sexprc/internal/reader/spans"
	"github.com/sexprc/sexprc/lexer"
	"github.com/sexprc/sexprc/lower"
)

// vouch gives the layout all of the text, and lets it go on as far as that is
// known to have no mistake. A skim comes first, if the text can be read again.
func (f *file) vouch(o layout.Writer, opts []grammar.Option) error {
	in := &countingReader{Reader: io.TeeReader(f.in, o)}
	if f.again == nil {
		return vouchByReading(in, o, opts)
	}
	var err error
	passed := func(offset, tokens int) bool {
		err = o.Advance(offset, tokens)
		return err == nil
	}
	if skim.Follow(in, config.New(opts...), passed) || err != nil {
		return err
	}
	if in.err != nil {
		return in.err
	}
	return vouchByReading(io.MultiReader(io.LimitReader(f.again, in.count), in), o, opts)
}

func vouchByReading(in io.Reader, o layout.Writer, opts []grammar.Option) error {
	const bytesPerToken = 4
	var mistakes lexer.Diagnostics
	for datum, err := range lower.Stream(in, append(slices.Clip(opts), grammar.WithReuse())...) {
		if err == nil && mistakes == nil {
			end := spans.End(datum.Span())
			err = o.Advance(end, end/bytesPerToken)
		}
		if err == nil {
			continue
		}
		var mistake *lexer.Diagnostic
		if !errors.As(err, &mistake) {
			return err
		}
		mistakes = append(mistakes, mistake)
		o.Abandon()
	}
	if mistakes != nil {
		return mistakes
	}
	return nil
}

// A countingReader also keeps the error of a read that failed.
type countingReader struct {
	io.Reader
	count int64
	err   error
}

func (r *countingReader) Read(p []byte) (int, error) {
	n, err := r.Reader.Read(p)
	if r.count += int64(n); err != nil && !errors.Is(err, io.EOF) {
		r.err = err
	}
	return n, err
}

// secondReader returns another reader of what is left of r, or nil.
func secondReader(r io.Reader) io.Reader {
	stored, ok := r.(interface {
		io.ReaderAt
		io.Seeker
	})
	if !ok {
		return nil
	}
	start, err := stored.Seek(0, io.SeekCurrent)
	if err != nil {
		return nil
	}
	return io.NewSectionReader(stored, start, math.MaxInt64-start)
}
