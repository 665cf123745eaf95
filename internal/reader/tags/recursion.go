package tags

import (
	"errors"
	"slices"
)

// A leftEdge follows what a production may parse before it takes any token.
type leftEdge struct {
	// passable says of each finished production whether it can match nothing.
	passable map[*Production]bool
	entered  map[*Production]bool
	err      error
}

func (g *Grammar) refuseLeftRecursion() error {
	edge := leftEdge{passable: map[*Production]bool{}, entered: map[*Production]bool{}}
	for _, p := range g.Productions {
		if p.Form == Tagged {
			edge.production(p)
		}
	}
	return edge.err
}

// production and expr report whether their argument can match nothing.
func (l *leftEdge) production(p *Production) bool {
	passable, done := l.passable[p]
	if done {
		return passable
	}
	if p.Form == Tagged {
		if l.entered[p] {
			l.err = p.Refuse(p.Fields[0], errors.New("left recursion: the production can start with itself"))
			return false
		}
		l.entered[p] = true
		passable = l.expr(p.Body)
	}
	for _, member := range p.Members {
		passable = l.production(member) || passable
	}
	l.passable[p] = passable
	return passable
}

func (l *leftEdge) expr(e *Expr) (passable bool) {
	switch e.Op {
	case Take:
		return false
	case Child:
		return l.production(e.Slot.Child)
	case Sequence:
		return !slices.ContainsFunc(e.Parts, func(part *Expr) bool { return !l.expr(part) })
	default:
	}
	for _, part := range e.Parts {
		passable = l.expr(part) || passable
	}
	switch e.Op {
	case Optional, ZeroOrMore, Ahead, NotAhead:
		return true
	case NonEmpty, Not:
		return false
	default:
		return passable
	}
}
