package layout

import (
	"math"

	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/internal/reader/scan"
)

// A planner chooses the layout of each list, from its head and from how the author
// laid it out. It prints nothing.
type planner struct {
	*paragraph
	vocabulary
	dialect *dialect.Syntax
	// deepest is that of the sheet.
	deepest int
}

// plan chooses the layout of a list whose opener ends before a column.
func (p *planner) plan(open, column int, in context) openList {
	l := openList{open: open, closer: p.next(open) - 1, quoting: in.quoting, operand: -1}
	s := p.survey(open)
	l.listStyle = p.listStyleOf(open, in, &s)
	if l.named {
		for i := s.operands[1]; i > 0 && i < l.closer && p.isName(i); i = p.operandEnd(i, l.closer) {
			l.names++
		}
	}
	l.margins = margins{column: column - 1, margin: column, body: math.MaxInt, firstLine: l.header}

	switch l.shape {
	case table:
		if l.firstLine = 0; l.lined {
			l.first = open + 1
			return l
		}
	case call, clauses:
		l.firstLine, l.first, l.margin = 1, s.operands[1], l.column+p.callIndent(&l)
	case stanza:
	case record:
		l.body = 0
	case definition:
		if l.body = 0; l.named && !p.isVectorOrList(p.operandAt(open, l.names+1)) {
			l.firstLine = 0 // the parameters come after a doc string, or not at all
		}
	case block:
		l.margin = l.column + headerIndent
		l.body, l.hung = p.bodyOf(&l)
		if l.header == 0 || l.lined {
			l.first = s.operands[1]
		}
		l.hangs = l.header == 0
		l.chained = l.chains && l.hung > 0 && p.tokens[l.hung].isList() && p.textOf(l.hung+1) == p.textOf(open+1)
	}
	const long, huge = 50, 500
	l.bulky = l.loose && (s.count >= huge || (s.count >= long && p.indented))
	if l.blocks = s.blocks; s.line > 0 && !l.free && !l.blocks {
		p.followAuthor(&l, &s)
	}
	return l
}

// callIndent is the indentation of the operands if none is beside the head.
func (p *planner) callIndent(l *openList) int {
	if p.style.bodyAfterHead && l.shape == call {
		return bodyIndent
	}
	return 1
}

const lambdaWords = "&optional &rest &body &key &aux &whole &environment"

// A survey is what one pass over the items of a list finds.
type survey struct {
	// operands holds the indexes of the head and the next two, or zeros.
	operands [3]int
	count    int
	// line and lastLine are the first and the last item that start a line,
	// comments aside, and before counts the operands before the first.
	line, lastLine, before int

	keywords, lambdaWords, blocks bool
}

func (p *planner) survey(open int) (s survey) {
	for i, closer := open+1, p.next(open)-1; i < closer; i = p.next(i) {
		t := &p.tokens[i]
		if t.startsCode() {
			if s.lastLine = i; s.line == 0 {
				s.line, s.before = i, s.count
			}
		}
		if !t.is(counted) {
			continue
		}
		if s.count < len(s.operands) {
			s.operands[s.count] = i
		}
		s.count++
		s.keywords = s.keywords || t.kind == scan.Keyword
		s.lambdaWords = s.lambdaWords || (p.text[t.start] == '&' && lists(lambdaWords, p.textOf(i)))
		s.blocks = s.blocks || (p.style.blocks != nil && s.count > 1 && p.style.blocks(p.textOf(i)) != inBlock)
	}
	return s
}

// startsCode reports whether a token starts a line that shows the author's
// choice of margin.
func (t *token) startsCode() bool {
	return t.hasOwnLine() && !remarks.Has(t.kind) && (!t.staysPut() || t.is(outside))
}

// isName reports whether the operand at an index is a symbol or a keyword, with
// or without metadata.
func (p *planner) isName(i int) bool {
	kind := p.tokens[i].kind
	return kind == scan.Symbol || kind == scan.Keyword || (kind == scan.Qualifier && dialect.IsMetadata(p.textOf(i)))
}

func (p *planner) isVectorOrList(i int) bool {
	return i > 0 && p.tokens[i].isList() && (!p.dialect.Customs.BindsInVectors || p.tokens[i].kind == scan.OpenBracket)
}

// operandAt returns the index of a list's operand, or 0. The head is number 0.
func (g *paragraph) operandAt(open, number int) int {
	for i, closer := open+1, g.next(open)-1; i < closer; i = g.next(i) {
		if g.tokens[i].is(counted) {
			if number--; number < 0 {
				return i
			}
		}
	}
	return 0
}

// bodyOf returns the index after the header of a block, and that of the first
// operand of its body or 0.
func (p *planner) bodyOf(l *openList) (start, first int) {
	last := p.operandAt(l.open, min(l.header, math.MaxInt32)+l.names)
	if last == 0 {
		return math.MaxInt, 0
	}
	return p.operandEnd(last, l.closer), p.operandAt(l.open, l.header+l.names+1)
}

// operandEnd returns the index after an item and those that are bound to it.
func (g *paragraph) operandEnd(i, closer int) int {
	for i = g.next(i); i < closer && g.tokens[i].is(bound) && !remarks.Has(g.tokens[i].kind); {
		i = g.next(i)
	}
	return i
}
