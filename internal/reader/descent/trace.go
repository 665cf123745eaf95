package descent

// A Role is what a part of a tag is to the repetition or the option around it.
type Role struct {
	// Single says that one datum can be all of the part.
	Single bool
	// Repeated is false for the x of x?. Later says that it is not the first turn.
	Repeated, Later bool
	// Needed is true for the first turn of x+.
	Needed bool
	// Tail matches what the part may have after its one datum, or is nil.
	Tail func(*Parser) Result
}

// A turn is one try at a part that is repeated or optional.
type turn struct {
	Role
	// from and to are the tokens that it matched, if it did.
	from, to int
	// furthest is the furthest token of the run so far if this turn got there, or else -1.
	furthest int
}

// Trace matches x, and notes how far it got, so that recovery can tell which
// lists the grammar can do without. It is no method, since those are kept for good.
func Trace(p *Parser, role Role, x func(*Parser) Result) Result {
	t := turn{Role: role, from: p.at, to: p.at, furthest: -1}
	furthest, tried := p.furthest, len(p.expected)
	r := x(p)
	if r == Match {
		t.to = p.at
	}
	if p.furthest != furthest || len(p.expected) != tried {
		t.furthest = p.furthest
	}
	if p.hushed == 0 {
		p.turns = append(p.turns, t)
	}
	return r
}
