package codec_test

import (
	"errors"
	"fmt"
	"math/big"
	"net/netip"
	"strings"
	"testing"
	"time"

	"pgregory.net/rapid"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/codec"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/tools/arbitrary"
	"github.com/sexprc/sexprc/lexer"
)

// decoded returns the value that src gives, or its mistakes.
func decoded[T any](d lexer.Dialect, src string) string {
	var v T
	if err := codec.Unmarshal(src, &v, grammar.WithDialect(d)); err != nil {
		return err.Error()
	}
	return fmt.Sprint(v)
}

type one[T any] struct{ V T }

type point struct {
	X, Y int `sexpr:",arg"`
}

type host struct {
	Name string
	Port int
}

type label struct {
	Text   string      `sexpr:",arg"`
	Locked bool        `sexpr:",omitzero"`
	Rest   []ast.Sexpr `sexpr:",unknown"`
}

type Inner struct{ A, B int }

// A color is a name or three numbers.
type color string

func (c *color) UnmarshalSexpr(x ast.Sexpr) error {
	if _, isString := x.(*ast.String); isString {
		return errors.New("no such color")
	}
	*c = color(x.String())
	return nil
}

func TestUnmarshal(t *testing.T) {
	type names struct{ MaxSize, HTTPPort, UserID, URLs, Utf8Name int }
	type embeds struct {
		Inner
		B string
	}
	type glob struct {
		Globs   []string `sexpr:",arg"`
		Dialect lexer.Dialect
	}
	for i, c := range [][2]string{
		{decoded[host](lexer.Scheme, `(port 1) (name "a")`), "{a 1}"},
		{decoded[host](lexer.Scheme, `(name . a) #:port 1`), "{a 1}"},
		{decoded[host](lexer.Scheme, `(name . 'a) :port 1`), "{a 1}"},
		{decoded[host](lexer.Plain, `(name . a) #:port 1`), "{a 1}"},
		{decoded[host](lexer.Sexplib, `((name a) (port 0x10))`), "{a 16}"},
		{decoded[host](lexer.Elisp, `'(:name "a" :port nil)`), "{a 0}"},
		{decoded[host](lexer.CommonLisp, `(:NAME #:a) (:port 1.0d0)`), "{a 1}"},
		{decoded[host](lexer.Racket, `#hash((name . "a") (port . 1))`), "{a 1}"},
		{decoded[host](lexer.Clojure, `{:name :a, "port" 1N}`), "{a 1}"},
		{decoded[host](lexer.SMT, `(name |a b|) :port #x0F`), "{a b 15}"},
		{decoded[names](lexer.Extended, `(max-size 1) (http-port 2) (user-id 3) (urls 4) (utf8-name 5)`), "{1 2 3 4 5}"},
		{decoded[embeds](lexer.Scheme, `(a 1) (b "x")`), "{{1 0} x}"},
		{decoded[one[[]glob]](lexer.Scheme, `(v "a" "b" (dialect kicad)) (v)`), "{[{[a b] kicad} {[] extended}]}"},

		{decoded[one[[]bool]](lexer.Scheme, `(v #t true yes t #f false no nil)`), "{[true true true true false false false false]}"},
		{decoded[one[bool]](lexer.KiCad, `v`) + decoded[one[bool]](lexer.KiCad, `(v)`) + decoded[one[bool]](lexer.Racket, `#:v`), "{true}{true}{true}"},
		{decoded[one[label]](lexer.KiCad, `(v locked "a" (b) c)`), "{{a true [(b) c]}}"},
		{decoded[one[label]](lexer.KiCad, `(v locked (b))`), "{{locked false [(b)]}}"},
		{decoded[one[[]point]](lexer.Plain, `(v 1 2) (v 3 4)`), "{[{1 2} {3 4}]}"},
		{decoded[one[[]point]](lexer.Elisp, `:v ((1 2) [3 4])`), "{[{1 2} {3 4}]}"},
		{decoded[[]host](lexer.Clojure, `[{:port 1} {:name "b"}]`), "[{ 1} {b 0}]"},
		{decoded[one[[][2]float32]](lexer.KiCad, `(v 1 2.50) (v -3e2 .5)`), "{[[1 2.5] [-300 0.5]]}"},
		{decoded[one[[]string]](lexer.Guile, `#:v '(a "b")`), "{[a b]}"},
		{decoded[one[[]byte]](lexer.Scheme, `(v #u8(1 2))`), "{[1 2]}"},
		{decoded[one[map[string][]int]](lexer.Scheme, `(v (a 1 2) ("b c") #:d (3))`), "{map[a:[1 2] b c:[] d:[3]]}"},
		{decoded[map[int]string](lexer.KiCad, `(0 F.Cu) (31 "B.Cu")`), "map[0:F.Cu 31:B.Cu]"},
		{decoded[any](lexer.Clojure, `{:a [1 2.5 nil true] :b #{x} :c 1/2}`), "map[a:[1 2.5 <nil> true] b:[x] c:1/2]"},
		{decoded[one[[]int64]](lexer.Scheme, `(v 2.0 1e3 9007199254740993.0 4/2)`), "{[2 1000 9007199254740993 2]}"},
		{decoded[one[[]*big.Rat]](lexer.Scheme, `(v 0.1 1/3)`) + decoded[one[*big.Rat]](lexer.Plain, `(v 1/3)`), "{[1/10 1/3]}{1/3}"},
		{decoded[one[*big.Int]](lexer.WAT, `(v 123456789012345678901)`), "{123456789012345678901}"},
		{decoded[one[rune]](lexer.Scheme, `(v #\7)`), "{55}"},
		{decoded[one[time.Time]](lexer.Clojure, `{:v #inst "2020-01-02T03:04:05Z"}`), "{2020-01-02 03:04:05 +0000 UTC}"},
		{decoded[one[netip.Addr]](lexer.Plain, `(v 10.0.0.1)`), "{10.0.0.1}"},
		{decoded[one[ast.Sexpr]](lexer.Scheme, `(v (+ 1 2))`), "{(+ 1 2)}"},
		{decoded[one[color]](lexer.Scheme, `(v red)`) + decoded[one[color]](lexer.Scheme, `(v 1 2 3)`), "{red}{(1 2 3)}"},

		{decoded[host](lexer.Scheme, `(prot 1) (x) 2`), "1:2: unknown field `prot` (did you mean `port`?)\n" +
			"1:11: unknown field `x` (the fields are name, port)\n1:14: expected a field, found the number `2`"},
		{decoded[host](lexer.Scheme, `(port 1) #:port 2`), "1:10: `port` is given twice"},
		{decoded[map[string]int](lexer.Clojure, `{:a 1 "a" 2}`), "1:7: `a` is given twice"},
		{decoded[host](lexer.Scheme, `(port) (name 1)`), "1:2: expected a value for `port`, found none\n1:14: expected a string for `name`, found the number `1`"},
		{decoded[host](lexer.Scheme, `(port 1 2) (name a . b)`), "1:9: expected only one value for `port`, found the number `2`\n" +
			"1:22: expected the end of the list for `name`, found the symbol `b`"},
		{decoded[one[point]](lexer.Scheme, `(v 1)`), "1:2: the argument `y` is missing"},
		{decoded[one[point]](lexer.Scheme, `(v 1 2 3)`), "1:8: expected nothing more for `v`, found the number `3`"},
		{decoded[Config](lexer.Scheme, ``), "1:1: the field `name` is missing"},
		{decoded[one[int8]](lexer.Plain, `(v 128)`), "1:4: expected an integer from -128 to 127 for `v`, found the symbol `128`"},
		{decoded[one[uint]](lexer.Scheme, `(v 1.0000000000000000001)`), "1:4: expected an integer for `v`, found the number `1.0`"},
		{decoded[one[float32]](lexer.Plain, `(v 1e39)`), "1:4: expected a number that fits in a float32 for `v`, found the symbol `1e39`"},
		{decoded[one[[]float32]](lexer.Plain, `(v 1 -)`), "1:6: expected a number for `v`, found the symbol `-`"},
		{decoded[one[host]](lexer.Scheme, `(v (port 1) (name a) . x)`), "1:24: expected the end of the list for `v`, found the symbol `x`"},
		{decoded[one[[]int]](lexer.Scheme, `(v 1 2 . 3)`), "1:10: expected the end of the list for `v`, found the number `3`"},
		{decoded[one[[2]int]](lexer.Plain, `(v 1)`), "1:1: expected 2 values for `v`, found 1"},
		{decoded[one[color]](lexer.Plain, `(v "x")`), "1:4: bad value for `v`: no such color"},
		{decoded[one[chan int]](lexer.Plain, ``), "codec: one[chan int].V: the type chan int has no form as data"},
	} {
		if c[0] != c[1] {
			t.Errorf("case %d:\n got %s\nwant %s", i, c[0], c[1])
		}
	}
}

