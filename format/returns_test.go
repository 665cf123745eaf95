package format_test

import (
	"testing"

	"github.com/sexprc/sexprc/format"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/lexer"
)

func TestACommentKeepsTheLineFeedThatEndsIt(t *testing.T) {
	const src, want = "(a ; b\r(c)\r\r\n d)\n", "(a ; b\r(c)\n\n d)\n" // the doubled CR counts as a blank line
	for _, d := range []lexer.Dialect{lexer.Elisp, lexer.CommonLisp, lexer.Racket} {
		if got, err := format.Source(src, grammar.WithDialect(d)); got != want || err != nil {
			t.Errorf("%v: got %q, %v", d, got, err)
		}
	}
}
