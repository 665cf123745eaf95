package layout

import (
	"strings"

	"github.com/sexprc/sexprc/internal/reader/scan"
)

// An openList is a list of several lines whose items are being printed.
type openList struct {
	listStyle
	margins
	quoting quoting
	// open and closer are the indexes of its brackets.
	open, closer int
	// names counts the operands that a named form has before its header.
	names int
	// spread puts each item on a line of its own. It is for a list that is too
	// long, and in which the author has chosen no breaks.
	spread bool

	// operand is the number of the latest operand, where the head is 0.
	operand int
	// key is the index of the latest operand if the next is its value, or else 0.
	key int
	// grew says that the previous item has been broken into lines.
	grew bool
	// overran says that a line of atoms has run over. The lines after it are
	// filled anew, or the atoms that did not fit would have one to themselves.
	overran bool
}

// item prints a token, or the list that it opens.
func (p *printer) item(i int, in context) {
	t := &p.tokens[i]
	if !t.isList() {
		p.put(i)
		return
	}
	end := int(t.next)
	fits := end <= p.sure || p.fits(i, end, p.column)
	if end <= p.sure {
		p.flat(i, end)
		return
	}
	p.put(i)
	start := p.lineStart
	l := p.planner.plan(i, p.column, p.afterMark(i, in))
	l.own.start = start
	l.spread = !fits && !l.filled && !t.is(broken)
	p.depth++
	p.items(&l)
	p.depth--
}

// flat prints tokens on one line.
func (p *printer) flat(from, to int) {
	p.put(from)
	for i := from + 1; i < to; i++ {
		if p.padded {
			p.depth += p.tokens[i-1].kind.Nesting()
		}
		p.space(i)
		p.put(i)
	}
	if p.padded {
		p.depth--
	}
}

func (p *printer) items(l *openList) {
	for i := l.open + 1; i < l.closer; i = p.next(i) {
		t := &p.tokens[i]
		if t.is(counted) {
			l.operand++
		}
		if p.gap(l, i); l.blocks {
			p.countBlock(l, i)
		}
		if t.is(counted) {
			l.key = p.keyAt(l, i)
		}
		lines, added := p.lines, p.added
		p.item(i, context{l.roleOf(l.operand - l.names), l.quoting})
		l.grew = (l.grew && t.is(bound)) || p.added > added || (p.strict && p.lines > lines)
		if l.own.end == 0 && p.lineStart > i {
			l.own.end = p.lineAfter(i)
		}
	}
	switch {
	case p.tokens[l.closer].breaks == 0:
		p.space(l.closer)
	case p.following:
		p.newline(l.closer, p.closerMargin(l))
	case p.style.looseClosers, p.indented && p.planner.offset(l, l.closer) == 0,
		p.style.follows && !p.indented && !p.tokens[l.closer].is(pinned):
		p.newline(l.closer, l.column)
	default:
		p.newline(l.closer, p.marginAt(l, l.closer))
	}
	p.put(l.closer)
}

// gap prints the white space before an item.
func (p *printer) gap(l *openList, i int) {
	t := &p.tokens[i]
	switch {
	case l.overran && p.movesUp(l, i):
		p.space(i)
		return
	case t.breaks > 0:
		l.overran = l.overran && t.breaks == 1 && !t.is(bound|pinned)
	case !t.is(bound) && l.column < p.page && p.wantsBreak(l, i) && p.marginAt(l, i) <= p.column:
		p.added++
		l.overran = l.filled && !p.sparing && !p.tokens[l.open].is(nested)
	default:
		p.space(i)
		p.align(l, i)
		return
	}
	if l.own.end == 0 {
		l.own.end = i
	}
	p.newline(i, p.marginAt(l, i))
	p.noteLine(l, i)
	l.wrapped, l.grew = true, false
	p.align(l, i)
}

// keyAt returns i if the operand there is a key, and 0 otherwise.
func (p *printer) keyAt(l *openList, i int) int {
	inPairs := l.pairs && (l.shape == table || l.operand > l.header+l.names)
	isKeyword := p.isKeyword(i) && (l.operand > 0 || l.shape == table)
	if l.key == 0 && (inPairs || isKeyword) {
		return i
	}
	return 0
}

func (p *printer) isKeyword(i int) bool {
	return p.tokens[i].kind == scan.Keyword || (p.style.colonKeys && p.text[p.tokens[i].start] == ':' && p.tokens[i+1].isList())
}

// A context is what a list has to know of those around it.
type context struct {
	role    role
	quoting quoting
}

// A quoting says how likely it is that a list is a form.
type quoting uint8

const (
	unquoted quoting = iota
	template
	quoted
)

// afterMark returns the context of a list that may follow a mark.
func (p *printer) afterMark(open int, in context) context {
	switch mark := p.tokens[open-1].kind; {
	case mark == scan.Quote || mark == scan.Qualifier || p.tokens[open].kind == scan.HashParen:
		return context{quoting: quoted}
	case mark == scan.Backquote || (mark == scan.SyntaxMark && !strings.Contains(p.textOf(open-1), ",")):
		return context{quoting: template}
	case scan.Marks.Has(mark):
		return context{}
	}
	return in
}
