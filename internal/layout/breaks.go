package layout

import "github.com/sexprc/sexprc/internal/reader/scan"

// This file decides where a line is broken. A second run must add no break, so
// a gap is left alone only because what follows it fits, as it still will then,
// or for a reason that line breaks do not change.

// wantsBreak decides on a gap in which the author made no line break.
func (p *printer) wantsBreak(l *openList, i int) bool {
	end := p.operandEnd(i, l.closer)
	switch {
	case l.key > 0 && p.isKeyword(l.key):
		return false
	case l.grew:
		return true
	case l.key > 0:
		return !p.fits(i, end, p.column+1) && p.isCramped(i, end)
	case l.operand <= l.firstLine+l.names:
		return p.leavesFirstLine(l, i, end)
	case l.spread && !p.clings(l, i):
		return true
	case p.keyAt(l, i) > 0 && end < l.closer:
		end = p.operandEnd(end, l.closer)
	case l.shape == clauses && !p.planner.isWord(i):
		return !p.fits(i, end, p.column+1) && p.isCramped(i, end)
	}
	return !p.fits(i, end, p.column+p.gapWidth(i))
}

// movesUp reports whether an item that starts a line joins the one before, in a
// list that is being filled anew.
func (p *printer) movesUp(l *openList, i int) bool {
	t := &p.tokens[i]
	return t.breaks == 1 && !t.is(bound|pinned) && !t.staysPut() && !l.grew &&
		p.fits(i, p.operandEnd(i, l.closer), p.column+1) && !p.wantsBreak(l, i)
}

// leavesFirstLine decides on an operand that belongs beside the head.
func (p *printer) leavesFirstLine(l *openList, i, end int) bool {
	switch {
	case l.spread && l.stacked && l.operand > 1+l.names:
		return true
	case end == i+1 && !p.style.strict && p.marginAt(l, i)+int(p.tokens[i].width) > p.page:
		return false // an atom that is too long for any line
	case !l.spread || l.shape != call:
		return !p.fits(i, end, p.column+p.gapWidth(i)) && p.isCramped(i, end)
	}
	// All the operands will stand in this column.
	for ; i < l.closer; i = end {
		if end = p.operandEnd(i, l.closer); p.isCramped(i, end) {
			return true
		}
	}
	return false
}

// clings reports whether an item of a spread list stays with the one before it.
func (p *printer) clings(l *openList, i int) bool {
	switch t, before := &p.tokens[i], &p.tokens[i-1]; {
	case l.shape == clauses:
		return !p.planner.isWord(i)
	case l.shape == record && t.isList():
		return p.planner.isWord(i + 1)
	case l.shape == record:
		return !scan.Closers.Has(before.kind) && (!p.style.colonKeys || !p.isKeyword(i))
	}
	return p.textOf(i) == "..." || p.textOf(i-1) == "=>"
}

func (p *printer) gapWidth(i int) int {
	if gap := p.tokens[i].gap; gap < pad {
		return int(gap)
	}
	return int(p.tokens[i].start - p.tokens[i-1].end)
}

// fits reports whether some tokens, and those that are bound to them, stay
// within the width up to their first line end. A comment may run past it.
func (p *printer) fits(from, to, column int) bool {
	i := from
	for ; i < len(p.tokens); i++ {
		t := &p.tokens[i]
		if remarks.Has(t.kind) || (i > from && (t.breaks > 0 || (i >= to && !t.is(bound)))) {
			break
		}
		if i > from {
			column += p.gapWidth(i)
		}
		if column += int(t.width); column > p.width {
			return false
		}
		if t.is(tall) {
			break
		}
	}
	p.sure = i
	return i >= to || !p.strict
}

// isCramped reports whether some tokens are better off at the start of a new
// line than after a space on this one, even if they are broken up.
func (p *printer) isCramped(from, to int) bool {
	const comfortable, sample = 24, 256
	// flat is their width on one line, and narrow that with every possible break.
	flat, narrow, depth, column := 0, 0, 0, 0
	for i := from; i < min(to, from+sample); i++ {
		t, before := &p.tokens[i], p.tokens[i-1].kind
		if remarks.Has(t.kind) {
			continue
		}
		if i > from && !scan.Closers.Has(t.kind) && !(scan.Openers | scan.Prefixes).Has(before) {
			flat, column = flat+1, bodyIndent*depth
		}
		flat, column, depth = flat+int(t.width), column+int(t.width), depth+t.kind.Nesting()
		narrow = max(narrow, column)
	}
	closers := 0
	for to+closers < len(p.tokens) && closers < sample && scan.Closers.Has(p.tokens[to+closers].kind) {
		closers++
	}
	return p.column+1+min(flat, max(narrow, comfortable))+max(closers, 1) > p.width
}
