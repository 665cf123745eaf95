package matching_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/matching"
	"github.com/sexprc/sexprc/internal/search"
	"github.com/sexprc/sexprc/lexer"
	"github.com/sexprc/sexprc/lower"
)

func read(t *testing.T, d lexer.Dialect, pattern, src string) (*matching.Pattern, ast.Sexpr) {
	t.Helper()
	p, err := search.Compile(pattern, []grammar.Option{grammar.WithDialect(d)})
	if err != nil {
		t.Fatal(err)
	}
	x, err := lower.ReadSexpr(src, grammar.WithDialect(d))
	if err != nil {
		t.Fatal(err)
	}
	return p, x
}

func TestAllFindsEachCallOnce(t *testing.T) {
	p, x := read(t, lexer.Clojure, "(f _)", "[#(f %) ^:m (f 1) ^:m #(f (f 2)) #{f 3}]")
	var got []string
	for m := range p.All(x) {
		got = append(got, m.Datum.Span().Text())
	}
	if want := []string{"#(f %)", "(f 1)", "#(f (f 2))", "(f 2)"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

// What is learned at one level must not mislead at the next.
func TestDeepSearches(t *testing.T) {
	const depth = 200
	src := strings.Repeat("(let a (let b ", depth) + "(use a)" + strings.Repeat("))", depth)
	for pattern, want := range map[string]int{
		"(let _ (?:has (use ?x)))":            2 * depth,
		"(let _ (?:has false))":               0,
		"(let ?v (?:has (use ?v)))":           depth,
		"(let ?v . (?:has ?v))":               2*depth - 1,
		"(let ?v (?:not (?:has (let ?v _))))": 2,
	} {
		p, x := read(t, lexer.Scheme, pattern, src)
		if got := len(slices.Collect(p.All(x))); got != want {
			t.Errorf("%s has %d matches, want %d", pattern, got, want)
		}
	}
}

func TestSlips(t *testing.T) {
	for pattern, meant := range map[string]string{
		"(f _:symbol)": "?_:symbol", "x:/a+/": "?x:/a+/", "(_...)": "_ ...", "(?x…)": "?x ...", "(_ ....)": "...", "(?or a b)": "?:or",
		`(.. cl:list "_:symbol" ?x:/a../ (... _:list) ?not _ ...)`: "",
	} {
		p, _ := read(t, lexer.Clojure, pattern, "x")
		got := strings.Join(p.Slips(), "\n")
		if _, suggested, _ := strings.Cut(got, "did you mean "); strings.Trim(suggested, "`?") != strings.Trim(meant, "?") {
			t.Errorf("%s: got %q, want %s", pattern, got, meant)
		}
	}
}
