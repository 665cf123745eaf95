package descent

import (
	"slices"
)

// A Branch is the state of a choice or a repetition.
type Branch struct {
	start  Mark
	result Result
	// fallback holds the captures of the first alternative that matched nothing.
	fallback *[]Capture
}

// Branch starts a choice or a repetition, whose result is r if nothing matches.
func (p *Parser) Branch(r Result) Branch { return Branch{start: p.Mark(), result: r} }

// Again takes the result of one turn of a repetition, and reports whether to
// try another.
func (p *Parser) Again(b *Branch, r Result) bool {
	switch {
	case r == Match && p.at > b.start.at:
		b.start, b.result = p.Mark(), Match
		return true
	case r == Match && b.result == Match:
		p.rewind(b.start) // turns that take nothing would never end
	case r == Match, r == Failed && !p.giveUp(b.start):
		b.result = r
	}
	return false
}

// Settles takes the result of one alternative, and reports whether the choice is over.
func (p *Parser) Settles(b *Branch, r Result) bool { return r != NoMatch && p.settles(b, r) }

func (p *Parser) settles(b *Branch, r Result) bool {
	if r == Match && p.at == b.start.at {
		// One that matches nothing would hide all after it, so it goes last.
		if b.fallback == nil {
			kept := slices.Clone(p.captures[b.start.captures:])
			b.fallback = &kept
		}
		p.rewind(b.start)
		return false
	}
	if b.result = r; r == Failed && p.giveUp(b.start) {
		return false
	}
	b.fallback = nil
	return true
}

// Join ends a choice or a repetition.
func (p *Parser) Join(b *Branch) Result {
	if b.fallback != nil {
		p.captures = append(p.captures, *b.fallback...)
		return Match
	}
	return b.result
}
