package codec_test

import (
	"errors"
	"fmt"
	"math"
	"strings"
	"testing"
	"time"

	"pgregory.net/rapid"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/codec"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/tools/arbitrary"
	"github.com/sexprc/sexprc/lexer"
	"github.com/sexprc/sexprc/lower"
)

func ExampleWithExactValues() {
	opts := []grammar.Option{grammar.WithDialect(lexer.Clojure), codec.WithExactValues()}
	var v any
	_ = codec.Unmarshal(`{:deps {ring/ring "1.9"} :ports #{80} 1 (a #env "B")}`, &v, opts...)
	v.(map[any]any)[codec.Keyword("paths")] = []any{"src"}
	text, _ := codec.Marshal(v, opts...)
	fmt.Print(string(text))
	// Output: {:deps {ring/ring "1.9"} :paths ["src"] :ports #{80} 1 (a #env "B")}
}

// written returns what Marshal gives without layout, or its error.
func written(v any, opts ...grammar.Option) string {
	text, err := codec.Marshal(v, append(opts, codec.WithCompact())...)
	if err != nil {
		return err.Error()
	}
	return strings.TrimSuffix(string(text), "\n")
}

// again reads a text as a T and writes that, or returns an error.
func again[T any](src string, opts ...grammar.Option) string {
	var v T
	if err := codec.Unmarshal(src, &v, opts...); err != nil {
		return err.Error()
	}
	return written(v, opts...)
}

var (
	clojure = grammar.WithDialect(lexer.Clojure)
	exact   = codec.WithExactValues()
)

func TestExactValuesComeBack(t *testing.T) {
	for d, texts := range map[lexer.Dialect][]string{
		lexer.Clojure: {
			``, `nil`, `[]`, `()`, `[[]]`, `[1]`, `(1)`, `#{}`, "1\n2", "[1]\n[2]", `:a/b`, `"a"`, `a`, `\a`,
			`[1.50M 1N 1/2 ##NaN -0.0 1e+300 12345678901234567890 true #"a" 'b @c]`,
			`{nil 1 :a 2 a 3 "a" 4}`, `{{:a 1} 2 [1] {#{} ()}}`, `{##NaN 1}`, `{#uuid "0-0-0-0-0" #inst "2020"}`,
			`#a #b/c [#d {:e nil}]`, `[^:m [a] #(f %) ::k #?(:clj 1)]`,
		},
		lexer.Elisp:      {`((nil (a . 1) (b) (c "d" t [e :f])))`},
		lexer.CommonLisp: {`(1.5 1.5d0 #:a |b| asdf:c #p"d" #(1))`},
		lexer.Sexplib:    {"(a 1.50 \"b\" :c)\n(d ())"},
		lexer.KiCad:      {`(a #PWR 0.12345678901234)`},
	} {
		for _, src := range texts {
			want := src
			if got := again[any](src, grammar.WithDialect(d), exact); got != want {
				t.Errorf("%v: %s comes back as %s", d, src, got)
			}
		}
	}
}

func TestAnyDatumComesBackExactly(t *testing.T) {
	arbitrary.EachDialect(t, func(t *rapid.T, d lexer.Dialect) {
		in, src := grammar.WithDialect(d), arbitrary.Source(t, d)
		var v any
		data, _ := lower.ReadSexprs(src, in)
		err := codec.Unmarshal(src, &v, in, exact)
		var text []byte
		if err == nil {
			text, err = codec.Marshal(v, in, exact)
		}
		var mistake *lexer.Diagnostic
		if errors.As(err, &mistake) && (mistake.Code == "duplicate-field" || strings.Contains(mistake.Message, "would refuse")) {
			return // the text was not sound
		}
		back, _ := lower.ReadSexprs(string(text), in)
		if isOrdered := !strings.Contains(src, "{"); err != nil || len(back) != len(data) || (isOrdered && !ast.Equal(ast.List(back...), ast.List(data...))) {
			t.Fatalf("%s\ncomes back as\n%s\n%v", src, text, err)
		}
	})
}

func TestFloatsKeepAllDigitsButInKiCad(t *testing.T) {
	arbitrary.EachDialect(t, func(t *rapid.T, d lexer.Dialect) {
		want, opts := rapid.Float64().Draw(t, "float"), []grammar.Option{grammar.WithDialect(d)}
		if d == lexer.KiCad {
			opts = append(opts, exact)
		}
		var got one[float64]
		if err := codec.Unmarshal(written(one[float64]{want}, opts...), &got, opts...); err != nil || got.V != want {
			t.Fatalf("%v comes back as %v, %v", want, got.V, err)
		}
	})
	floats := one[[]float64]{[]float64{64.41279999999999, 1.0 / 3, 12345678901, math.Nextafter(1, 0), -0.000012345678912}}
	expect(t, [][2]string{{written(floats, grammar.WithDialect(lexer.KiCad)), "(v 64.4128 0.3333333333 12345678901 1 -0.00001234567891)"}})
}

