package grammar

import (
	"github.com/sexprc/sexprc/internal/reader/arena"
	"github.com/sexprc/sexprc/internal/reader/repair"
	"github.com/sexprc/sexprc/internal/reader/scan"
	"github.com/sexprc/sexprc/internal/reader/spans"
	"github.com/sexprc/sexprc/lexer"
)

// A parser is what the generated methods in parser_gen.go run on. They return
// no errors: where a token does not fit, mend reports it and makes it fit.
type parser struct {
	repair.Mender

	// to receives each finished node, whose memory is then used again.
	// If it is nil, the parser builds a tree.
	to      Reducer
	spare   spareNodes
	slabs   arena.Slabs
	located *Node

	end      int // of the last token taken
	depth    int
	maxDepth int
	height   int // of the reducer's stack
}

// peek returns the kind of the next token. It scans only when it has to, so
// that a datum is complete before anything after it is read.
func (p *parser) peek() scan.Kind {
	if p.Kind == scan.None {
		p.Next()
	}
	return p.Kind
}

// at reports whether the next token is in a set.
func (p *parser) at(set scan.Set) bool { return set.Has(p.peek()) }

func (p *parser) take() { p.end, p.Kind = p.End, scan.None }

// mend is called when the next token is not in the set that the production at
// offset owner needs. It reports the mistake and supplies such a token.
func (p *parser) mend(want scan.Set, owner int) { p.Mend(want, owner) }

// SkipItems goes on to the end of the list. It parses what it passes, to find
// the other mistakes in it.
func (p *parser) SkipItems() {
	for !p.at(scan.Closers | 1<<scan.EOF) {
		switch {
		case p.at(firstSexpr):
			p.parseSexpr()
		case p.at(firstSexprComment):
			p.parseSexprComment()
		default:
			p.take()
		}
	}
}

// enter counts a level of nesting.
func (p *parser) enter() {
	if p.depth++; p.depth > p.maxDepth {
		p.RefuseDepth()
	}
}

func (p *parser) spanOf(start, end int) lexer.Span { return spans.Between(p.In.Anchor, start, end) }

// tokenAt returns the span of an earlier token of the current form.
func (p *parser) tokenAt(start int) lexer.Span { return p.spanOf(start, p.Rescan(start).End) }

// locate derives Pos and EndPos from the span. A Sexpr is where its alternative
// is, so half of all nodes are where the one before them is.
func (p *parser) locate(n *Node) {
	if p.located == nil || p.located.span != n.span {
		start, end := spans.Offsets(n.span)
		n.Pos, n.EndPos, p.located = p.In.Position(start), p.In.Position(end), n
	} else {
		n.Pos, n.EndPos = p.located.Pos, p.located.EndPos
	}
}

func (p *parser) reduceSexpr(n *Sexpr, height int) {
	if p.to != nil {
		p.to.Reduce(n, p.height-height)
	}
	p.height = height + 1
}

func (p *parser) reduceSexprComment(n *SexprComment, height int) {
	if p.to != nil {
		p.to.Discard(n)
	}
	p.height = height
}

// node returns a new node of the production with a given number. Unless it is
// for a tree, it becomes the spare one.
func node[T any](p *parser, spare **T, production int) *T {
	if p.to == nil {
		return arena.New[T](&p.slabs, production)
	}
	*spare = new(T)
	return *spare
}

// collect adds a child to its parent's list, if a tree is being built.
func collect[T any](p *parser, list []*T, child *T) []*T {
	if p.to != nil {
		return nil
	}
	if list == nil {
		list = make([]*T, 0, 4) // most lists are short, and need no second array
	}
	return append(list, child)
}
