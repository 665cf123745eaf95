package match_test

import (
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/ast/match"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/tools/arbitrary"
	"github.com/sexprc/sexprc/lexer"
	"github.com/sexprc/sexprc/lower"
)

func TestOperators(t *testing.T) {
	const several = "cannot stand twice: the first is in a `?:has`, `?:or` or `?:not`, so it could match in several ways"
	for _, c := range [][3]string{
		{"(?:has (log ?x))", "(a #((log 1)) (log 2))", "x=1"},
		{"(f (?:has x))", "(f x)", ""},
		{"(define (?n . _) . (?:has (?n . _)))", "(define (f x) (g (f 1)))", "n=f"},
		{"(?:has (+ ?x ?x))", "((+ 1 2) (+ 3 3))", "x=3"},
		{"(?:has (a (?:has (b ?x))))", "((a (c)) (a (c (b 1))))", "x=1"},
		{"(?:and ?all (_ ?second))", "(1 2)", "all=(1 2) second=2"},
		{"(?:or (a ?x ?y 0) (a _ ?x _))", "(a 1 2 3)", "x=2 y=<nil>"},
		{"((?:or (a ?x) (b ?y)) ...)", "((a 1) (b 2) (a 3))", "x=(1 3) y=(2)"},
		{"(?x (?:not ?x))", "(1 2)", "x=1"},
		{"(?:not (?y ?y))", "(1 2)", ""},
		{"(?a:/^t/ ?b:/^a b$/ ?c:/\\.50$/ ?d:/^k/)", `(test "a b" 2.50 #:key)`, `a=test b="a b" c=2.5 d=#:key`},

		{"(?x (?:not ?x))", "(1 1)", "1:4: expected anything but `?x`, found the number `1`"},
		{"(?:has x)", "(a)", "1:1: expected a datum that has `x` in it, found a list"},
		{"((?:or car cdr) _)", "(cons 1)", "1:2: expected `car` or `cdr`, found the symbol `cons`"},
		{"?x:/a/", "(a)", "1:1: expected an atom that matches /a/, found a list"},

		{"((?:has ?x) ?x)", "a", "pattern 1:13: `?x` " + several},
		{"(?:has (?x (?:has ?x)))", "a", "pattern 1:19: `?x` " + several},
		{"(?:or ?x (?x ...))", "a", "pattern 1:11: `?x` must be in as many repetitions as it is in the other alternatives"},
		{"(?:has a b)", "a", "pattern 1:1: `?:has` takes one pattern; join several with `?:and` or `?:or`"},
		{"(?:or)", "a", "pattern 1:1: `?:or` needs a pattern after it"},
		{"?:not", "a", "pattern 1:1: `?:not` must start a list: (?:not pattern)"},
		{"(?x:/a(/)", "a", "pattern 1:2: error parsing regexp: missing closing ): `a(`"},
		{"(?x:/a)", "a", "pattern 1:2: this regexp needs a `/` at its end"},
	} {
		if got := outcome(c[0], c[1], scheme); got != c[2] {
			t.Errorf("%s on %s:\n got %s\nwant %s", c[0], c[1], got, c[2])
		}
	}
}

func TestWordsOfPatternsInEveryDialect(t *testing.T) {
	for _, d := range lexer.Dialects() {
		for _, c := range [][3]string{
			{"(f ?X ?n:integer ?m:number _ ?rest ...)", "(f a 12 0.5 b c d)", "X=a n=12 m=0.5 rest=(c d)"},
			{"(f . ?rest)", "(f a b)", "rest=(a b)"},
			{"(?k . ?v)", "(a . b)", "k=a v=b"},
			{"(f . (?:has (?:and ?x (?:or b c) (?:not c))))", "(f (c (b)))", "x=b"},
			{`(?s:/^(A b|[)\]"';]\\\d+)$/ ?t:/[/ ]\/ λ/)`, `("A b" "// λ")`, `s="A b" t="// λ"`},
		} {
			if got := outcome(c[0], c[1], grammar.WithDialect(d)); got != c[2] {
				t.Errorf("%v: %s on %s:\n got %s\nwant %s", d, c[0], c[1], got, c[2])
			}
		}
	}
}

