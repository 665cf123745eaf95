package descent

import (
	"errors"

	"github.com/alecthomas/participle/v2"
	plexer "github.com/alecthomas/participle/v2/lexer"

	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/reader/arena"
	"github.com/sexprc/sexprc/internal/reader/scan"
	"github.com/sexprc/sexprc/internal/reader/tags"
)

// A memo holds the outcome of each production that is parsed on ground which
// backtracking has covered. So none is parsed more than twice at a place, and
// a grammar that never goes far back pays nothing.
type memo struct {
	// reach is the furthest token from which the parser has gone back.
	reach int
	// looks counts the tokens that it has gone back over.
	looks    int
	outcomes map[call]outcome
}

type call struct {
	production, at int
	hushed         bool
}

type outcome struct {
	node   any
	result Result
	end    int
}

const (
	// shortStep is the most tokens that are cheaper to parse again than to look up.
	shortStep = 3
	// maxCalls bounds the stack, whatever the grammar and the nesting limit.
	maxCalls = 4 * config.HighestDepth
)

// Child is @@.
func (p *Parser) Child(slot, production int) Result {
	if rule := &p.program.Productions[production]; !rule.Gate.passes(&p.tokens[p.at]) {
		p.miss(rule.Terminal)
		return NoMatch
	}
	node, r := p.parse(production)
	if r == Match {
		p.captures = append(p.captures, Capture{Slot: slot, Node: node})
	}
	return r
}

func (p *Parser) parse(production int) (any, Result) {
	if p.reach-p.at <= shortStep {
		return p.descend(production)
	}
	key := call{production, p.at, p.hushed > 0}
	o, known := p.outcomes[key]
	if !known {
		if p.outcomes == nil {
			p.outcomes = map[call]outcome{}
		}
		before := p.looks
		o.node, o.result = p.descend(production)
		// An empty node may be wanted twice in one tree, so it is made anew
		// unless it took a long look ahead.
		if o.end = p.at; o.end > key.at || o.result != Match || p.looks-before > shortStep {
			p.outcomes[key] = o
		}
	}
	p.at = o.end
	return o.node, o.result
}

func (p *Parser) descend(production int) (node any, r Result) {
	if p.nesting[production] > p.maxNesting || p.depth > maxCalls {
		p.refuseDepth()
		return nil, Failed
	}
	p.nesting[production]++
	p.depth++
	switch rule := &p.program.Productions[production]; rule.Form {
	case tags.Tagged:
		start := p.Mark()
		if r = rule.Match(p); r == Match {
			node, r = p.build(production, start)
		}
		p.captures = p.captures[:start.captures]
	case tags.Union:
		node, r = p.union(rule)
	case tags.Parseable:
		node, r = p.delegate(rule, func(tokens *plexer.PeekingLexer) (any, error) {
			node, _ := p.build(production, p.Mark())
			own, _ := node.(participle.Parseable)
			return own, own.Parse(tokens)
		})
	case tags.Datum:
		node, r = p.datum(rule)
	}
	p.nesting[production]--
	p.depth--
	return node, r
}

// New returns a zero node for the production that is being built.
func New[T any](p *Parser) *T { return arena.New[T](&p.slabs, p.built) }

func (p *Parser) build(production int, start Mark) (any, Result) {
	rule := &p.program.Productions[production]
	p.built, p.building, p.spoiled = production, start, false
	node := rule.Build(p)
	if p.spoiled {
		return nil, Failed
	}
	if rule.HasSpan {
		p.in.Locate(node, p.span(start.at, p.at))
	}
	return node, Match
}

func (p *Parser) union(rule *Production) (any, Result) {
	if rule.Custom != nil {
		return p.delegate(rule, rule.Custom)
	}
	b := p.Branch(NoMatch)
	for i, member := range rule.Members {
		if p.Settles(&b, p.Child(i, member.Production)) {
			break
		}
	}
	if r := p.Join(&b); r != Match {
		return nil, r
	}
	chosen := p.captures[b.start.captures]
	p.captures = p.captures[:b.start.captures]
	if member := rule.Members[chosen.Slot]; member.ByValue {
		return p.program.Productions[member.Production].Value(chosen.Node), Match
	}
	return chosen.Node, Match
}

// delegate has the importer's own code parse a production.
func (p *Parser) delegate(rule *Production, parse func(*plexer.PeekingLexer) (any, error)) (any, Result) {
	start, tokens := p.at, p.peekingAt(p.at)
	node, err := parse(tokens)
	if errors.Is(err, participle.NextMatch) {
		p.miss(rule.Terminal)
		return nil, NoMatch
	}
	if p.at = tokens.Cursor(); err != nil {
		end := max(p.at, start+1) // it has seen a token, even if it took none
		p.blame(fault{start, end, err}, end)
		return nil, Failed
	}
	return node, Match
}

func (p *Parser) datum(rule *Production) (any, Result) {
	var node any
	var end int
	if t := &p.tokens[p.at]; t.kind != scan.EOF { // a stream's text goes on after that
		node, end = p.in.Datum(p.offset(t.start))
	}
	if node == nil {
		p.miss(rule.Terminal)
		return nil, NoMatch
	}
	for p.tokens[p.at].kind != scan.EOF && p.offset(p.tokens[p.at].start) < end {
		p.at++
	}
	return node, Match
}