func TestSpans(t *testing.T) {
	var v one[struct {
		Width   int
		At      lexer.Span
		WidthAt lexer.Span `sexpr:"width"`
	}]
	if err := codec.Unmarshal("(v (width 1))", &v); err != nil || v.V.At.Text() != "(v (width 1))" || v.V.WidthAt.Text() != "(width 1)" {
		t.Errorf("got %v, %v", v, err)
	}
}

func TestMisuse(t *testing.T) {
	type misspelled struct {
		A int `sexpr:",omitempty"`
	}
	type twice struct {
		A, B int `sexpr:"a"`
	}
	type late struct {
		A *int `sexpr:",arg"`
		B int  `sexpr:",arg"`
	}
	type rest struct {
		A []string `sexpr:",unknown"`
	}
	for _, v := range []any{nil, host{}, (*host)(nil), &misspelled{}, &twice{}, &late{}, &rest{}} {
		if err := codec.Unmarshal("", v); err == nil || !strings.HasPrefix(err.Error(), "codec: ") {
			t.Errorf("%T: got %v", v, err)
		}
	}
}

type tree struct {
	Kids []tree `sexpr:"kid"`
}

func TestLimits(t *testing.T) {
	nested := func(depth int) string { return strings.Repeat("(kid ", depth) + strings.Repeat(")", depth) }
	if err := codec.Unmarshal(nested(5), &tree{}, grammar.WithMaxDepth(5)); err != nil {
		t.Error(err)
	}
	if err := codec.Unmarshal(nested(6), &tree{}, grammar.WithMaxDepth(5)); err == nil {
		t.Error("six levels pass a limit of five")
	}
	built := ast.List(&ast.Symbol{Name: "kid"})
	for range 20_000 {
		built = ast.List(&ast.Symbol{Name: "kid"}, built)
	}
	if err := codec.Decode(built, &tree{}); err == nil || !strings.Contains(err.Error(), "limit of 10000") {
		t.Errorf("got %v", err)
	}
	var mistakes lexer.Diagnostics
	if err := codec.Unmarshal("a b c d", &tree{}, grammar.WithMaxErrors(3)); !errors.As(err, &mistakes) || len(mistakes) != 3 {
		t.Errorf("got %v", err)
	}
}

// Whatever a program builds, the answer is a value or diagnostics.
func TestBrokenData(t *testing.T) {
	type all struct {
		First  *string `sexpr:",arg"`
		Define []float64
		Lambda []host
		Let    map[string]any
		If     *big.Rat
		Cond   time.Time
		Def    ast.Sexpr
		Val    bool
		And    []uint
	}
	arbitrary.Check(t, func(t *rapid.T) {
		x := arbitrary.Broken(t)
		for _, record := range []ast.Sexpr{x, ast.List(&ast.Symbol{}, x)} {
			for _, v := range []any{&all{}, new(any), new([]int), new(map[string]string), &label{}} {
				var mistakes lexer.Diagnostics
				if err := codec.Decode(record, v); err != nil && !errors.As(err, &mistakes) {
					t.Fatalf("%T: %v", v, err)
				}
			}
		}
	})
}
