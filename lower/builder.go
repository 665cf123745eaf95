package lower

import (
	"cmp"
	"slices"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/bulk"
	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/literal"
	"github.com/sexprc/sexprc/internal/source"
	"github.com/sexprc/sexprc/lexer"
)

// A builder is the grammar.Reducer that makes ast nodes. It lowers each datum
// as the parser finishes it, so no parse tree is ever held.
type builder struct {
	config  *config.Config
	dialect lexer.Dialect

	// stack holds the data of the lists that are still open.
	stack []operand
	// tags holds the tags that the current top-level datum defines.
	tags     []*ast.TaggedSexpr
	mistakes lexer.Diagnostics
	// result is the latest top-level datum.
	result ast.Sexpr

	arena
	// generation is how many bytes of source share their slabs.
	generation int
}

// An operand is a lowered datum, with its span at hand.
type operand struct {
	datum ast.Sexpr
	at    source.Range
}

func newBuilder(c *config.Config) *builder {
	return &builder{config: c, dialect: lexer.Dialect(c.Dialect), stack: make([]operand, 0, 8), generation: 16 << 10}
}

// Reduce lowers
//
//	Sexpr = Boolean | Char | Number | String | Symbol | List | Quoted | ...
func (b *builder) Reduce(n *grammar.Sexpr, count int) {
	at, below := n.Span(), len(b.stack)-count
	var datum ast.Sexpr
	switch {
	case n.Symbol != nil:
		datum = b.symbol(n.Symbol.Text, at)
	case n.List != nil:
		datum = b.list(b.stack[below:], n.List.Dotted != nil, at)
	case n.Number != nil:
		datum = b.number(n.Number.Text, at)
	case n.String != nil:
		datum = b.string(n.String.Text, at)
	case n.Boolean != nil:
		datum = b.bools.add(ast.Bool{Value: literal.Boolean(n.Boolean.Text), At: at})
	default:
		datum = b.rarer(n, b.stack[below:], at)
	}
	if below == cap(b.stack) {
		// Doubling leaves less garbage behind a long list than append would.
		b.stack = append(bulk.Make[operand](2 * below)[:0], b.stack...)
	}
	b.stack = b.stack[:below+1]
	b.stack[below] = operand{datum, source.Range(at)}
}

func (b *builder) rarer(n *grammar.Sexpr, operands []operand, at ast.Span) ast.Sexpr {
	switch {
	case n.BracketList != nil:
		return b.list(operands, n.BracketList.Dotted != nil, at)
	case n.Char != nil:
		return b.char(n.Char.Text, at)
	case n.Keyword != nil:
		return b.keyword(n.Keyword.Text, at)
	case n.Tag != nil:
		return &ast.TagRef{Name: literal.TagName(n.Tag.Text), At: at}
	case n.Vector != nil:
		return b.vector(operands, at)
	case n.Bytevector != nil:
		return b.bytevector(operands, at)
	case len(operands) != 1:
	case n.Quoted != nil:
		return b.quotation("'", operands[0], at)
	case n.QuasiQuoted != nil:
		return b.quotation("`", operands[0], at)
	case n.Unquoted != nil:
		return b.quotation(",", operands[0], at)
	case n.UnquoteAndSpliced != nil:
		return b.quotation(",@", operands[0], at)
	case n.SyntaxQuoted != nil:
		return b.quotation(n.SyntaxQuoted.Mark, operands[0], at)
	case n.TaggedExpr != nil:
		tagged := &ast.TaggedSexpr{Name: literal.TagName(n.TaggedExpr.Label), Value: operands[0].datum, At: at}
		b.tags = append(b.tags, tagged)
		return tagged
	}
	b.report(at.Errorf("this node of the parse tree is incomplete"))
	return b.nils.add(ast.Nil(at))
}

// Discard lowers
//
//	SexprComment = "#;" Sexpr
//
// to nothing. The tags that it defines do not count.
func (b *builder) Discard(comment *grammar.SexprComment) {
	b.stack = b.stack[:len(b.stack)-1]
	for len(b.tags) > 0 && offsetOf(b.tags[len(b.tags)-1].At) > offsetOf(comment.Span()) {
		b.tags = b.tags[:len(b.tags)-1]
	}
}

// End finishes a top-level datum.
func (b *builder) End() lexer.Diagnostics {
	if len(b.tags) > 1 {
		b.checkTags()
	}
	size := 0
	if b.result = nil; len(b.stack) > 0 {
		b.result, size = b.stack[0].datum, b.stack[0].at.Len()
	}
	mistakes := b.mistakes
	b.stack, b.tags, b.mistakes = b.stack[:0], nil, nil
	if b.config.Transient {
		b.rewind()
	} else if b.cutAfter(size, b.generation) {
		b.stack = make([]operand, 0, 64)
	}
	return mistakes
}

func (b *builder) checkTags() {
	slices.SortFunc(b.tags, func(x, y *ast.TaggedSexpr) int { return cmp.Compare(offsetOf(x.At), offsetOf(y.At)) })
	label := func(t *ast.TaggedSexpr) ast.Span { return prefix(t.At, literal.LabelLength(t.At.Text())) }
	defined := make(map[string]*ast.TaggedSexpr, len(b.tags))
	for _, tag := range b.tags {
		if first := defined[tag.Name]; first == nil {
			defined[tag.Name] = tag
		} else {
			d := label(tag).Errorf("the tag %s is defined twice in one datum", source.Quote(tag.Name))
			d.Notes = []lexer.Note{{Span: label(first), Message: "the first definition is here"}}
			b.report(d)
		}
	}
}

// report records a mistake, unless there are more than will be shown.
func (b *builder) report(d *lexer.Diagnostic) {
	if len(b.mistakes) < b.config.MaxErrors {
		b.mistakes = append(b.mistakes, d)
	}
}

func offsetOf(span ast.Span) int {
	start, _ := source.Range(span).Offsets()
	return start
}

func prefix(span ast.Span, length int) ast.Span { return ast.Span(source.Range(span).Sub(0, length)) }
