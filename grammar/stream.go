package grammar

import (
	"io"
	"iter"

	"github.com/sexprc/sexprc/internal/diag"
	"github.com/sexprc/sexprc/internal/reader/descent"
	"github.com/sexprc/sexprc/internal/reader/spans"
	"github.com/sexprc/sexprc/lexer"
)

// Stream parses each top-level datum of r as a G of its own, in memory that the
// largest one bounds. It yields each tree without waiting for input beyond its
// datum. G may describe one datum, or any number of them.
//
// It yields each mistake as a *[lexer.Diagnostic] with a nil tree, and carries
// on until the error limit. Under [WithRecovery], the tree of the rest of a datum
// follows its misfits. An error from r comes last.
func (p *Parser[G]) Stream(r io.Reader) iter.Seq2[*G, error] {
	return func(yield func(*G, error) bool) {
		c := p.config
		c.Reuse = false // a tree holds on to its text
		limit := diag.Collector{Limit: c.MaxErrors}
		hidden := hiddenData{}
		var in reader
		in.input.Open(r, &c)
		for in.start(hidden); in.next(); clear(hidden) {
			var tree *G
			mistakes := in.mistakes
			if datum, ok := in.form.(*Sexpr); ok {
				tree, mistakes = p.runDatum(descent.Text{Input: in.In, Hidden: hidden}, datum.span)
			}
			for _, d := range mistakes {
				if more := limit.Pass(d); !yield(nil, d) || !more {
					return
				}
			}
			if tree != nil && !yield(tree, nil) {
				return
			}
		}
		if in.In.Err != nil {
			yield(nil, in.In.Err)
		}
	}
}

// runDatum parses one datum of a stream.
func (p *Parser[G]) runDatum(text descent.Text, datum lexer.Span) (*G, lexer.Diagnostics) {
	start, end := spans.Offsets(datum)
	text.Parts, text.IsDatum = []descent.Stretch{{Start: start, End: end}}, true
	tree, mistakes := p.run(text)
	diag.Sort(mistakes)
	return tree, mistakes
}
