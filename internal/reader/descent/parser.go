package descent

import (
	"strings"

	"github.com/sexprc/sexprc/internal/reader/arena"
	"github.com/sexprc/sexprc/internal/reader/scan"
	"github.com/sexprc/sexprc/lexer"
)

// A Parser is one run of a program. Generated code calls its exported methods,
// so they are kept for good.
type Parser struct {
	program   *Program
	terminals []Terminal
	lookahead int
	in        Text
	tokenList

	// at is the index of the next token.
	at int
	// captures holds those of all unfinished productions. Nothing goes into a
	// field until its production has matched, so giving up a branch is a cut here.
	captures []Capture
	// built is the production that is being built, and building where it started.
	built    int
	building Mark
	slabs    arena.Slabs
	// spoiled says that one of its captures did not convert.
	spoiled bool

	memo
	trail
	// turns is what [Trace] has noted.
	turns []turn

	// nesting counts the unfinished calls of each production, and depth all of them.
	nesting           []int
	depth, maxNesting int
	tooDeep           *lexer.Diagnostic
}

// A Result is the outcome of matching a part of a tag.
type Result uint8

const (
	// NoMatch says that the part does not start here. Nothing was taken.
	NoMatch Result = iota
	// Match says that the part was taken.
	Match
	// Failed says that the part started and then did not fit. How far it got
	// decides whether another branch is tried.
	Failed
)

// A Mark is a state to go back to.
type Mark struct{ at, captures int }

// Mark returns the present state.
func (p *Parser) Mark() Mark { return Mark{p.at, len(p.captures)} }

func (p *Parser) rewind(m Mark) {
	p.reach, p.looks = max(p.reach, p.at), p.looks+p.at-m.at
	p.at, p.captures = m.at, p.captures[:m.captures]
}

// giveUp rewinds a branch that failed, unless it got too far for that.
func (p *Parser) giveUp(m Mark) bool {
	if p.at-m.at > p.lookahead {
		return false
	}
	p.rewind(m)
	return true
}

// Take matches a terminal.
func (p *Parser) Take(terminal int) Result {
	want, t := &p.terminals[terminal], &p.tokens[p.at]
	if !t.in(want.Kinds) || (want.Text != "" && !p.says(t, want.Text)) {
		p.miss(terminal)
		return NoMatch
	}
	if t.kind != scan.EOF {
		p.at++
	}
	return Match
}

// says reports whether a literal matches t. Some do that are not its value.
func (p *Parser) says(t *token, literal string) bool {
	return literal == p.value(t) || (t.initial == loose && p.resembles(t, literal))
}

func (p *Parser) resembles(t *token, literal string) bool {
	return (t.in(p.program.Folded) && strings.EqualFold(p.value(t), literal)) ||
		(t.in(respelled) && !t.mapped && p.spelling(t) == literal)
}

// Keep is @x, where x began at m and gave r. The methods below take x likewise.
func (p *Parser) Keep(slot int, m Mark, r Result) Result {
	if r == Match {
		p.captures = append(p.captures, Capture{Slot: slot, from: uint32(m.at), to: uint32(p.at)})
	}
	return r
}

// Optional is x?.
func (p *Parser) Optional(m Mark, r Result) Result {
	if r == Failed && !p.giveUp(m) {
		return Failed
	}
	return Match
}

// NonEmpty is x!.
func (p *Parser) NonEmpty(m Mark, r Result) Result {
	if r != Match || p.Mark() == m {
		p.refuse()
		return Failed
	}
	return Match
}

// Ahead is (?= x).
func (p *Parser) Ahead(m Mark, r Result) Result {
	if p.rewind(m); r != Match {
		return Failed
	}
	return Match
}

// Hush is Mark before an x that is not wanted, so that no error offers it.
func (p *Parser) Hush() Mark {
	p.hushed++
	return p.Mark()
}

// NotAhead is (?! x), after Hush.
func (p *Parser) NotAhead(m Mark, r Result) Result {
	p.hushed--
	if p.rewind(m); r == Match {
		p.refuse()
		return Failed
	}
	return Match
}

// Not is ~x, after Hush.
func (p *Parser) Not(m Mark, r Result) Result {
	if r = p.NotAhead(m, r); p.tokens[p.at].kind == scan.EOF {
		p.refuse()
		return NoMatch
	}
	if r == Match {
		p.at++
	}
	return r
}
