package batch

import (
	"fmt"
	"io"
	"sync"
	"sync/atomic"
	"time"
)

// A Progress keeps a line up to date on a terminal, once a run takes long.
type Progress struct {
	// Files and Bytes count what has been read.
	Files, Bytes atomic.Int64

	terminal io.Writer
	mu       sync.Mutex
	timer    *time.Timer
	shown    bool
}

// Start shows progress through so many files on a terminal, after a delay.
func (p *Progress) Start(terminal io.Writer, files int, delay time.Duration) {
	const interval = 200 * time.Millisecond
	p.mu.Lock()
	defer p.mu.Unlock()
	p.terminal = terminal
	p.timer = time.AfterFunc(delay, func() {
		p.mu.Lock()
		defer p.mu.Unlock()
		if p.timer != nil {
			_, _ = fmt.Fprintf(terminal, "\r%d of %d files done, %d MB read\x1b[K", p.Files.Load(), files, p.Bytes.Load()/1e6)
			p.shown = true
			p.timer.Reset(interval)
		}
	})
}

// Aside clears the line, and keeps it clear while write runs.
func (p *Progress) Aside(write func()) {
	p.mu.Lock()
	defer p.mu.Unlock()
	if p.shown {
		_, _ = io.WriteString(p.terminal, "\r\x1b[K")
		p.shown = false
	}
	write()
}

// Stop clears the line for good.
func (p *Progress) Stop() {
	p.Aside(func() { p.timer = nil })
}
