package grammar

import (
	"io"
	"iter"

	"github.com/sexprc/sexprc/internal/reader/source"
	"github.com/sexprc/sexprc/lexer"
)

// Parse returns the parse tree of src.
//
// After a mistake it carries on. The error is then a [lexer.Diagnostics], and
// the tree holds the top-level data that had none. Parse checks syntax only: a
// bad escape or a number out of range is found by lowering.
func Parse(filename, src string, opts ...Option) (*File, error) {
	c, err := configure(opts)
	if err != nil {
		return nil, err
	}
	if filename != "" {
		c.Filename = filename
	}
	r := reader{input: *source.Whole(src, c)}
	r.start(nil)

	file := &File{}
	var mistakes lexer.Diagnostics
	for r.next() {
		mistakes = append(mistakes, r.mistakes...)
		switch form := r.form.(type) {
		case *Sexpr:
			file.Items = append(file.Items, form)
		case *SexprComment:
			file.Comments = append(file.Comments, form)
		}
	}
	if forms := children(file); len(forms) > 0 {
		first, last := forms[0].node(), forms[len(forms)-1].node()
		file.Node = Node{first.Pos, last.EndPos, r.spanOf(first.Pos.Offset, last.EndPos.Offset)}
	}
	if mistakes != nil {
		return file, mistakes
	}
	return file, r.In.Err
}

// A Reducer builds values of its own from the bottom up, on a stack, as the
// actions of an LR parser do. Package lower builds its AST this way.
//
// A node is valid only during the call. Its span, its alternative and the text
// of its own tokens are set; the data inside it have been reduced already and
// must not be followed. After a syntax error the parser makes up Booleans for
// missing data, and may reduce a top-level datum a second time.
type Reducer interface {
	// Reduce replaces the values of the data right inside n, which are the
	// top so many operands of the stack, with one value for n.
	Reduce(n *Sexpr, operands int)
	// Discard drops the top value, whose datum the comment hides.
	Discard(comment *SexprComment)
	// End follows each top-level datum or comment. It takes the result off
	// the stack, and returns the mistakes that the reducer has found in it.
	End() lexer.Diagnostics
}

// Reduce parses r into a [Reducer], in memory that the largest datum bounds.
//
// It yields the span of each top-level datum that has no mistake, just after
// to.End, and without waiting for input beyond that datum. It yields each
// mistake as a *[lexer.Diagnostic] and carries on. An error from r comes last.
func Reduce(r io.Reader, to Reducer, opts ...Option) iter.Seq2[lexer.Span, error] {
	return func(yield func(lexer.Span, error) bool) {
		in, err := open(r, to, opts)
		if err != nil {
			yield(lexer.Span{}, err)
			return
		}
		defer in.close()
		for in.next() {
			if datum, ok := in.form.(*Sexpr); ok && !yield(datum.span, nil) {
				return
			}
			if !yieldMistakes(in.mistakes, yield) {
				return
			}
		}
		if in.In.Err != nil {
			yield(lexer.Span{}, in.In.Err)
		}
	}
}

// discard is the Reducer for a pass that only checks the syntax.
type discard struct{}

func (discard) Reduce(*Sexpr, int)     {}
func (discard) Discard(*SexprComment)  {}
func (discard) End() lexer.Diagnostics { return nil }
