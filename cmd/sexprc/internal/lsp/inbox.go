package lsp

import (
	"bufio"
	"bytes"
	"encoding/json"
	"io"
	"slices"
	"time"
)

// An inbox reads ahead of the server. So the server can tell that the editor has
// more to say, and that a request was cancelled before its turn.
type inbox struct {
	// arrivals is nil once the input has ended.
	arrivals <-chan []*message
	waiting  []*message
}

// newInbox reads until the input ends or done is closed.
func newInbox(in io.Reader, done <-chan struct{}) *inbox {
	const chunk, ahead = 64 << 10, 256
	arrivals := make(chan []*message, ahead)
	go func() {
		defer close(arrivals)
		var batch []*message
		// Messages that came together are handed over together, before any wait for more.
		r := bufio.NewReaderSize(readFunc(func(into []byte) (int, error) {
			if len(batch) > 0 {
				select {
				case arrivals <- batch:
					batch = nil
				case <-done:
					return 0, io.EOF
				}
			}
			return in.Read(into)
		}), chunk)
		for body, err := readBody(r); err == nil; body, err = readBody(r) {
			batch = append(batch, parse(body))
		}
	}()
	return &inbox{arrivals: arrivals}
}

type readFunc func([]byte) (int, error)

func (f readFunc) Read(into []byte) (int, error) { return f(into) }

// next returns the oldest message. It returns nil if the input has ended, or if
// the timer fires first.
func (b *inbox) next(timer <-chan time.Time) *message {
	for b.arrivals != nil && (len(b.waiting) == 0 || len(b.arrivals) > 0) {
		select {
		case batch, open := <-b.arrivals:
			if b.add(batch); !open {
				b.arrivals = nil
			}
		case <-timer:
			if len(b.waiting) == 0 {
				return nil
			}
		}
	}
	if len(b.waiting) == 0 {
		return nil
	}
	m := b.waiting[0]
	b.waiting[0], b.waiting = nil, b.waiting[1:]
	return m
}

func (b *inbox) ended() bool { return b.arrivals == nil && len(b.waiting) == 0 }

func (b *inbox) add(batch []*message) {
	for _, m := range batch {
		if m.Method == "$/cancelRequest" && m.ID == nil {
			b.cancel(m.Params)
		} else {
			b.waiting = append(b.waiting, m)
		}
	}
}

func (b *inbox) cancel(params json.RawMessage) {
	var request struct{ ID json.RawMessage }
	if json.Unmarshal(params, &request) != nil || request.ID == nil {
		return
	}
	for _, m := range slices.Backward(b.waiting) {
		if m.Method != "" && bytes.Equal(m.ID, request.ID) {
			m.refused = refuse(codeCancelled, "%s was cancelled", m.Method)
			return
		}
	}
}
