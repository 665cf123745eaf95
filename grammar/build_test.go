package grammar_test

import (
	"strings"
	"testing"

	"github.com/alecthomas/participle/v2"
	"github.com/google/go-cmp/cmp"

	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/lexer"
	"github.com/sexprc/sexprc/lower"
)

type values struct {
	Name   string   `parser:"'(' 'values' @Symbol"`
	Texts  []string `parser:"@String*"`
	Int    uint8    `parser:"@Number"`
	Float  float64  `parser:"@Number"`
	Char   string   `parser:"@Char"`
	Chosen bool     `parser:"( @'#t' | '#f' ) ')'"`
}

func TestBuildCapturesValues(t *testing.T) {
	want := &values{"web", []string{"a\n\"", ")", "#;", ""}, 10, 1.5, " ", true}
	for d, src := range map[lexer.Dialect]string{
		lexer.Extended: `(VALUES Web #;#;(1) 2 "a\n\"" ")" "#;" "" 010 #2r1.1 #\SPACE #T) ; done`,
		lexer.Scheme:   `#!fold-case (Values #|1|# w\x45;b "a\xA;\"" ")" "#;" "" #xA 3/2 #\x20 #true #;0)`,
	} {
		got, err := grammar.MustBuild[values](grammar.WithDialect(d)).Parse("", src)
		if diff := cmp.Diff(want, got); err != nil || diff != "" {
			t.Errorf("%v: %v\n%s", d, err, diff)
		}
	}
}

func TestBuildExplainsMistakes(t *testing.T) {
	parser := grammar.MustBuild[values](grammar.WithMaxDepth(5))
	for src, want := range map[string]string{
		`(value a)`:                  "f:1:2: expected `values`, found `value`",
		`(values a 256 1 #\a #t)`:    "f:1:11: `256` is out of range",
		`(values a 1.0 1 #\a #t)`:    "f:1:11: expected an integer that fits here, found `1.0`",
		`(values a 1 1 #\a #t) (b)`:  "f:1:23: expected the end of input, found `(`",
		`(values a "\q" 1 1 #\a #t)`: "f:1:12: unknown escape",
		`(values a`:                  "f:1:1: this `(` is never closed",
		`(values #;((((((a)))))))`:   "f:1:14: nested more than 5 levels deep",
		``:                           "f:1:1: expected `(`, found the end of input",
	} {
		if _, err := parser.Parse("f", src); len(diagnosticsOf(err)) != 1 || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%s: got %v, want %s", src, err, want)
		}
	}
}

type (
	statement interface{ statement() }
	printing  struct {
		grammar.Node
		What *grammar.Sexpr `parser:"'print' @@"`
	}
	script struct {
		Statements []statement `parser:"@@*"`
	}
)

func (printing) statement() {}

func TestBuildEmbedsSexprs(t *testing.T) {
	for d, want := range map[lexer.Dialect]string{lexer.Extended: `(a "\n" 1)`, lexer.Scheme: `(A "\n" 1)`, lexer.Plain: `(A "\n" 01)`} {
		parser := grammar.MustBuild[script](grammar.WithDialect(d), grammar.WithParticiple(participle.Union[statement](printing{})))
		got, err := parser.Parse("f", "print x\nprint (A \"\\n\" ; note\n 01) ")
		if err != nil {
			t.Fatal(err)
		}
		second, _ := got.Statements[1].(printing)
		if text := second.Span().Text(); !strings.HasPrefix(text, "print (A") || !strings.HasSuffix(text, "01)") {
			t.Errorf("%v: the statement spans %q", d, text)
		}
		datum, err := lower.Tree(second.What)
		if err != nil || datum.String() != want || datum.Span().String() != "f:2:7" {
			t.Errorf("%v: got %v, %v; want %s at f:2:7", d, datum, err, want)
		}
	}
}

func TestBuildRefusesUnknownTokens(t *testing.T) {
	type wrong struct {
		Name string `parser:"@Ident"`
	}
	if _, err := grammar.Build[wrong](); err == nil || !strings.Contains(err.Error(), "Ident") {
		t.Errorf("got %v, want an error about Ident", err)
	}
}

func TestBuildEmbedsOtherProductions(t *testing.T) {
	type named struct {
		Name grammar.Symbol `parser:"@@"`
		List *grammar.List  `parser:"@@"`
	}
	got, err := grammar.MustBuild[named]().Parse("", "Pair (a #;b . c)")
	if err != nil || got.Name.Text != "Pair" || got.List.Span().Text() != "(a #;b . c)" || got.List.Dotted.Tail.Symbol.Text != "c" {
		t.Errorf("got %+v, %v", got, err)
	}
}
