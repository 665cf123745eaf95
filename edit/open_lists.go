package edit

import (
	"github.com/sexprc/sexprc/internal/reader/scan"
)

// An openList is one whose closing bracket has not been written yet.
type openList struct {
	// bracket and latest are the offsets in out of its bracket and its latest item.
	bracket, latest int
	items           int
}

// A checkpoint is the state of a writer before a run of marks and opening brackets.
type checkpoint struct {
	offset, depth int
	last          scan.Token
	count         tokenCount
}

// note keeps track of the open lists, given the next token of out.
func (w *writer) note(t scan.Token) {
	switch depth := len(w.lists); {
	case scan.Closers.Has(t.Kind):
		w.lists = w.lists[:max(depth-1, 0)]
	case scan.Trivia.Has(t.Kind) || scan.Prefixes.Has(w.last.Kind):
	default:
		if !scan.Openers.Has(w.last.Kind) {
			w.beforeOpeners = checkpoint{offset: t.Start, depth: depth, last: w.last, count: w.count}
		}
		if depth > 0 {
			w.lists[depth-1].latest = t.Start
			w.lists[depth-1].items++
		}
	}
	if scan.Openers.Has(t.Kind) {
		w.lists = append(w.lists, openList{bracket: t.Start, latest: t.End})
	}
	w.last = t
	w.count.add(t)
}

// afterOpener reports whether what comes next is the head of a list.
func (w *writer) afterOpener() bool { return scan.Openers.Has(w.last.Kind) && len(w.out) == w.last.End }

// takeBackOpeners removes the marks and opening brackets that out ends with.
func (w *writer) takeBackOpeners() string {
	c := w.beforeOpeners
	openers := string(w.out[c.offset:])
	w.out, w.lists, w.last, w.count, w.copied = w.out[:c.offset], w.lists[:c.depth], c.last, c.count, -1
	return openers
}
