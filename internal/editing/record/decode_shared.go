package record

import (
	"reflect"
	"runtime"
	"sync"
	"sync/atomic"

	"github.com/sexprc/sexprc/internal/reader/spans"
)

// A pendingElement is an element of a slice that is yet to be decoded.
type pendingElement struct {
	entry entry
	slice reflect.Value
	index int
}

// shares reports whether the elements of a record are worth several cores.
func (d *decoder) shares(p *plan, body *value) bool {
	const large = 64 << 10
	if d.sharing || d.depth > 2 || d.Tags != nil {
		return false
	}
	return spans.Len(body.at.Span()) > large && runtime.GOMAXPROCS(0) > 1 && !p.callsOut(map[*plan]bool{})
}

// callsOut reports whether decoding may run the caller's code, which need not
// be safe for concurrent use.
func (p *plan) callsOut(seen map[*plan]bool) bool {
	if p == nil || seen[p] {
		return false
	}
	seen[p] = true
	for _, f := range p.fields {
		if f.plan.callsOut(seen) {
			return true
		}
	}
	for _, m := range p.members {
		if m.plan.callsOut(seen) {
			return true
		}
	}
	return p.shape == hooked || p.shape == textual || p.elem.callsOut(seen) || p.key.callsOut(seen)
}

// finish decodes the elements. After a mistake it decodes them again in turn, so that
// the same ones are reported on every run.
func (d *decoder) finish(pending []pendingElement) {
	if len(pending) == 0 || (len(pending) > 1 && d.share(pending)) {
		return
	}
	for i := 0; i < len(pending) && !d.mistakes.Full(); i++ {
		pending[i].slice.Index(pending[i].index).SetZero()
		d.decodeElement(&pending[i])
	}
}

// share decodes the elements side by side, and reports whether they had no mistake.
func (d *decoder) share(pending []pendingElement) bool {
	var next atomic.Int64
	var failed atomic.Bool
	work := func() {
		own := d.trial()
		own.sharing = true
		for i := next.Add(1) - 1; i < int64(len(pending)) && !failed.Load(); i = next.Add(1) - 1 {
			if own.decodeElement(&pending[i]); own.mistakes.Full() {
				failed.Store(true)
			}
		}
	}
	var workers sync.WaitGroup
	for range min(runtime.GOMAXPROCS(0), len(pending)) - 1 {
		workers.Go(work)
	}
	work()
	workers.Wait()
	return !failed.Load()
}

func (d *decoder) decodeElement(c *pendingElement) {
	d.name = c.entry.field.name
	d.entry(c.entry.field.plan.elem, &c.entry, c.slice.Index(c.index))
}