func TestTagsAskForKinds(t *testing.T) {
	type kinds struct {
		Mode  string                       `sexpr:",askeyword"`
		Roles []string                     `sexpr:",set,askeyword"`
		Ports map[int]bool                 `sexpr:",set"`
		Deps  map[string]map[string]string `sexpr:",symbolkeys"`
		Env   map[string]int               `sexpr:",stringkeys"`
		At    time.Time                    `sexpr:",inst"`
		ID    string                       `sexpr:",uuid"`
	}
	const src = `{:mode :a :roles #{:b :c} :ports #{1 2} :deps {d/e {:mvn/version "1"}} :env {"F" 1} ` +
		`:at #inst "2020-01-02T00:00:00Z" :id #uuid "123e4567-e89b-12d3-a456-426614174000"}`
	expect(t, [][2]string{
		{again[kinds](src, clojure), src},
		{again[[]time.Time](`[#inst "2020"]`, clojure, exact), `[#inst "2020-01-01T00:00:00Z"]`},
		{again[one[map[codec.Keyword]struct{}]](`{:v #{:a}}`, clojure, exact), `{:v #{:a}}`},
		{again[[][][]int](`[[[1]]]`, clojure) + again[[][]int](`[[]]`, clojure), `[[1]][[]]`},
	})
}

func TestNothingIsWrittenThatItsReaderRefuses(t *testing.T) {
	type words struct {
		K   string   `sexpr:",askeyword,omitzero"`
		S   []string `sexpr:",symbol"`
		Set []int    `sexpr:",set"`
		ID  string   `sexpr:",uuid,omitzero"`
	}
	lisp := grammar.WithDialect(lexer.CommonLisp)
	expect(t, [][2]string{
		{written(map[string]int{"/health": 1, ":a": 2, "a/": 3, "a/b": 4}, clojure), `{"/health" 1 ":a" 2 "a/" 3 :a/b 4}`},
		{written(words{K: "/a", S: []string{"/b", "/"}, ID: "c"}, clojure), `{:k "/a" :s ["/b" /] :id "c"}`},
		{written(words{K: "host:80", S: []string{"host:80", "..."}}, lisp), "(k \"host:80\")\n(s \"host:80\" \"...\")"},
		{written(words{K: ":"}, lisp) + written(words{S: []string{".?"}}, grammar.WithDialect(lexer.Elisp)), `(k ":")(s \.?)`},
		{written(map[string]int{"host:80": 1}, lisp), `("host:80" 1)`},
		{written(words{S: []string{"a#|b", "é"}}, grammar.WithDialect(lexer.Sexplib)), `(s "a#|b" "é")`},
		{fmt.Sprint(strings.Contains(written(words{Set: []int{1, 1}}, clojure), "would refuse")), "true"},
		{fmt.Sprint(strings.Contains(written(codec.Keyword("/health"), clojure), "would refuse")), "true"},
		{fmt.Sprint(strings.Contains(written(map[any]int{1: 1, int64(1): 2}, clojure), "would refuse")), "true"},
		{written(words{S: []string{"%{deps}"}}, grammar.WithDialect(lexer.Dune)), `(s %{deps})`},
		{fmt.Sprint(strings.Contains(written(one[string]{"%{"}, grammar.WithDialect(lexer.Dune)), "would refuse")), "true"},
		{written(codec.Symbol("a b"), clojure), "the clojure dialect cannot spell the symbol `|a b|`"},
	})
}

func TestWithTag(t *testing.T) {
	env := codec.WithTag("env", func(x ast.Sexpr) (ast.Sexpr, error) {
		switch name, _ := ast.AsString(x); name {
		case "NAME":
			return &ast.String{Value: "shop"}, nil
		case "PORT":
			return &ast.Int{Value: 80}, nil
		}
		return nil, errors.New("it is not set")
	})
	expect(t, [][2]string{
		{again[host](`{:name #env "NAME" :port #env "PORT"}`, clojure, env), `{:name "shop" :port 80}`},
		{again[any](`{#env "NAME" [#env "PORT" #other 1]}`, clojure, env), `{:shop [80 #other 1]}`},
		{again[host](`{:name #env "X" :port #env "NAME"}`, clojure, env),
			"1:8: bad value for `name`: it is not set\n1:23: expected an integer for `port`, found the string `\"shop\"`"},
	})
}
