package scan_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"testing/iotest"

	"golang.org/x/text/encoding/unicode"
	"pgregory.net/rapid"

	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/internal/reader/scan"
	"github.com/sexprc/sexprc/internal/reader/source"
	"github.com/sexprc/sexprc/internal/tools/arbitrary"
	"github.com/sexprc/sexprc/lexer"
)

// rest shows the tokens that s has yet to yield.
func rest(s *scan.Scanner) string {
	var shown []string
	for t := range s.All() {
		shown = append(shown, fmt.Sprintf("%v:%s", t.Kind, s.Text()))
	}
	return strings.Join(shown, " ")
}

func TestTokens(t *testing.T) {
	for _, c := range []struct {
		dialect    lexer.Dialect
		text, want string
	}{
		{lexer.Scheme, "(a . 1)", "LParen:( Symbol:a Dot:. Number:1 RParen:)"},
		{lexer.Scheme, "1 1a ... .5 -", "Number:1 Symbol:1a Symbol:... Number:.5 Symbol:-"},
		{lexer.Scheme, "`(,a,@b)", "Backquote:` LParen:( Comma:, Symbol:a CommaAt:,@ Symbol:b RParen:)"},
		{lexer.Scheme, `#\( "a\"b"é`, `Char:#\( String:"a\"b" Symbol:é`},
		{lexer.Scheme, "#| a #| b |# |# #;c ; d", "BlockComment:#| a #| b |# |# HashSemicolon:#; Symbol:c LineComment:; d"},
		{lexer.Scheme, `a "b`, `Symbol:a Unclosed:"b`},
		{lexer.Racket, "#<<E\na\nE\nb", "HereString:#<<E\na\nE Symbol:b"},
		{lexer.Elisp, "?a a?", "Char:?a Symbol:a?"},
		{lexer.Elisp, "; a\r(b)\r\r(c)\nd", "LineComment:; a\r(b)\r\r(c) Symbol:d"},
		{lexer.Elisp, "; a\r\r\nb ;\r\r\r\r\rc\n", "LineComment:; a Symbol:b LineComment:;\r\r\r\r\rc"},
		{lexer.Elisp, "a\n; b\r(c)", "Symbol:a LineComment:; b\r(c)"},
		{lexer.Elisp, "; a\rb ; c\r'd\r", "LineComment:; a Symbol:b LineComment:; c Quote:' Symbol:d"},
		{lexer.Racket, "#!/bin/sh \\\n a \\\r\nb", "LineComment:#!/bin/sh \\\n a \\ Symbol:b"},
		{lexer.Clojure, "#{:a, b}", "OpenBrace:#{ Keyword::a Separator:, Symbol:b RBrace:}"},
	} {
		if got := rest(scan.Over(dialect.Of(c.dialect), c.text)); got != c.want {
			t.Errorf("%v, %q:\n got %s\nwant %s", c.dialect, c.text, got, c.want)
		}
	}
}

func TestClassifyWantsExactlyOneToken(t *testing.T) {
	for text, want := range map[string]scan.Kind{
		"a": scan.Symbol, "1/2": scan.Number, "#t": scan.Boolean, `"a b"`: scan.String,
		"": scan.Invalid, "a b": scan.Invalid, "a)": scan.Invalid, `"a""b"`: scan.Invalid,
	} {
		if got := scan.Classify(dialect.Of(lexer.Scheme), text); got != want {
			t.Errorf("%q: got %v, want %v", text, got, want)
		}
	}
}

func TestKindsAreFoundByName(t *testing.T) {
	for _, k := range scan.Kinds() {
		if got := scan.KindNamed(k.String()); got != k {
			t.Errorf("%v is found as %v", k, got)
		}
		if scan.Openers.Has(k) && (k.Nesting() != 1 || k.Closer().Nesting() != -1) {
			t.Errorf("%v is closed by %v", k, k.Closer())
		}
	}
}

func TestPatchesShowAfterARestart(t *testing.T) {
	s := scan.Over(dialect.Of(lexer.Scheme), "(a b c")
	s.Next()
	s.Begin(100)
	s.Patch(scan.Token{Kind: scan.Whitespace, Start: 3, End: 4})
	s.Patch(scan.Token{Kind: scan.RParen, Start: 6, End: 6})
	s.Restart(100)
	if got, want := rest(s), "LParen:( Symbol:a Symbol:c RParen:"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

// The scanner has a fast path that needs a whole token in its window.
func TestAStreamGivesTheSameTokens(t *testing.T) {
	arbitrary.EachDialect(t, func(t *rapid.T, d lexer.Dialect) {
		text, c := " "+arbitrary.Soup(t), config.New(grammar.WithDialect(d), grammar.WithEncoding(unicode.UTF8))
		var whole, streamed scan.Scanner
		whole.Init(source.Whole(text, c))
		var stream source.Input
		stream.Open(iotest.OneByteReader(strings.NewReader(text)), c)
		streamed.Init(&stream)
		if want, got := slices.Collect(whole.All()), slices.Collect(streamed.All()); !slices.Equal(got, want) {
			t.Fatalf("%q: got %v, want %v", text, got, want)
		}
	})
}
