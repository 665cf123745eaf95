package format_test

import (
	"testing"

	"github.com/sexprc/sexprc/format"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/lexer"
)

func TestACommentKeepsTheLineFeedThatEndsIt(t *testing.T) {
	const src, want = "(a ; b\r(c)\r\r\n d)\n", "(a ; b\r(c)\r\n d)\n"
	for _, d := range []lexer.Dialect{lexer.Elisp, lexer.CommonLisp, lexer.Racket} {
		if got, err := format.Source(src, grammar.WithDialect(d)); got != want || err != nil {
			t.Errorf("%v: got %q, %v", d, got, err)
		}
	}
}

func TestADoubledReturnEndsOneLine(t *testing.T) {
	const src, want = "; a\r\r\n(b)\r\r\n\r\r\n(c) ; d\r\r\n(e)\r\r\n", "; a\r\n(b)\r\n\r\n(c) ; d\r\n(e)\r\n"
	for _, d := range []lexer.Dialect{lexer.Scheme, lexer.Elisp, lexer.Clojure, lexer.Racket} {
		if got, err := format.Source(src, grammar.WithDialect(d)); got != want || err != nil {
			t.Errorf("%v: got %q, %v", d, got, err)
		}
	}
}
