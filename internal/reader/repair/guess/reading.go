package guess

import (
	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/internal/reader/scan"
)

// A model weighs readings.
type model struct {
	*Census
	*table
	dialect                                    *dialect.Syntax
	expression, datum, callee, title, template *slot
}

func newModel(d *dialect.Syntax, c *Census) *model {
	t := tableOf(d)
	return &model{c, t, d, t.slots["e"], t.slots["d"], t.slots["callee"], t.slots["title"], t.slots["template"]}
}

// A frame is a list that a reading is inside of, or the top level.
type frame struct {
	shape
	layout
	opener scan.Token
	// outer is shared with other readings, and never changes.
	outer *frame
}

// A reading is one way to take the tokens so far.
type reading struct {
	frame
	// cost is that of all. indentation is the part of it that layout accounts
	// for, and benefit the part that is left out where the runner-up is in question.
	cost, indentation, benefit float64

	// shift is how far edits have moved the rest of the line.
	shift int
	// leads and spaced say what stands before the next token, and last is the
	// kind of the one before.
	leads, spaced bool
	last          scan.Kind

	edits *step
	// closed and opened count the edits that lessen and add to the depth.
	closed, opened int
}

// start returns a reading at the top level, whose forms begin at a margin.
func (m *model) start(margin int) reading {
	return reading{frame: frame{
		shape:  shape{signature: m.file, head: m.file.id, items: farthest, previous: list},
		layout: layout{bracket: margin - 1, operand: -1, led: margin, latest: margin, line: -1},
	}}
}

// advance moves r to just before t.
func (r *reading) advance(t *token) {
	if t.leads {
		r.shift = 0
	}
	r.leads, r.spaced = r.leads || t.leads, r.spaced || t.spaced
}

// read moves r past t, and reports whether t closes no more than is open.
func (m *model) read(r *reading, t *token) bool {
	at := spot{t.column + r.shift, t.line, t.lineBefore, r.leads, r.spaced}
	if !r.leads {
		at.lineBefore = t.line
	}
	last := r.last
	r.leads, r.spaced, r.last = false, false, t.Kind
	switch {
	case scan.Closers.Has(t.Kind):
		if r.outer == nil {
			return false
		}
		r.note(malformed, t.Kind != r.opener.Kind.Closer())
		r.weigh(ofCloser, m.closing(&r.layout, at))
		m.close(r)
		return true
	case at.leads:
	case (scan.Openers | scan.Prefixes).Has(last):
		r.note(gaping, at.spaced)
	default:
		r.note(glued, !at.spaced)
	}
	m.item(r, t, at)
	return true
}

func (m *model) item(r *reading, t *token, at spot) {
	into := r.marked
	switch {
	case scan.Dots.Has(t.Kind):
		m.dot(r, t.Kind)
		return
	case (scan.Hiders | 1<<scan.Qualifier).Has(t.Kind):
		// What it takes is no item, but the line may be indented as one.
		if r.awaited == 0 && at.leads {
			m.place(r, at, list)
		}
		r.awaited, r.marked = r.awaited+1, m.template
		return
	case r.awaited > 0:
		r.awaited--
		r.weigh(ofClass, m.odds(whichClass.about(into.id, 1), key(t.class), into.odds[t.class], tuned.Trust.ClassMarked))
		if t.word != 0 {
			r.weigh(ofWord, m.wordChance(&shape{place: into.id}, into, t))
		}
	default:
		r.note(malformed, r.signature == m.tail && r.at > 0)
		m.place(r, at, t.class)
		into = m.fill(r, t)
	}

	switch {
	case scan.Prefixes.Has(t.Kind):
		r.awaited, r.marked = r.awaited+1, m.markedSlot(into, t)
	case scan.Openers.Has(t.Kind):
		outer, bracket := r.frame, at.column+max(t.End-t.Start-1, 0)
		r.frame = frame{m.inner(&outer.shape, into, t), layout{bracket, -1, -1, bracket, at.line, false}, t.Token, &outer}
	}
}

// dot has the list of r wait for its tail, or for the operands after an infix.
func (m *model) dot(r *reading, k scan.Kind) {
	rest := m.tail
	if k == scan.InfixDot && r.signature == m.tail && r.at == 1 {
		rest = m.infix
	} else {
		r.note(malformed, r.items == 0 || r.awaited > 0 || !scan.Lists.Has(r.opener.Kind) || r.signature == m.tail)
	}
	if r.outer != nil {
		r.signature, r.at, r.head, r.previous = rest, 0, rest.id, keyword
	}
}

// close ends the innermost list of r.
func (m *model) close(r *reading) {
	r.note(malformed, r.awaited > 0 || ((r.signature == m.tail || r.signature == m.infix) && r.at == 0))
	r.weigh(ofLength, m.ending(&r.shape, true))
	r.frame = *r.outer
}
