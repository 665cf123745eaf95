package grammar

import (
	"io"
	"sync"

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

	history
	done bool
}

// history is what diagnosing a form has to know of the earlier ones.
type history struct {
	// lastList is the latest form that was a list and began its line.
	lastList      lexer.Span
	dataSinceList int
	// strayEnd is where the latest bracket that closed nothing ends.
	strayEnd int
	// truncated says that more input could make all the rest valid, whatever
	// the repairs make of it.
	truncated bool
	// quietUntil is the offset before which all has been reported.
	quietUntil int
	reported   int
	// reread counts the bytes that repairs have gone over.
	reread int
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
	r.Init(&r.input)
	r.Filter, r.reducer, r.maxDepth, r.end = &r.parser, to, r.In.Config.MaxDepth, r.In.Base()
}

// advance scans the first token of the next form, if there is one.
func (r *reader) advance() bool {
	r.form, r.mistakes, r.trouble = nil, nil, trouble{}
	if r.done {
		return false
	}
	r.Between(r.end)
	if r.done = r.at(1<<scan.EOF) && r.Halted == scan.Running; r.done && r.In.Unmarked != "" {
		d := r.here().Errorf("this looks like UTF-16 without a byte order mark")
		d.Hint = "try --encoding=" + r.In.Unmarked
		r.mistakes = lexer.Diagnostics{d}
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
	if len(r.found) == 0 && r.Halted == scan.Running && c.Interpret {
		r.interpret()
	}
	if len(r.found) > 0 || r.Halted != scan.Running {
		r.form = nil
		r.publish(r.diagnose())
		r.lastList = lexer.Span{}
	} else if r.dataSinceList++; scan.Openers.Has(first.Kind) && r.beginsLine(first.Start) {
		r.lastList, r.dataSinceList, r.In.Pinned = r.form.node().span, 0, first.Start
	}
	return true
}

// attempt parses the current form.
func (r *reader) attempt(to Reducer) {
	r.to, r.height = to, 0
	switch {
	case r.at(firstSexpr):
		r.form = r.parseSexpr()
	case r.at(firstSexprComment):
		r.form = r.parseSexprComment()
	case r.Kind != scan.EOF:
		r.skipStray()
	}
	if to != nil {
		r.found = append(r.found, to.End()...)
	}
}

// again parses the current form from its start.
func (r *reader) again(to Reducer) {
	r.Restart(r.In.Config.MaxDatumSize)
	r.trouble = trouble{}
	r.attempt(to)
}

func (r *reader) beginsLine(offset int) bool {
	i := offset - r.In.Base()
	return i == 0 || r.In.Text[i-1] == '\n' || r.In.Text[i-1] == '\r'
}
