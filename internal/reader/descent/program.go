// Package descent runs an importer's grammar over the tokens of a text.
//
// A [Parser] has a method for each construct of participle's tag language. The
// code that sexprgen writes and the interpreter in package bind are both made
// of calls to them, so the two agree on backtracking, values and errors.
package descent

import (
	"reflect"

	"github.com/alecthomas/participle/v2"
	plexer "github.com/alecthomas/participle/v2/lexer"

	"github.com/sexprc/sexprc/internal/reader/scan"
	"github.com/sexprc/sexprc/internal/reader/source"
	"github.com/sexprc/sexprc/internal/reader/tags"
	"github.com/sexprc/sexprc/lexer"
)

// Code is a grammar in a form that runs. Its functions refer to terminals and
// rules by their indexes here. The first rule is the root.
type Code struct {
	Terminals []tags.Terminal
	Rules     []Rule
}

// A Rule is the code for one production. A node is a pointer to its type, or
// the value of an interface.
type Rule struct {
	Type      reflect.Type
	Signature string
	// Match matches the tags.
	Match func(*Parser) Result
	// Build returns a new node, with the captures of the match in it.
	Build func(*Parser) any
	// Value returns what a node points at.
	Value func(node any) any
}

// A Program is code together with the options that it runs under.
type Program struct {
	Terminals   []Terminal
	Productions []Production

	// Lookahead is how many tokens a branch may take and still be given up.
	Lookahead int
	// Folded holds the kinds that match a literal in any case, and Elided those
	// that are dropped.
	Folded, Elided scan.Set
	Mappers        []Mapper

	// Tracing is the same grammar in code that calls [Trace], which recovery
	// needs. It is nil if the first misfit ends a run.
	Tracing *Program
}

// A Terminal matches a token of certain kinds, and with its text unless that is empty.
type Terminal struct {
	Kinds scan.Set
	Text  string
	// Names says in an error what was expected.
	Names []string
	// Literals holds the texts among them, for a misspelled word to be near to.
	Literals []string
}

// is reports whether t asks for a kind of closer, or for EOF.
func (t *Terminal) is(closer scan.Kind) bool {
	return t.Kinds == 1<<closer || (closer != scan.EOF && t.Text == closer.Bracket())
}

// A Production is a rule with what only the options can tell.
type Production struct {
	Rule
	Form    tags.Form
	HasSpan bool
	// A union has either of these.
	Members []Member
	Custom  func(*plexer.PeekingLexer) (any, error)
	// Gate keeps out the tokens that the production surely does not start with.
	Gate Gate
	// Terminal stands for the production in an error.
	Terminal int
}

// A Gate is a quick test that passes all tokens that some terminals match, and
// few others. Most productions that a parser tries do not get past it.
type Gate struct {
	kinds    scan.Set
	initials uint64
}

// Admit widens g by a terminal.
func (g *Gate) Admit(t Terminal) {
	if t.Text == "" {
		g.kinds |= t.Kinds
	} else {
		g.initials |= 1<<initialOf(t.Text) | 1<<loose
	}
}

func (g *Gate) passes(t *token) bool { return t.in(g.kinds) || g.initials>>(t.initial&63)&1 != 0 }

// A Member is an alternative of a union.
type Member struct {
	Production int
	ByValue    bool
}

// A Mapper changes the tokens of certain kinds.
type Mapper struct {
	Kinds scan.Set
	Map   participle.Mapper
}

// A Text is input, with what only package grammar can do to it.
type Text struct {
	*source.Input
	// Parts holds the stretches to parse, which are well formed. There is at
	// least one. What lies between them had mistakes.
	Parts []Stretch
	// IsDatum says that it is one datum of a stream, and no more input would join it.
	IsDatum bool
	// Hidden says where each datum comment ends, by its start.
	Hidden map[int]int
	// Datum returns the *grammar.Sexpr that starts at an offset, or nil.
	Datum func(start int) (node any, end int)
	// Locate sets the span of a node that embeds grammar.Node.
	Locate func(node any, span lexer.Span)
}

// A Stretch is the text between two offsets.
type Stretch struct{ Start, End int }

// End is the index of the terminal for the end of input, which comes last.
func (g *Program) End() int { return len(g.Terminals) - 1 }

// Run returns the node of the root production, which must take all of text.
// Only a program that recovers gives both a node and mistakes. They are in the
// order in which they were found, and stop near the error limit.
func (g *Program) Run(text Text) (node any, ok bool, mistakes lexer.Diagnostics) {
	p := g.newParser(text)
	if mistakes = p.tokenize(); g.Tracing != nil {
		return p.recover(mistakes)
	}
	if mistakes != nil {
		return nil, false, mistakes
	}
	if node, ok = p.root(0); !ok {
		mistakes = lexer.Diagnostics{p.explain()}
	}
	return node, ok, mistakes
}

func (g *Program) newParser(text Text) *Parser {
	return &Parser{
		program: g, terminals: g.Terminals, lookahead: g.Lookahead, in: text,
		nesting: make([]int, len(g.Productions)), maxNesting: text.Config.MaxDepth,
	}
}

// restart forgets any earlier run, and moves to a token.
func (p *Parser) restart(at int) {
	p.at, p.captures, p.turns = at, p.captures[:0], p.turns[:0]
	p.memo, p.trail = memo{}, trail{furthest: at, expected: p.expected[:0]}
}

// root parses the tokens from an index to the end.
func (p *Parser) root(from int) (node any, ok bool) {
	p.restart(from)
	node, r := p.parse(0)
	if r != Match || p.Take(p.program.End()) != Match || p.tooDeep != nil {
		return nil, false
	}
	return node, true
}
