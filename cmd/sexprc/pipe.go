package main

import (
	"bytes"
	"errors"
	"io"
	"io/fs"
	"time"

	"github.com/sexprc/sexprc/internal/choose"
)

// A pipe is input that can be read only once. It keeps its start, to judge its
// dialect by.
type pipe struct {
	fs.File
	rest io.Reader
	head []byte
	// sampled says that head is as long as it will get, and whole that it is all.
	sampled, whole bool
}

func (p *pipe) Read(into []byte) (int, error) {
	n, err := p.rest.Read(into)
	if !p.sampled {
		p.head = append(p.head, into[:n]...)
		p.sampled, p.whole = err != nil || len(p.head) >= choose.Sample, errors.Is(err, io.EOF)
	}
	return n, err
}

// sample returns the start of the input. The first call reads ahead for it.
func (p *pipe) sample() *io.SectionReader {
	if !p.sampled {
		p.lookAhead()
	}
	return io.NewSectionReader(bytes.NewReader(p.head), 0, int64(len(p.head)))
}

// lookAhead stops where the writer pauses, since that may be waiting for an answer.
func (p *pipe) lookAhead() {
	const pause = 200 * time.Millisecond
	rest, given := newBackgroundReader(p.rest), len(p.head)
	var patience <-chan time.Time
	for more := true; more && len(p.head) < choose.Sample; {
		if len(p.head) > 0 {
			patience = time.After(pause)
		}
		var chunk []byte
		select {
		case chunk, more = <-rest.chunks:
			p.head, p.whole = append(p.head, chunk...), !more && errors.Is(rest.err, io.EOF)
		case <-patience:
			more = false
		}
	}
	p.rest, p.sampled = io.MultiReader(bytes.NewReader(p.head[given:]), rest), true
}

// A backgroundReader lets its user give up on a read and lose nothing by it.
type backgroundReader struct {
	chunks chan []byte
	err    error // set before chunks is closed
	unread []byte
}

func newBackgroundReader(r io.Reader) *backgroundReader {
	b := &backgroundReader{chunks: make(chan []byte)}
	go func() {
		defer close(b.chunks)
		buffer := make([]byte, 64<<10)
		for b.err == nil {
			var n int
			if n, b.err = r.Read(buffer); n > 0 {
				b.chunks <- bytes.Clone(buffer[:n])
			}
		}
	}()
	return b
}

func (b *backgroundReader) Read(into []byte) (int, error) {
	if len(b.unread) == 0 {
		if b.unread = <-b.chunks; b.unread == nil {
			return 0, b.err
		}
	}
	n := copy(into, b.unread)
	b.unread = b.unread[n:]
	return n, nil
}
