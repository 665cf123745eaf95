package codec_test

import (
	"fmt"
	"testing"
	"time"

	"github.com/sexprc/sexprc/codec"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/lexer"
	"github.com/sexprc/sexprc/lower"
)

// expect takes pairs of a result and what it should be.
func expect(t *testing.T, cases [][2]string) {
	t.Helper()
	for i, c := range cases {
		if c[0] != c[1] {
			t.Errorf("case %d:\n got %s\nwant %s", i, c[0], c[1])
		}
	}
}

// decodedRecord is like decoded, for Decode.
func decodedRecord[T any](d lexer.Dialect, src string) string {
	var v T
	x, err := lower.ReadSexpr(src, grammar.WithDialect(d))
	if err == nil {
		err = codec.Decode(x, &v)
	}
	if err != nil {
		return err.Error()
	}
	return fmt.Sprint(v)
}

func TestANameAloneIsNilInLisp(t *testing.T) {
	type flags struct {
		A bool
		B bool `sexpr:",empty"`
		C string
	}
	expect(t, [][2]string{
		{decoded[flags](lexer.Elisp, `((a) (b) (c))`), "{false true }"},
		{decoded[flags](lexer.CommonLisp, `((:a) (:b . t))`), "{false true }"},
		{decoded[flags](lexer.Scheme, `((a) (b))`), "{true true }"},
		{decoded[map[string]bool](lexer.Elisp, `((a) (b . t) (c . nil))`), "map[a:false b:true c:false]"},
	})
}

func TestNothingIsInventedOrDropped(t *testing.T) {
	expect(t, [][2]string{
		{decoded[one[[]host]](lexer.Sexplib, `(v ())`), "{[]}"},
		{decoded[one[[]point]](lexer.Elisp, `(v nil)`), "{[]}"},
		{decoded[one[[]map[string]int]](lexer.Scheme, `(v ()) (v (a 1))`), "{[map[a:1]]}"},
		{decoded[[]host](lexer.Sexplib, `()`), "[]"},
		{decoded[[][]int](lexer.Clojure, `[]`), "[]"},
		{decodedRecord[[]int](lexer.Scheme, `(1 2 3)`) + decodedRecord[[]int](lexer.Plain, `(1 2 3)`), "[1 2 3][1 2 3]"},
		{decodedRecord[[]int](lexer.Plain, `(at 2 3)`) + decodedRecord[[]int](lexer.Scheme, `("at" 2 3)`), "[2 3][2 3]"},
		{decodedRecord[[]string](lexer.Scheme, `("a" "b")`) + decodedRecord[[]string](lexer.Scheme, `(tags a b)`), "[a b][a b]"},
		{decodedRecord[[]bool](lexer.Scheme, `(#t #f)`) + decodedRecord[any](lexer.Scheme, `(1 a)`), "[true false][1 a]"},
		{decodedRecord[[2]float64](lexer.KiCad, `(1.5 2)`), "[1.5 2]"},
	})
}

func TestEDN(t *testing.T) {
	type library struct {
		Version string `sexpr:"mvn/version"`
		Own     int
	}
	expect(t, [][2]string{
		{decoded[one[string]](lexer.Clojure, `{:v #env "NAME"}`), "1:5: expected a string for `v`, found a datum marked `#env`"},
		{decoded[one[time.Duration]](lexer.Clojure, `{:v #env "1s"}`), "1:5: expected a duration such as \"1m30s\" for `v`, found a datum marked `#env`"},
		{decoded[any](lexer.Clojure, `[#env "NAME" #uuid "0-0-0-0-0"]`), `[#env "NAME" 0-0-0-0-0]`},
		{decoded[map[string]bool](lexer.Clojure, `#{:a :b}`), "map[a:true b:true]"},
		{decoded[one[map[int]struct{}]](lexer.Clojure, `{:v #{1 2 3}}`), "{map[1:{} 2:{} 3:{}]}"},
		{decoded[one[map[string]string]](lexer.Clojure, `{:v #{:a :b}}`), "1:5: expected a map for `v`, found a datum marked `#{`"},
		{decoded[one[host]](lexer.Clojure, `{:v #{:name :b}}`), "1:5: expected a record for `v`, found a datum marked `#{`"},
		{decoded[any](lexer.Clojure, `{8280 "public", :a 1}`), "map[a:1 8280:public]"},
		{decoded[any](lexer.Clojure, `{[1 2] 3}`) + decoded[map[[2]int]int](lexer.Clojure, `{[1 2] 3}`), "map[[1 2]:3]map[[1 2]:3]"},
		{decoded[library](lexer.Clojure, `#:mvn{:version "1" :_/own 2}`), "{1 2}"},
		{decoded[any](lexer.Clojure, `#:a{:b 1, c/d 2, e 3, "f" 4}`), "map[a/b:1 a/e:3 c/d:2 f:4]"},
		{decoded[one[[]string]](lexer.Clojure, `^:a ^{:b 1} {:v ^:replace [^String x]}`), "{[x]}"},
		{decoded[[]time.Time](lexer.Clojure, `[#inst "2020-01-02" #inst "2020" #inst "2020-01-02T03:04:05.5"]`),
			"[2020-01-02 00:00:00 +0000 UTC 2020-01-01 00:00:00 +0000 UTC 2020-01-02 03:04:05.5 +0000 UTC]"},
		{decoded[time.Time](lexer.Clojure, `#inst "soon"`), "1:7: expected a time such as \"2020-01-02T15:04:05Z\", found the string `\"soon\"`"},
		{decoded[[][]int](lexer.Clojure, `[[1 2] [3 4]]`) + decoded[[][]int](lexer.Clojure, `[1 2]`), "[[1 2] [3 4]][[1 2]]"},
		{decoded[[]point](lexer.Clojure, `[[1 2] [3 4]]`) + decoded[[]host](lexer.Clojure, `#{{:port 1}}`), "[{1 2} {3 4}][{ 1}]"},
	})
}
