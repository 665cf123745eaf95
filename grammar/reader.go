package grammar

import (
	"io"
	"slices"
	"sync"

	"github.com/sexprc/sexprc/internal/reader/repair"
	"github.com/sexprc/sexprc/internal/reader/scan"
	"github.com/sexprc/sexprc/internal/reader/source"
	"github.com/sexprc/sexprc/lexer"
)

// A reader runs the File production one form at a time, which is what lets a
// stream be longer than memory. A form is a top-level datum or #; comment.
type reader struct {
	parser
	input source.Input
	// reducer is nil if trees are wanted.
	reducer Reducer

	// form is the latest form. It is nil if that form had mistakes.
	form     production
	mistakes lexer.Diagnostics
	// found holds those of the mistakes that the reducer found.
	found lexer.Diagnostics

	done bool
}

// unmeasured is how much of a datum is built before its size is known. Nodes
// take many times the memory of their text, so a datum over the size limit
// has to be refused before they are built.
const unmeasured = 1 << 20

func open(src io.Reader, to Reducer, opts []Option) (*reader, error) {
	c, err := configure(opts)
	if err != nil {
		return nil, err
	}
	r, _ := readers.Get().(*reader)
	r.input.Open(src, c)
	r.start(to)
	return r, nil
}

// A reader and its spare nodes are larger than the nodes of a short datum.
var readers = sync.Pool{New: func() any { return new(reader) }}

func (r *reader) close() {
	// The spare nodes keep the text alive, so only a short one may stay.
	if r.In.End() < 4<<10 {
		*r = reader{parser: parser{spare: r.spare}}
		readers.Put(r)
	}
}

// start begins to read r.input.
func (r *reader) start(to Reducer) {
	r.Open(&r.input, r)
	r.reducer, r.maxDepth, r.end = to, r.In.Config.MaxDepth, r.In.Base()
}

// advance scans the first token of the next form, if there is one.
func (r *reader) advance() bool {
	r.form, r.mistakes = nil, nil
	if r.Forget(); r.done {
		return false
	}
	r.Between(r.end)
	if r.done = r.at(1<<scan.EOF) && r.Halted == scan.Running; r.done {
		r.mistakes = append(r.RefusalAtEnd(), r.DiagnoseEnd()...)
	}
	return !r.done
}

// next sets form or mistakes, and reports whether there was anything to read.
func (r *reader) next() bool {
	if !r.advance() {
		return r.mistakes != nil
	}
	first, c := r.Token, r.In.Config
	budget := c.MaxDatumSize
	if budget > unmeasured && !r.In.EndsWithin(first.Start+budget) {
		budget = unmeasured
	}
	r.Begin(budget)

	to := r.reducer
	if c.Interpret {
		to = discard{}
	}
	r.attempt(to)
	if r.Halted == scan.OverBudget && budget < c.MaxDatumSize {
		if r.again(discard{}); r.Halted == scan.Running {
			r.again(to)
		}
	}
	if r.mistakes = r.Refusal(r.end); r.mistakes != nil {
		r.form, r.done = nil, true
		return true
	}
	if c.Interpret && !r.Failed() {
		(*interpret.Load())(r)
	}
	if r.Failed() || len(r.found) > 0 {
		var more bool
		r.mistakes, more = r.Diagnose(repair.Attempt{End: r.end, Found: r.found})
		r.form, r.done = nil, !more
	} else {
		r.Passed(first, r.end)
	}
	return true
}

// attempt parses the current form.
func (r *reader) attempt(to Reducer) {
	r.to, r.height, r.found = to, 0, nil
	switch {
	case r.at(firstSexpr):
		r.form = r.parseSexpr()
	case r.at(firstSexprComment):
		r.form = r.parseSexprComment()
	case r.Kind != scan.EOF:
		r.Stray()
		r.take()
	}
	if to != nil {
		r.found = to.End()
	}
}

// again parses the current form from its start.
func (r *reader) again(to Reducer) {
	r.Restart(r.In.Config.MaxDatumSize)
	r.Forget()
	r.attempt(to)
}

// Retry parses the current form again, only to find its mistakes.
func (r *reader) Retry() repair.Attempt {
	if r.reducer == nil {
		r.again(discard{})
	} else {
		r.again(r.reducer)
	}
	return repair.Attempt{End: r.end, Found: r.found}
}

func yieldMistakes[T any](mistakes lexer.Diagnostics, yield func(T, error) bool) bool {
	var none T
	return !slices.ContainsFunc(mistakes, func(d *lexer.Diagnostic) bool { return !yield(none, d) })
}
