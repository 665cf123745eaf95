package layout

import (
	"math"
	"strings"

	"github.com/sexprc/sexprc/internal/reader/scan"
)

const (
	bodyIndent   = 2
	headerIndent = 4
)

// margins says where the lines of a list start. Its indexes are those of tokens,
// with 0 for none.
type margins struct {
	// column is that of the list's bracket.
	column int
	// firstLine counts the operands that belong on the head's line.
	firstLine int
	// Lines start at margin, and from the index body on they are indented by two.
	margin, body int
	// If first or anchor stands on the head's line, margin moves under it.
	first, anchor int
	// If a block hangs, and the first operand of its body, hung, stands on the
	// head's line, the rest of the body starts at margin too.
	hung  int
	hangs bool
	// chained says that the body is a block of the same kind, and is not indented.
	chained bool
	// bulky says that the list is so long that its author may have saved on
	// indentation, as in a dictionary.
	bulky bool
	// wrapped says that the head's line has ended.
	wrapped bool

	// clause is the column of the forms in the latest clause of a loop, or 0.
	clause int
	// blocks says that words open and close blocks, and level counts the open ones.
	blocks bool
	level  int
	// flushes has a bit for each open block, the innermost lowest, whose author
	// did not indent it. Those do not count.
	flushes uint64

	own ownLines
}

// marginAt returns the column for an item, should it start a line.
func (p *printer) marginAt(l *openList, i int) int {
	switch t := &p.tokens[i]; {
	case p.following:
		return p.followedMargin(l, i)
	case t.is(asked) && l.own.latest > 0 && (l.free || p.tokens[l.own.latest].column == 0):
		return int(p.tokens[l.own.latest].column)
	case l.free && t.hasOwnLine() && p.planner.offset(l, i) >= l.leastOffset():
		return l.column + p.planner.offset(l, i)
	case t.column == 0 && l.column == 0 && p.isTopLevel(l, i):
		return 0
	case l.bulky && p.isOutdentedRow(l, i), l.column == 0 && p.isLongTable(i):
		return int(t.column)
	case l.blocks:
		return l.column + bodyIndent*(1+p.levelAt(l, i))
	case i >= l.body && l.chained:
		return l.column
	case i >= l.body:
		return l.column + bodyIndent
	case l.clause > 0 && t.isList():
		return l.clause
	}
	return l.margin
}

// isTopLevel reports whether an item in the first column is a definition that
// its author left there, in a form such as library that wraps a whole file.
func (p *printer) isTopLevel(l *openList, i int) bool {
	defines := func(open int) bool { return p.tokens[open].isList() && strings.HasPrefix(p.textOf(open+1), "def") }
	return p.indented && p.tokens[i].hasOwnLine() && l.shape == block && (defines(i) || p.tokens[i].breaks > 1) && !defines(l.open)
}

// isOutdentedRow reports whether an item is a row of data that its author put
// further left than the list's bracket.
func (p *printer) isOutdentedRow(l *openList, i int) bool {
	t := &p.tokens[i]
	isForm := t.isList() && p.tokens[i+1].kind == scan.Symbol
	return t.hasOwnLine() && !isForm && p.planner.offset(l, i) <= 0 && int(t.column) <= l.column
}

// isLongTable reports whether an item is data of so many lines that to move it
// would cost more than it gains.
func (p *printer) isLongTable(i int) bool {
	const long = 500
	if !p.indented || !p.tokens[i].hasOwnLine() {
		return false
	}
	if p.tokens[i].kind == scan.Quote {
		i++
	} else if !scan.Collections.Has(p.tokens[i].kind) || p.textOf(i) == p.dialect.Customs.Call {
		return false
	}
	return p.next(i)-i >= long && p.tokens[i].is(broken)
}

func (l *openList) leastOffset() int {
	if l.flush || l.shape == table {
		return 1
	}
	return bodyIndent
}

// align is told that an item is about to be printed at the current column.
func (p *printer) align(l *openList, i int) {
	if l.shape == clauses {
		if t := &p.tokens[i]; t.kind == scan.Symbol {
			l.clause = 0
		} else if t.isList() && p.planner.isWord(i-1) && t.breaks == 0 && p.column > l.margin {
			l.clause = p.column
		}
	}
	if l.wrapped {
		return
	}
	if i == l.anchor || (i == l.first && (l.anchor == 0 || i < l.anchor)) {
		l.margin = p.column
	}
	if i == l.hung && l.hangs {
		l.body = math.MaxInt
	}
}

// A blockStep is what a word does to the blocks that need no brackets.
type blockStep uint8

const (
	inBlock blockStep = iota
	startsBlock
	dividesBlock
	endsBlock
)

// levelAt counts the blocks around an item.
func (p *printer) levelAt(l *openList, i int) int {
	if l.level == 0 {
		return 0
	}
	if step := p.style.blocks(p.textOf(i)); (step == endsBlock || step == dividesBlock) && l.flushes&1 == 0 {
		return l.level - 1
	}
	return l.level
}

func (p *printer) countBlock(l *openList, i int) {
	switch step := p.style.blocks(p.textOf(i)); {
	case step == startsBlock && l.operand > 0:
		if l.flushes <<= 1; p.following && p.isFlushBlock(l, i) {
			l.flushes |= 1
		} else {
			l.level++
		}
	case step == endsBlock:
		l.level, l.flushes = p.levelAt(l, i), l.flushes>>1
	}
}
