package grammar

import (
	"io"
	"iter"

	"github.com/sexprc/sexprc/internal/reader/scan"
	"github.com/sexprc/sexprc/lexer"
)

// Tokens yields the tokens of r, with comments but without white space. The
// brackets need not balance.
//
// It yields a *[lexer.Diagnostic] in place of a malformed token and carries on.
// An error from r comes last.
func Tokens(r io.Reader, opts ...Option) iter.Seq2[lexer.Token, error] {
	return func(yield func(lexer.Token, error) bool) {
		in, err := open(r, nil, opts)
		if err != nil {
			yield(lexer.Token{}, err)
			return
		}
		defer in.close()
		for in.Filter = nil; in.nextToken(); {
			if len(in.mistakes) == 0 && !yield(lexer.Token{Kind: in.Kind.String(), Text: in.Text(), At: in.here()}, nil) {
				return
			}
			if !yieldMistakes(in.mistakes, yield) {
				return
			}
		}
		if in.In.Err != nil {
			yield(lexer.Token{}, in.In.Err)
		}
	}
}

// nextToken is like next, with each token as a form of its own.
func (r *reader) nextToken() bool {
	if !r.advance() {
		return r.mistakes != nil
	}
	r.Begin(r.In.Config.MaxDatumSize)
	if r.Halted != scan.Running {
		r.done = true
		r.found = lexer.Diagnostics{r.explainLimit()}
	} else if scan.Malformed.Has(r.Kind) {
		written := r.Token
		r.found = lexer.Diagnostics{r.explainMalformed(written, r.Adopt())}
	}
	if r.end = r.End; r.found != nil {
		r.publish(r.found)
	}
	return true
}
