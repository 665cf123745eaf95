package grammar_test

import (
	"fmt"
	"math/big"
	"net"
	"strings"
	"testing"

	"github.com/alecthomas/participle/v2"
	plexer "github.com/alecthomas/participle/v2/lexer"

	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/lexer"
)

// expect parses src, and compares the tree as %v prints it, or the error.
func expect[G any](t *testing.T, src, want string, opts ...grammar.Option) {
	t.Helper()
	parser, err := grammar.Build[G](opts...)
	var tree *G
	if err == nil {
		tree, err = parser.Parse("", src)
	}
	got := fmt.Sprint(err)
	if err == nil {
		got = fmt.Sprint(*tree)
	}
	if got != want {
		t.Errorf("%s\n got %s\nwant %s", src, got, want)
	}
}

func with(opts ...participle.Option) grammar.Option { return grammar.WithParticiple(opts...) }

// each captures all tokens into a slice.
type each[T any] struct {
	Items []T `parser:"@( ~EOF )*"`
}

type version string

func (v *version) UnmarshalText(text []byte) error {
	*v = version("v" + string(text))
	return nil
}

var (
	inScheme = grammar.WithDialect(lexer.Scheme)
	inPlain  = grammar.WithDialect(lexer.Plain)
)

func TestBuildConvertsEachKindOfValue(t *testing.T) {
	expect[each[bool]](t, `#f #t #false x "#f"`, "{[false true false true true]}", inScheme)
	expect[each[rune]](t, `#\7 #\λ 7`, "{[55 955 7]}", inScheme)
	expect[each[byte]](t, `#\λ`, "1:1: `#\\λ` is out of range", inScheme)
	expect[each[string]](t, `1.10 010 #xA 1/3 #\a #true`, "{[1.10 010 #xA 1/3 a #t]}", inScheme)
	expect[each[int]](t, `010 #xA 4/2 +5`, "{[10 10 2 5]}", inScheme)
	expect[each[int]](t, `010 -08 0x10`, "{[10 -8 16]}", inPlain)
	expect[each[float64]](t, `1/4 #x10 .5 -inf.0 1e3`, "{[0.25 16 0.5 -Inf 1000]}", inScheme)
	expect[each[float64]](t, `1+2i`, "1:1: expected a real number, found `1+2i`", inScheme)
	expect[each[float32]](t, `1e39`, "1:1: `1e39` is out of range", inScheme)
	expect[each[*big.Rat]](t, `1/3 1.10 0.10000000000000000001 010`, "{[1/3 11/10 10000000000000000001/100000000000000000000 10/1]}", inScheme)
	expect[each[*big.Int]](t, `010 123456789012345678901234567890`, "{[10 123456789012345678901234567890]}", inScheme)
	expect[each[*big.Int]](t, `010 1.5`, "1:5: expected an integer, found `1.5`", inPlain)
	expect[each[*big.Float]](t, `1/4 2.5`, "{[0.25 2.5]}", inScheme)
	expect[each[version]](t, `1.10 a`, "{[v1.10 va]}", inScheme)
	expect[each[net.IP]](t, `"10.0.0.1"`, "{[10.0.0.1]}")
	expect[each[plexer.Token]](t, ` a  "b"`, "{[a b]}")
}

func TestBuildFollowsParticipleOnRepeatedFields(t *testing.T) {
	type repeated struct {
		Text  string       `parser:"@String*"`
		Last  int          `parser:"@Number*"`
		Token plexer.Token `parser:"@Symbol"`
		Seen  bool         `parser:"@'#f'?"`
		Value bool         `parser:"( @'#t' | @'#f' )"`
	}
	expect[repeated](t, `"a" "b" 1 2 x #f #f`, "{ab 2 x true false}")
}

func TestBuildTakesEveryDialect(t *testing.T) {
	type record struct {
		Number float64  `parser:"'(' 'size' @Number"`
		Text   string   `parser:"@String"`
		Kept   []string `parser:"@Verbatim*"`
		Flags  []bool   `parser:"@( 'true' | Boolean )* ')'"`
	}
	for _, d := range lexer.Dialects() {
		expect[record](t, `(size 2.50 "a b")`, "{2.5 a b [] []}", grammar.WithDialect(d))
	}
	expect[record](t, "(size 1 #<<E\na b\nE\n #rx\"a\")", `{1 a b [#rx"a"] []}`, grammar.WithDialect(lexer.Racket))
	expect[record](t, "(size 1 \"\\| a b\n)", "{1 a b\n [] []}", grammar.WithDialect(lexer.Sexplib))
	expect[record](t, `(size 1N, "a" #_(b) true false)`, "{1 a [] [true false]}", grammar.WithDialect(lexer.Clojure))
	expect[record](t, `(SIZE 1.5d0 "a" 1e400)`, "{1.5 a [1e400] []}", grammar.WithDialect(lexer.CommonLisp))
}

func TestBuildObeysOrRefusesOptions(t *testing.T) {
	trim := func(t plexer.Token) (plexer.Token, error) {
		if t.Value == "bad" {
			return t, fmt.Errorf("no %s words", t.Value)
		}
		t.Value = strings.TrimRight(t.Value, "0")
		return t, nil
	}
	expect[each[string]](t, `a "b" 10`, "{[A b 1]}", with(participle.Upper("Symbol"), participle.Map(trim)))
	expect[each[string]](t, `a bad`, "1:3: no bad words", with(participle.Map(trim, "Symbol")))
	expect[each[string]](t, `"\"a\"" ""`, `{["a" ]}`, with(participle.Unquote()))
	expect[each[string]](t, `a 1 b`, "{[a b]}", with(participle.Elide("Number", "Whitespace", "LineComment")))

	expect[each[string]](t, "", "participle.Unquote is only for String and Char, which come unquoted", with(participle.Unquote("Number")))
	expect[each[string]](t, "", `participle.Elide: unknown token type "Ident"`, with(participle.Elide("Ident")))
	expect[each[string]](t, "", "participle.Lexer cannot be used: the tokens are those of the dialect; for token rules of your own, derive one with lexer.Define", with(participle.Lexer(plexer.TextScannerLexer)))
	expect[values](t, "", "values.Name: participle.Elide drops Symbol tokens, so no tag can match one", with(participle.Elide("Symbol")))
	expect[each[complex128]](t, "", "each.Items: @ cannot capture into a field of type []complex128")
	type comments struct {
		Lines []string `parser:"@LineComment*"`
	}
	expect[comments](t, "", "comments.Lines: LineComment tokens are skipped, so no tag can match one")
}
