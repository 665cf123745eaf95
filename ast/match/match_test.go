package match_test

import (
	"fmt"
	"regexp"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/tools/arbitrary"
	"github.com/sexprc/sexprc/lexer"
	"github.com/sexprc/sexprc/lower"
)

var scheme = grammar.WithDialect(lexer.Scheme)

// outcome returns the bindings as "x=1 y=2", or the first error.
func outcome(pattern, src string, opts ...lower.Option) string {
	p, err := lower.Pattern(pattern, opts...)
	if err != nil {
		return "pattern " + err.Error()
	}
	datum, err := lower.ReadSexpr(src, opts...)
	if err != nil {
		return "datum " + err.Error()
	}
	m, err := p.Match(datum)
	switch {
	case p.Matches(datum) != (err == nil):
		return "Matches and Match disagree"
	case err != nil:
		return strings.TrimSuffix(err.Error(), " (the form is "+p.String()+")")
	}
	var bound []string
	for _, name := range p.Variables() {
		bound = append(bound, fmt.Sprint(name, "=", m.Get(name)))
	}
	return strings.Join(bound, " ")
}

func TestMatch(t *testing.T) {
	for _, c := range [][3]string{
		{"?x", "(1 2)", "x=(1 2)"},
		{`(_ 1 "s" ? () ?y)`, `(a 1 "s" ? () #t)`, "y=#t"},
		{"(?a ?b ... ?c)", "(1 2 3 4)", "a=1 b=(2 3) c=4"},
		{"(?a ...)", "()", "a=()"},
		{"((?k ?v ...) ...)", "((a 1 2) (b))", "k=(a b) v=((1 2) ())"},
		{"(?a . ?rest)", "(1 2 3)", "a=1 rest=(2 3)"},
		{"(?a ... . ?rest)", "(1 2 . 3)", "a=(1 2) rest=3"},
		{"(?a ... . ?rest)", "args", "a=() rest=args"},
		{"#(?a _ ...)", "#(1 2)", "a=1"},
		{"(?a ... 0 ?b ...)", "(1 0 2 0 3)", "a=(1 0 2) b=(3)"},
		{"(?n:number ... ?s:symbol ...)", "(1 2.5 a)", "n=(1 2.5) s=(a)"},
		{"(+ ?x ?x)", "(+ (f 1) (f 1))", "x=(f 1)"},
		{"((... ...) (... ?x) (... _))", "(... ?x _)", ""},
		{"(?_:string ?_:boolean ?_:char ?_:keyword ?_:integer ?_:list ?_:pair ?_:vector ?_:atom)", `("" #f #\a #:k 1 () (a . b) #() ())`, ""},

		{"(if ?a)", "(when 1)", "1:2: expected `if`, found the symbol `when`"},
		{"(f ?n:integer)", "(f 1.0)", "1:4: expected an integer, found the number `1.0`"},
		{"(f (?a:symbol ...))", "(f (a 2))", "1:7: expected a symbol, found the number `2`"},
		{"(f (?a ?b))", "(f (1))", "1:4: too few items: `b` is missing"},
		{"(f _)", "(f 1 2)", "1:6: expected the end of the list, found the number `2`"},
		{"(f _ ...)", "(f 1 . 2)", "1:8: this list cannot have a dotted tail"},
		{"(_ ...)", "#(1)", "1:1: expected a list, found a vector"},
		{"(_ ... 0 _ ...)", "(1 2)", "1:1: these items do not fit `(_ ... 0 _ ...)`"},
		{"(?x ?x)", "(1 2)", "1:4: expected the same datum that `?x` matched before, found the number `2`"},
		{"(... _)", "a", "1:1: expected `_`, found the symbol `a`"},

		{"(a ... ...)", "a", "pattern 1:8: `...` needs a pattern before it to repeat"},
		{"(?x ... ?x)", "a", "pattern 1:9: `?x` cannot stand twice: it is in a repetition, or in a list that has several"},
	} {
		if got := outcome(c[0], c[1], scheme); got != c[2] {
			t.Errorf("%s on %s:\n got %s\nwant %s", c[0], c[1], got, c[2])
		}
	}
	if got := outcome("?x:thing", "a"); !strings.HasPrefix(got, "pattern 1:1: unknown kind `thing`") {
		t.Errorf("got %s", got)
	}
}

func TestLiteralsMeanWhatTheyDoInTheDialect(t *testing.T) {
	if got := outcome(`(DEFINE 1/2 #{t} "..." ?Name ...)`, `(Define 1/2 #{T} "..." a b)`); got != "Name=(a b)" {
		t.Errorf("extended: %s", got)
	}
	if got := outcome("(at 2.50 ?y ...)", "(at 2.5 1)", grammar.WithDialect(lexer.Plain)); !strings.Contains(got, "expected `2.50`") {
		t.Errorf("plain: %s", got)
	}
}

// A flat pattern is a regular expression over items.
func TestAgreesWithRegexp(t *testing.T) {
	arbitrary.Check(t, func(t *rapid.T) {
		parts := rapid.SliceOfN(rapid.SampledFrom([]string{"a", "b", ".", "a*", "b*", ".*"}), 1, 6).Draw(t, "parts")
		letters := rapid.StringMatching("[ab]{0,7}").Draw(t, "letters")
		pattern := strings.NewReplacer(".", "_", "*", " ...").Replace("(" + strings.Join(parts, " ") + ")")
		got := outcome(pattern, "("+strings.Join(strings.Split(letters, ""), " ")+")")
		if want := regexp.MustCompile("^" + strings.Join(parts, "") + "$").MatchString(letters); want != (got == "") {
			t.Fatalf("%s on %s: %q", pattern, letters, got)
		}
	})
}

// Backtracking would need some 10^40 steps for each of these.
func TestManyRepetitionsFinish(t *testing.T) {
	wide := lower.MustPattern("(" + strings.Repeat("_ ... ", 40) + "end)")
	items := make([]ast.Sexpr, 200)
	for i := range items {
		items[i] = &ast.Int{}
	}
	if wide.Matches(ast.List(items...)) {
		t.Error("a list without end matches")
	}
	const depth = 150
	deep := strings.Repeat("(_ ... ", depth) + "?x" + strings.Repeat(" _ ...)", depth)
	if got := outcome(deep, strings.Repeat("(0 ", depth)+"1"+strings.Repeat(")", depth)); got != "x=1" {
		t.Errorf("got %s", got)
	}
}
