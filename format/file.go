package format

import (
	"bufio"
	"errors"
	"hash/maphash"
	"io"
	"unicode/utf8"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/diag"
	"github.com/sexprc/sexprc/internal/reader/source"
	"github.com/sexprc/sexprc/internal/reader/spans"
)

const bufferSize = 32 << 10

// A file is read and written as UTF-8, however it is stored.
type file struct {
	in io.Reader
	// again reads the same as in. It is nil if nothing can.
	again io.Reader
	out   *bufio.Writer
	// mark is the byte order mark that in starts with, if any.
	mark string
	// decoded tells the reader that in needs no decoding, if it did before.
	decoded grammar.Option
	close   func() error
}

func open(w io.Writer, r io.Reader, c *config.Config) (*file, error) {
	again := secondReader(r)
	stored := bufio.NewReaderSize(r, 512) // longer reads pass it by
	head, err := stored.Peek(utf8.UTFMax)
	if err != nil && !errors.Is(err, io.EOF) {
		return nil, err
	}
	form := source.Sniff(string(head), c.Encoding)
	if form.Encoding != nil {
		return openEncoded(w, stored, form, c)
	}
	out := bufio.NewWriterSize(w, bufferSize)
	_, err = out.WriteString(form.Mark)
	return &file{in: stored, again: again, out: out, mark: form.Mark, close: out.Flush}, err
}

// openEncoded also checks that the text, encoded again, gives the bytes that
// were read. Some encodings have two spellings for a character, or none.
func openEncoded(w io.Writer, stored io.Reader, form source.Form, c *config.Config) (*file, error) {
	var read, again maphash.Hash
	again.SetSeed(read.Seed())
	text, _, err := source.Decode(io.TeeReader(stored, &read), c.Encoding)
	if err != nil {
		return nil, err
	}
	lossy := diag.BadEncoding.At(spans.Between(source.Fixed("", c).Anchor, 0, 0), "this file holds bytes that its encoding cannot write back as they were")
	_, _ = again.WriteString(form.Mark) // a hash cannot fail
	trial := transform.NewWriter(&again, form.Encoding.NewEncoder())
	encoder := transform.NewWriter(w, form.Encoding.NewEncoder())
	f := &file{
		in:      io.TeeReader(text, failingAs{trial, lossy}),
		out:     bufio.NewWriterSize(encoder, bufferSize),
		decoded: grammar.WithEncoding(unicode.UTF8),
	}
	f.close = func() error {
		if trial.Close() != nil || read.Sum64() != again.Sum64() {
			return lossy
		}
		if err := f.out.Flush(); err != nil {
			return err
		}
		return encoder.Close()
	}
	_, err = io.WriteString(w, form.Mark)
	return f, err
}

// failingAs is a writer that gives its own error in place of any other.
type failingAs struct {
	io.Writer
	err error
}

func (f failingAs) Write(p []byte) (int, error) {
	n, err := f.Writer.Write(p)
	if err != nil {
		err = f.err
	}
	return n, err
}
