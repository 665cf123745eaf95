package bind

import (
	"reflect"

	"github.com/sexprc/sexprc/internal/reader/descent"
	"github.com/sexprc/sexprc/internal/reader/tags"
)

// An interpreter makes closures that do what sexprgen's output for a grammar would.
type interpreter struct {
	*tags.Grammar
	// traces has them call descent.Trace as well.
	traces bool
}

func (g interpreter) code() descent.Code {
	code := descent.Code{Terminals: g.Terminals}
	for _, p := range g.Productions {
		rule := descent.Rule{Type: typeOf(p.Type), Signature: p.Signature(), Build: builder(p)}
		rule.Value = func(node any) any { return reflect.ValueOf(node).Elem().Interface() }
		if p.Form == tags.Tagged {
			rule.Match = g.matcher(p.Body)
		}
		code.Rules = append(code.Rules, rule)
	}
	return code
}

type match = func(*descent.Parser) descent.Result

func (g interpreter) matcher(e *tags.Expr) match {
	var parts []match
	var x match
	for _, part := range e.Parts {
		x = g.matcher(part)
		parts = append(parts, x)
	}
	switch e.Op {
	case tags.Take:
		return func(p *descent.Parser) descent.Result { return p.Take(e.Terminal) }
	case tags.Child:
		return func(p *descent.Parser) descent.Result { return p.Child(e.Slot.Number, e.Slot.Child.Number) }
	case tags.Keep:
		return func(p *descent.Parser) descent.Result { return p.Keep(e.Slot.Number, p.Mark(), x(p)) }
	case tags.Optional:
		x := g.traced(x, g.roleOf(e))
		return func(p *descent.Parser) descent.Result { return p.Optional(p.Mark(), x(p)) }
	case tags.NonEmpty:
		return func(p *descent.Parser) descent.Result { return p.NonEmpty(p.Mark(), x(p)) }
	case tags.Ahead:
		return func(p *descent.Parser) descent.Result { return p.Ahead(p.Mark(), x(p)) }
	case tags.NotAhead:
		return func(p *descent.Parser) descent.Result { return p.NotAhead(p.Hush(), x(p)) }
	case tags.Not:
		return func(p *descent.Parser) descent.Result { return p.Not(p.Hush(), x(p)) }
	case tags.ZeroOrMore:
		return g.repetition(x, g.roleOf(e), descent.Match)
	case tags.OneOrMore:
		return g.repetition(x, g.roleOf(e), descent.NoMatch)
	case tags.Choice:
		return choice(parts)
	default:
		return sequence(parts)
	}
}

func sequence(parts []match) match {
	return func(p *descent.Parser) descent.Result {
		if r := parts[0](p); r != descent.Match {
			return r
		}
		for _, x := range parts[1:] {
			if x(p) != descent.Match {
				return descent.Failed
			}
		}
		return descent.Match
	}
}

func choice(parts []match) match {
	return func(p *descent.Parser) descent.Result {
		b := p.Branch(descent.NoMatch)
		for _, x := range parts {
			if p.Settles(&b, x(p)) {
				break
			}
		}
		return p.Join(&b)
	}
}

func (g interpreter) repetition(turn match, role descent.Role, ifNone descent.Result) match {
	first := g.traced(turn, role)
	role.Needed, role.Later = false, true
	later := g.traced(turn, role)
	return func(p *descent.Parser) descent.Result {
		b := p.Branch(ifNone)
		for x := first; p.Again(&b, x(p)); x = later {
		}
		return p.Join(&b)
	}
}

// roleOf returns the role of the first turn of an option or a repetition.
func (g interpreter) roleOf(e *tags.Expr) descent.Role {
	if !g.traces {
		return descent.Role{}
	}
	role := descent.Role{Single: g.FewestData(e.Parts[0]) <= 1, Repeated: e.Op != tags.Optional, Needed: e.Op == tags.OneOrMore}
	if tail := tags.OptionalTail(e.Parts[0]); tail != nil && role.Single {
		role.Tail = interpreter{Grammar: g.Grammar}.matcher(tail)
	}
	return role
}

// traced returns x, as a turn that recovery is told about if g traces.
func (g interpreter) traced(x match, role descent.Role) match {
	if !g.traces {
		return x
	}
	return func(p *descent.Parser) descent.Result { return descent.Trace(p, role, x) }
}
