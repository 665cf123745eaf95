package layout

import "github.com/sexprc/sexprc/internal/reader/scan"

// listStyleOf tells what kind of list opens at an index.
func (p *planner) listStyleOf(open int, in context, s *survey) listStyle {
	t, atoms := &p.tokens[open], !p.tokens[open].is(nested)
	head, headed := p.headOf(open, s)
	if p.dialect.Customs.BindsInVectors && t.kind == scan.LParen && (in.role == parameters || in.role == pairs) {
		in.role = code // those would be in a vector
	}
	f := roleStyles[in.role]
	switch {
	case p.textOf(open) == p.dialect.Map:
		return roleStyles[pairs]
	case p.style.spacedData && p.isSpacedData(open):
		return listStyle{shape: table, lined: true, filled: atoms, roles: f.roles, rest: f.rest}
	case in.role == parameters, in.role == code && s.lambdaWords && !p.dialect.Untyped:
		f = roleStyles[parameters]
		f.free = s.lambdaWords
		return f
	case in.role != code && (headed || f.shape == table):
		return f
	case !headed || (atoms && in.quoting == quoted && !p.given(head)):
		return listStyle{shape: table, loose: true, filled: atoms, roles: f.roles, rest: f.rest, headed: headed}
	}
	f, known := p.knownStyle(open, head, s)
	if !known {
		f = p.unknownStyle(open, s)
	}
	if f.headed = true; in.quoting != unquoted {
		f.loose, f.flush = true, true
	}
	return f
}

// knownStyle returns the style that a list has by its head, if its items agree.
func (p *planner) knownStyle(open int, head string, s *survey) (listStyle, bool) {
	f, known := p.lookUp(head)
	switch t := &p.tokens[open]; {
	case t.kind == scan.LBracket, p.style.strict && !t.is(nested) && !p.given(head):
		return f, false
	case f.shape == clauses && (s.count < 2 || !p.isName(s.operands[1])):
		f = listStyle{shape: block, free: true} // a loop without clauses
	case f.guessed && f.shape == block && s.count <= f.header+1:
		f.shape, f.header, f.roles = call, 0, [3]role{} // it has no body after all
	}
	return f, known
}

func (p *planner) unknownStyle(open int, s *survey) listStyle {
	const few = 5 // a call with no more atoms reads better with one on a line
	atoms := !p.tokens[open].is(nested)
	switch p.style.unknown {
	case record:
		f := listStyle{shape: record, loose: !p.style.strict, flush: true, filled: atoms}
		if second := s.operands[1]; second > 0 && (!p.tokens[second].isList() || p.next(second) == second+2) {
			f.header = 1
		}
		return f
	case stanza:
		return listStyle{shape: stanza, loose: true, flush: true, filled: atoms && p.isNumber(p.next(open)-2)}
	default:
		many := atoms && s.count > few
		mayBeData := many || p.tokens[open].kind == scan.LBracket || p.tokens[open+1].kind == scan.Keyword
		return listStyle{loose: true, filled: many && !s.keywords, flush: mayBeData}
	}
}

// headOf returns the name that a list starts with, if it looks like a form.
func (p *planner) headOf(open int, s *survey) (name string, ok bool) {
	bracket := p.tokens[open].kind
	isCall := bracket == scan.LParen || bracket == scan.LBracket || (bracket == scan.OpenParen && p.textOf(open) == p.dialect.Customs.Call)
	if !isCall || s.operands[0] != open+1 {
		return "", false
	}
	switch p.tokens[open+1].kind {
	case scan.Symbol:
		return p.textOf(open + 1), true
	case scan.Keyword:
		// With another in third place, it is a list of properties.
		return p.textOf(open + 1), p.text[p.tokens[open+1].start] == ':' && (s.count < 3 || p.tokens[s.operands[2]].kind != scan.Keyword)
	case scan.Comma, scan.Mark:
		return "", p.tokens[open+2].kind == scan.Symbol
	default:
		return "", false
	}
}
