package lower

import (
	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/diag"
	"github.com/sexprc/sexprc/internal/reader/arena"
	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/internal/reader/literal"
	"github.com/sexprc/sexprc/internal/reader/spans"
	"github.com/sexprc/sexprc/lexer"
)

// A builder is the grammar.Reducer that makes ast nodes. It lowers each datum
// as the parser finishes it, so no parse tree is ever held.
type builder struct {
	config  *config.Config
	dialect *dialect.Syntax
	// ownNames says that no symbol needs decoding.
	ownNames bool

	// top is the stack of the data whose lists are still open. It is itself a
	// list, last datum first, and its pairs become those of the finished lists.
	top *ast.Pair
	// tags holds the tags that the current top-level datum defines.
	tags []*ast.TaggedSexpr
	// conditional is the latest datum that a feature or a platform may take away.
	conditional ast.Sexpr
	mistakes    diag.Collector
	// result is the latest top-level datum.
	result ast.Sexpr

	arena.Arena
}

func newBuilder(c *config.Config) *builder {
	return &builder{
		config: c, dialect: c.Dialect, ownNames: literal.AreOwnNames(c.Dialect),
		mistakes: diag.Collector{Limit: c.MaxErrors}, Arena: arena.Arena{Generation: 16 << 10},
	}
}

func (b *builder) pop() *ast.Pair {
	cell := b.top
	b.top, _ = cell.Cdr.(*ast.Pair)
	return cell
}

// Reduce lowers
//
//	Sexpr = Boolean | Char | Number | String | Symbol | List | Quoted | ...
func (b *builder) Reduce(n *grammar.Sexpr, count int) {
	at := n.Span()
	var datum ast.Sexpr
	switch {
	case n.Symbol != nil:
		datum = b.symbol(n.Symbol.Text, at)
	case n.List != nil:
		datum = b.list(count, n.List.Dotted, at)
	case n.Number != nil:
		datum = b.number(n.Number.Text, at)
	case n.String != nil:
		datum = b.string(n.String.Text, at)
	case n.Boolean != nil:
		datum = b.Bools.Add(ast.Bool{Value: literal.Boolean(n.Boolean.Text), At: at})
	default:
		datum = b.rarer(n, count, at)
	}
	cell := b.Pairs.Next()
	cell.Car, cell.Cdr, cell.At = datum, b.top, at
	b.top = cell
}

func (b *builder) rarer(n *grammar.Sexpr, count int, at ast.Span) ast.Sexpr {
	switch {
	case n.BracketList != nil:
		return b.list(count, n.BracketList.Dotted, at)
	case n.BraceList != nil:
		return b.list(count, n.BraceList.Dotted, at)
	case n.Marked != nil:
		return b.marked(n.Marked, count, at)
	case n.Verbatim != nil:
		return b.verbatim(n.Verbatim.Text, at)
	case n.Char != nil:
		return b.char(n.Char.Text, at)
	case n.Keyword != nil:
		return b.keyword(n.Keyword.Text, at)
	case n.Tag != nil:
		return &ast.TagRef{Name: literal.TagName(n.Tag.Text), At: at}
	case n.Vector != nil:
		return b.vector(b.items(count), at)
	case n.Bytevector != nil:
		return b.bytevector(b.items(count), at)
	case count != 1:
	case n.Quoted != nil:
		return b.quotation("'", at)
	case n.QuasiQuoted != nil:
		return b.quotation("`", at)
	case n.Unquoted != nil:
		return b.quotation(",", at)
	case n.UnquoteAndSpliced != nil:
		return b.quotation(",@", at)
	case n.SyntaxQuoted != nil:
		return b.quotation(n.SyntaxQuoted.Mark, at)
	case n.TaggedExpr != nil:
		tagged := &ast.TaggedSexpr{Name: literal.TagName(n.TaggedExpr.Label), Value: b.pop().Car, At: at}
		b.tags = append(b.tags, tagged)
		return tagged
	}
	b.mistakes.Add(diag.IncompleteNode.At(at, "this node of the parse tree is incomplete"))
	return b.list(count, nil, at)
}

// Discard lowers
//
//	SexprComment = "#;" Sexpr
//
// to nothing. The tags that it defines do not count.
func (b *builder) Discard(comment *grammar.SexprComment) {
	b.pop()
	for len(b.tags) > 0 && spans.Start(b.tags[len(b.tags)-1].At) > spans.Start(comment.Span()) {
		b.tags = b.tags[:len(b.tags)-1]
	}
	b.Served += spans.Len(comment.Span())
}

// End finishes a top-level datum.
func (b *builder) End() lexer.Diagnostics {
	if len(b.tags) > 1 && !b.dialect.Tags.Reusable {
		b.checkTags()
	}
	if b.result = nil; b.top != nil {
		b.result = b.top.Car
		b.Served += spans.Len(b.top.At)
	}
	b.top, b.tags, b.conditional = nil, nil, nil
	if b.config.Reuse {
		b.Rewind()
	} else {
		b.Cut()
	}
	return b.mistakes.Take()
}
