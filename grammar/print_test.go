package grammar_test

import (
	"fmt"
	"math"
	"math/big"
	"net/netip"
	"slices"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/alecthomas/participle/v2"
	plexer "github.com/alecthomas/participle/v2/lexer"
	"golang.org/x/text/encoding/charmap"

	"github.com/sexprc/sexprc/format"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/lexer"
)

// prints checks the text of a tree, or the error. Unless want has several
// lines, it has a space for each line end.
func prints[G any](t *testing.T, tree *G, want string, opts ...grammar.Option) {
	t.Helper()
	got, err := grammar.MustBuild[G](opts...).Print(tree)
	if got = strings.TrimSuffix(got, "\n"); err != nil {
		got = err.Error()
	}
	if !strings.Contains(want, "\n") {
		got = strings.ReplaceAll(got, "\n", " ")
	}
	if got != want {
		t.Errorf("\n got %.500s\nwant %.500s", got, want)
	}
}

// reprints checks the text of the tree of src.
func reprints[G any](t *testing.T, src, want string, opts ...grammar.Option) {
	t.Helper()
	tree, err := grammar.MustBuild[G](opts...).Parse("", src)
	if err != nil {
		t.Fatal(err)
	}
	prints(t, tree, want, opts...)
}

func TestPrintLaysOutTheText(t *testing.T) {
	const src = "(host a (tags x y) ; why\n (group (tags)) (port #x10) (alias b)) (host c (port 0))"
	reprints[site](t, src, "(host a (tags x y) (group (tags)) (port 16) (alias b))\n(host c (port 0))", inScheme)
	reprints[site](t, src, "(host a\n      (tags x y)\n      (group (tags))\n      (port 16)\n      (alias b))\n(host c (port 0))", inScheme, format.WithWidth(30))
	prints(t, &site{}, "")
	prints(t, &each[string]{[]string{"é"}}, "\xe9", inScheme, grammar.WithEncoding(charmap.ISO8859_1))
}

type colour int

var colours = []string{"red", "green"}

func (c *colour) Capture(words []string) error {
	*c = colour(slices.Index(colours, words[0]))
	return nil
}

func TestPrintSpellsValues(t *testing.T) {
	prints(t, &each[string]{[]string{"a", "a b", "", "1.10", "#t", "x\n"}}, `a "a b" "" 1.10 #t "x\n"`, inScheme)
	prints(t, &each[float64]{[]float64{3, -0.25, 1e300, math.Inf(1)}}, "3 -0.25 1e+300 +inf.0", inScheme)
	prints(t, &each[*big.Rat]{[]*big.Rat{big.NewRat(1, 3)}}, "1/3", inScheme)
	prints(t, &each[netip.Addr]{[]netip.Addr{netip.MustParseAddr("10.0.0.1")}}, "10.0.0.1", inScheme)
	prints(t, &each[plexer.Token]{[]plexer.Token{{Value: "a"}}}, "a")

	type values struct {
		Name   string  `parser:"'(' @Symbol"`
		Key    string  `parser:"@Keyword"`
		Char   rune    `parser:"@Char"`
		On     bool    `parser:"@Boolean"`
		Loud   bool    `parser:"@'loud'?"`
		Colour colour  `parser:"@( 'red' | 'green' )"`
		Signed int     `parser:"@( '-' Number )"`
		Size   *int    `parser:"@Number?"`
		Path   string  `parser:"@( Symbol ( '/' Symbol )* ) ')'"`
		Note   *string `parser:"@String?"`
	}
	prints(t, &values{"a b", "#:k", ' ', false, true, 1, -4, new(int), "usr/bin", new(string)},
		`(|a b| #:k #\space #f loud green - 4 0 usr / bin) ""`, grammar.WithDialect(lexer.Racket))
}

func TestPrintWritesData(t *testing.T) {
	type rule struct {
		Name string         `parser:"'rule' @Symbol '='"`
		Body *grammar.Sexpr `parser:"@@"`
	}
	type rules struct {
		All []rule `parser:"@@*"`
	}
	reprints[rules](t, "rule a = (b #;c '#(#x1 \"\\x41;\") . [,@d]) rule e = `,f", "rule a = (b '#(#x1 \"\\x41;\") . [,@d]) rule e = `,f", inScheme)
	reprints[rules](t, "rule a = ^:m {:k #{~@x @y} #inst \"z\" #(f %)}", "rule a = ^:m {:k #{~@x @y} #inst \"z\" #(f %)}", grammar.WithDialect(lexer.Clojure))
	prints(t, &rule{"a", &grammar.Sexpr{Quoted: &grammar.Quoted{Datum: &grammar.Sexpr{Symbol: &grammar.Symbol{Text: "b"}}}}}, "rule a = 'b")
}

func TestPrintKeepsTheOrderOfTheSource(t *testing.T) {
	type word struct {
		Pos  lexer.Position
		Text string `parser:"@Symbol"`
	}
	type number struct {
		grammar.Node
		Value int `parser:"@Number"`
	}
	type mixed struct {
		Words   []word    `parser:"'(' ( @@"`
		Numbers []*number `parser:"| @@ )* ')'"`
	}
	reprints[mixed](t, "(1 a b 2 c)", "(1 a b 2 c)")
	prints(t, &mixed{[]word{{Text: "a"}, {Text: "b"}}, []*number{{Value: 1}}}, "(a b 1)")
}

