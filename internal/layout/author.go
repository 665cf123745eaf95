package layout

import (
	"math"

	"github.com/sexprc/sexprc/internal/reader/scan"
)

// followAuthor changes the margins of a list to those that it had, if they are
// one of the ways in which such a list is written.
func (p *planner) followAuthor(l *openList, s *survey) {
	offset, anchor, alone := p.offset(l, s.line), p.above(l, s.line), s.before == 1
	switch {
	case p.isArity(l.open) && s.before == 1 && (offset == bodyIndent || offset == bodyIndent+1):
		l.margin = l.column + offset // as older editors have it
	case l.loose:
		p.followLoosely(l, s, offset, anchor)
	case alone && offset == bodyIndent && !l.stacked:
		l.body = 0
	case l.shape == block && offset == bodyIndent:
		l.hangs = false
	case l.shape == block && anchor > 0 && (l.hung == 0 || anchor <= l.hung):
		l.first, l.anchor, l.hangs = s.operands[1], anchor, true
	}
}

// followLoosely is for a list that no rule is sure of. Its operands may line up,
// or be a body, or be the one and then the other.
func (p *planner) followLoosely(l *openList, s *survey, offset, anchor int) {
	body := math.MaxInt
	if l.headed {
		body = p.authorsBody(l, s.line)
	}
	hasBody := body < math.MaxInt
	switch {
	case offset == bodyIndent && hasBody:
		if l.body = min(l.body, body); l.shape != block {
			l.margin, l.first = l.column+headerIndent, s.operands[1]
		}
	case anchor > 0 && l.shape == block && s.lastLine < l.body:
		l.first, l.anchor = s.operands[1], anchor // only the header has lines
	case anchor > 0:
		l.margin, l.anchor, l.body = l.column+p.callIndent(l), anchor, body
		if l.headed {
			l.first = s.operands[1]
		}
		if hasBody {
			l.margin = l.column + headerIndent
		}
	case offset == headerIndent && (hasBody || (s.before == 1 && l.headed && l.header == 0)):
		l.margin, l.first, l.body = l.column+headerIndent, 0, body
	case offset == 1 && (l.flush || s.before == 1):
		l.margin, l.first, l.body = l.column+1, 0, math.MaxInt
	default:
		if offset != headerIndent {
			p.guessFromLines(l, s)
		}
		return
	}
	l.hangs, l.chained = false, false
}

// guessFromLines is for a list whose indentation says nothing. Where its author
// ended the first line may still tell a body from an operand.
func (p *planner) guessFromLines(l *openList, s *survey) {
	next, isForm := p.styleAt(s.line)
	isLambda := isForm && next.roles[1] == parameters && next.header == 1
	switch {
	case !l.headed || l.shape == table || l.chained:
	case s.before == 1 && l.header > 0 && l.guessed:
		// The header that was guessed is not there.
		if l.body = 0; isLambda || !p.tokens[s.line].isList() || p.tokens[s.line+1].kind == scan.String {
			l.margin, l.first, l.body = l.column+1, 0, math.MaxInt
		}
	case s.before > 1 && l.shape == call && !l.pairs && p.style.manyMacros &&
		((isForm && next.shape == block && !isLambda) || p.looksLikeBindings(s.operands[1])):
		l.margin, l.body = l.column+headerIndent, s.line
		for remarks.Has(p.tokens[l.body-1].kind) {
			l.body--
		}
	}
}

// styleAt returns the form of the list at an index, if it has a known one.
func (p *planner) styleAt(i int) (listStyle, bool) {
	if p.tokens[i].kind != scan.LParen || p.tokens[i+1].kind != scan.Symbol {
		return listStyle{}, false
	}
	return p.lookUp(p.textOf(i + 1))
}

// offset returns how far right of a list's bracket the author put a token.
func (p *planner) offset(l *openList, i int) int {
	open := &p.tokens[l.open]
	return int(p.tokens[i].column) - (int(open.column) + int(open.width) - 1)
}

// above returns the item on the head's line under which the author put a token,
// or 0.
func (p *planner) above(l *openList, below int) int {
	column := int(p.tokens[below].column)
	for i := p.next(l.open + 1); i < below && p.tokens[i].breaks == 0; i = p.next(i) {
		if t := &p.tokens[i]; min(int(t.column), p.deepest) == column && t.kind != scan.Separator {
			return i
		}
	}
	return 0
}

// authorsBody returns the index from which on the author indented a list's
// lines by two, or math.MaxInt.
func (p *planner) authorsBody(l *openList, line int) int {
	afterCode := l.open + 1
	for i := l.open + 1; i < l.closer; i = p.next(i) {
		t := &p.tokens[i]
		if i >= line && t.startsCode() && p.offset(l, i) == bodyIndent {
			return afterCode
		}
		if !remarks.Has(t.kind) {
			afterCode = p.next(i)
		}
	}
	return math.MaxInt
}

// looksLikeBindings holds for a list that is empty or starts with a list.
func (p *planner) looksLikeBindings(i int) bool {
	return p.tokens[i].kind == scan.LParen && (p.next(i) == i+2 || p.tokens[i+1].isList())
}

// isArity holds for a list that starts with a vector of parameters.
func (p *planner) isArity(open int) bool {
	return p.dialect.Customs.BindsInVectors && p.tokens[open].kind == scan.LParen && p.tokens[open+1].kind == scan.OpenBracket
}
