package grammar

import (
	"io"
	"iter"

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
			if len(in.mistakes) == 0 && !yield(lexer.Token{Kind: in.Kind.String(), Text: in.Text(), At: in.spanOf(in.Start, in.End)}, nil) {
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
	var more bool
	r.mistakes, more = r.DiagnoseToken()
	r.end, r.done = r.End, !more
	return true
}
