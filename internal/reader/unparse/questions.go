package unparse

import (
	"github.com/sexprc/sexprc/internal/reader/descent"
	"github.com/sexprc/sexprc/internal/reader/tags"
)

// A question is put to a parser that stands at the start of a part's text,
// which may be empty. The answer is whether it would go the way that was planned.
type question = func(p *descent.Parser, empty bool) bool

// ask plans a question about the words from a step on.
func (n *node) ask(since int, q question) {
	if n.thoroughness > hasty && !n.unambiguous {
		n.steps = append(n.steps, step{test: q, since: since, field: -1})
	}
}

func wouldMatch(x *part) question {
	return func(p *descent.Parser, _ bool) bool { return x.match()(p) == descent.Match }
}

func wouldOmit(x *part) question {
	return func(p *descent.Parser, _ bool) bool {
		start := p.Mark()
		return p.Optional(start, x.match()(p)) == descent.Match && p.Mark() == start
	}
}

func wouldStop(x *part) question {
	return func(p *descent.Parser, _ bool) bool {
		b := p.Branch(descent.Match)
		return !p.Again(&b, x.match()(p)) && p.Join(&b) == descent.Match
	}
}

// wouldChoose is wouldMatch for anything but a choice.
func wouldChoose(x *part, taken int) question {
	if x.Op != tags.Choice {
		return wouldMatch(x)
	}
	return wouldPick(taken, len(x.parts), func(p *descent.Parser, i int) descent.Result { return x.parts[i].match()(p) })
}

// wouldPick asks whether the other alternatives leave the text to the one that
// was taken. If that is empty, it goes after all that are not.
func wouldPick(taken, count int, try func(p *descent.Parser, i int) descent.Result) question {
	return func(p *descent.Parser, empty bool) bool {
		b := p.Branch(descent.NoMatch)
		for i := range count {
			switch {
			case i == taken && !empty:
				return true
			case i == taken && p.Join(&b) == descent.Match, i != taken && p.Settles(&b, try(p, i)):
				return false
			}
		}
		return true
	}
}