func TestDialectsOwnSyntax(t *testing.T) {
	for _, c := range []struct {
		dialect             lexer.Dialect
		pattern, src, wants string
	}{
		{lexer.Elisp, `(eq ?c (... ?a) ?\( ?0 [?v ...])`, `(eq x ?a ?\( ?0 [1 2])`, "c=x v=(1 2)"},
		{lexer.Clojure, `{_ ... :port ?p _ ...}`, `{:a 1, :port 80}`, "p=80"},
		{lexer.Clojure, `(. ?o ^?m ?x:/^#"/)`, `(. a ^:k #"b")`, `o=a m=:k x=#"b"`},
		{lexer.Clojure, `{_ ... :port ?p _ ...}`, `{:port 80 :mode :port :name "x"}`, "p=80"},
		{lexer.Clojure, `{_ ... :port ?p _ ...}`, `{:mode :port :name "x"}`, "1:1: these items do not fit `{_ ... :port ?p _ ...}`"},
		{lexer.Clojure, `{_ ... ?k 1 _ ... :c 3 _ ...}`, `{:a 1 1 1 #?@(:clj [:d 4]) :c 3 #?@(:clj [])}`, "k=1"},
		{lexer.Clojure, `[_ ... :port ?p _ ...]`, `[:mode :port 1]`, "p=1"},
		{lexer.Clojure, `(?:has (f ?x))`, `(map #(f %) xs)`, "x=%"},
		{lexer.Clojure, `(map (f ?x) _)`, `(map #(f %) xs)`, "1:6: expected a list, found a datum marked `#(`"},
		{lexer.Clojure, `(defn ?n:symbol [?a] (f ?a))`, `(defn ^:a ^:b g ^long [x] (^:c f ^:d x))`, "n=g a=x"},
		{lexer.Clojure, `(def ^:a ?n:symbol ?v)`, `(def ^:a ^:b g ^:c x)`, "n=g v=^:c x"},
		{lexer.CommonLisp, `(f ?n:symbol)`, `(f #+a b)`, "1:4: expected a symbol, found a datum marked `#+`"},
		{lexer.PDDL, `(and (clear ?a:/^b/) (... (on ?x)) ?y ?y)`, `(AND (Clear B1) (ON ?X) (p) (P))`, "a=B1 y=(p)"},
		{lexer.Clojure, `#{?x}`, `[1]`, "1:1: expected a datum marked `#{`, found a vector"},
		{lexer.CommonLisp, `#+?Feature (F ?n:number)`, `#+sbcl (f 1.0d0)`, "Feature=sbcl n=1.0d0"},
		{lexer.SMT, `((... _) ?n:number ?s:symbol)`, `(_ 2.50 |a b|)`, "n=2.50 s=|a b|"},
		{lexer.KiCad, `(?n:integer)`, `(1.0)`, "1:2: expected an integer, found the symbol `1.0`"},
		{lexer.KiCad, `(?:or #PWR ?x:number)`, `A1`, "1:1: expected `#PWR` or `?x:number`, found the symbol `A1`"},
	} {
		if got := outcome(c.pattern, c.src, grammar.WithDialect(c.dialect)); got != c.wants {
			t.Errorf("%s on %s:\n got %s\nwant %s", c.pattern, c.src, got, c.wants)
		}
	}
	if !lower.MustPattern("#PWR", grammar.WithDialect(lexer.KiCad)).Matches(&ast.Symbol{Name: "#PWR"}) {
		t.Error("#PWR does not match itself")
	}
}

// Without a memory, each ?:has would multiply the time by the depth.
func TestNestedSearchesFinish(t *testing.T) {
	src := strings.Repeat("(a ", 100) + "b" + strings.Repeat(")", 100)
	for inner, want := range map[string]string{"?x:/b/": "x=b", "c": "1:1: expected a datum that has"} {
		if got := outcome(strings.Repeat("(?:has (a ", 20)+inner+strings.Repeat("))", 20), src); !strings.HasPrefix(got, want) {
			t.Errorf("%s: got %s", inner, got)
		}
	}
}

func TestBrokenValues(t *testing.T) {
	var patterns []*match.Pattern
	for _, text := range []string{
		"?x", "(?x ?x)", "(_ ... ?a ... . ?b)", "(if ?a:number ?b:/a/ ...)", "(?:has ?x:list)", "(?:not (?:or #(_) ?x:atom))", "(_ ?x:integer ...)",
	} {
		patterns = append(patterns, lower.MustPattern(text, scheme))
	}
	arbitrary.Check(t, func(t *rapid.T) {
		all, x := patterns, arbitrary.Broken(t)
		if p, err := match.Compile(arbitrary.Broken(t)); err == nil {
			all = append([]*match.Pattern{p}, all...)
		}
		for _, p := range all {
			if _, err := p.Match(x); p.Matches(x) != (err == nil) {
				t.Fatalf("%v: Matches disagrees with %v", p, err)
			}
		}
	})
}