// The first way through these tags gives a text that reads as another tree.
func TestPrintAvoidsWhatWouldBeMisread(t *testing.T) {
	type words struct {
		Loud  bool     `parser:"@'loud':Symbol?"`
		Words []string `parser:"@( Symbol | String )*"`
	}
	prints(t, &words{Words: []string{"loud", "loud"}}, `"loud" loud`)

	type lists struct {
		First  []string `parser:"@Symbol* '|':String?"`
		Second []string `parser:"@Symbol*"`
	}
	prints(t, &lists{[]string{"a"}, []string{"b"}}, `a "|" b`)

	type guarded struct {
		Name string `parser:"(?! Symbol) @( Symbol | String ) (?= Number) ~EOF"`
	}
	prints(t, &guarded{"a"}, `"a" 0`)
}

type (
	term   interface{ term() }
	lambda struct {
		Names []string `parser:"'(' 'lambda' '(' @Symbol+ ')'"`
		Body  term     `parser:"@@ ')'"`
	}
	call struct {
		Head string `parser:"'(' @Symbol"`
		Args []term `parser:"@@* ')'"`
	}
	leaf struct {
		Number *int   `parser:"  @Number"`
		Name   string `parser:"| @Symbol"`
	}
	terms struct {
		All []term `parser:"@@ @@*"`
	}
)

func (*lambda) term() {}
func (*call) term()   {}
func (leaf) term()    {}

var withTerms = with(participle.Union[term](&lambda{}, &call{}, leaf{}))

type shout string

func (s *shout) Capture(words []string) error {
	*s = shout(words[0] + "!")
	return nil
}

func TestPrintNamesTheFieldThatHasNoText(t *testing.T) {
	x, cycle := leaf{Name: "x"}, &call{Head: "f"}
	cycle.Args = []term{cycle}
	for want, tree := range map[string]term{
		".Body: it is nil, and the tags need it":                                                                  &lambda{Names: []string{"x"}},
		".Names: the tags need more elements":                                                                     &lambda{Body: x},
		".Names[1]: no token that the tags allow there reads as `a b`":                                            &lambda{[]string{"x", "a b", "y"}, x},
		".Args[0]: it is nil, and the tags need it":                                                               &call{"f", []term{nil, x}},
		".Args[0].Name: no token that the tags allow there reads as `a b`":                                        &call{"f", []term{leaf{Name: "a b"}}},
		".Name: the tags have no place for it, beside the other values":                                           leaf{new(int), "x"},
		": the grammar would read its text as something else":                                                     &call{"lambda", []term{x}},
		": it is nil, or participle.Union does not list its type *grammar_test.leaf":                              &x,
		".Args[0].Args[0].Args[0]….Args[0].Args[0].Args[0].Args[0]: the tree holds itself, or is nested too deep": cycle,
	} {
		prints(t, &terms{[]term{x, tree, x}}, "cannot print terms.All[1]"+want, withTerms, grammar.WithMaxDepth(100))
	}
	prints(t, &each[shout]{[]shout{"a!"}}, "cannot print each.Items[0]: the type grammar_test.shout needs a MarshalText or String method that gives its text")
	prints[terms](t, nil, "cannot print terms: the tree is nil", withTerms)
	prints(t, &listOf[even]{[]even{{"4"}}}, "cannot print listOf.Items[0]: its text `4` does not parse to the same value")
}

func TestPrintTakesLargeTrees(t *testing.T) {
	type nest struct {
		Name  string  `parser:"( @'a':Symbol '!' | @( Symbol | String )"`
		Inner []*nest `parser:"| '(' @@ @@* ')' )"`
	}
	for _, src := range []string{
		strings.Repeat("(", 9000) + "b" + strings.Repeat(" b)", 9000),
		"(" + strings.Repeat("b ", 5000) + ")",
	} {
		parser := grammar.MustBuild[nest]()
		tree, err := parser.Parse("", src)
		if err != nil {
			t.Fatal(err)
		}
		text, err := parser.Print(tree)
		if got, want := fmt.Sprint(strings.Count(text, "b"), err), fmt.Sprint(strings.Count(src, "b"), nil); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}

	type words struct {
		Loud  []bool   `parser:"( @'loud':Symbol"`
		Words []string `parser:"| @( Symbol | String ) )*"`
	}
	text, err := grammar.MustBuild[words]().Print(&words{Words: slices.Repeat([]string{"loud", "a"}, 1000)})
	if got := strings.Count(text, "\"loud\"\na"); got != 1000 {
		t.Errorf("got %d pairs: %v", got, err)
	}
}

func TestBuildTakesADefinedDialect(t *testing.T) {
	slashes, err := lexer.Define(lexer.Definition{
		Name: "grammar-slashes", Base: lexer.Scheme, Marks: []string{"#L"},
		Rules: []plexer.Rule{{Name: "LineComment", Pattern: `//[^\n]*`}},
	})
	if err != nil {
		t.Fatal(err)
	}
	type marked struct {
		Words []string       `parser:"'(' '#L':Mark @( Symbol | String )*"`
		Datum *grammar.Sexpr `parser:"@@ ')'"`
	}
	reprints[marked](t, "(#La // b\n \"//\" #L(c))", "(#La |//| #L(c))", grammar.WithDialect(slashes))
}

// FuzzOwnGrammar checks that whatever recovery keeps has a text that fits.
func FuzzOwnGrammar(f *testing.F) {
	f.Add("(lambda (x 1) (f x)) (g (lambda (|a b|) 2) \"s\") '(h) )")
	parser := grammar.MustBuild[terms](withTerms, inScheme, grammar.WithRecovery())
	f.Fuzz(func(t *testing.T, src string) {
		check := func(tree *terms, _ error) bool {
			if _, err := parser.Print(tree); tree != nil && err != nil {
				t.Error(err)
			}
			return true
		}
		check(parser.Parse("", src))
		parser.Stream(iotest.OneByteReader(strings.NewReader(src)))(check)
	})
}
