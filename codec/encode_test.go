package codec_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"golang.org/x/text/encoding/charmap"
	"pgregory.net/rapid"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/codec"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/lint/strict"
	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/internal/tools/arbitrary"
	"github.com/sexprc/sexprc/internal/tools/specimen"
	"github.com/sexprc/sexprc/lexer"
	"github.com/sexprc/sexprc/lower"
)

func ExampleMarshal() {
	config := Config{Name: "shop", Servers: []Server{{Host: "a", Port: 80}, {Host: "b", Port: 81, Backup: true}}}
	for _, d := range []lexer.Dialect{lexer.Scheme, lexer.Clojure} {
		text, _ := codec.Marshal(config, grammar.WithDialect(d))
		fmt.Print(string(text))
	}
	// Output:
	// (name "shop")
	// (timeout "0s")
	// (server "a" (port 80))
	// (server "b" (port 81) backup)
	// {:name "shop"
	//  :timeout "0s"
	//  :server [["a" :port 80] ["b" :port 81 :backup true]]}
}

func ExampleEncode() {
	type Property struct {
		Key, Value string    `sexpr:",arg"`
		At         []float64 `sexpr:"at,required"`
		Hide       bool      `sexpr:"hide,omitzero"`
	}
	fmt.Println(codec.Encode("property", Property{"Value", "10k", []float64{0, 2.5}, true}))
	// Output: (property "Value" "10k" (at 0.0 2.5) hide) <nil>
}

func encoded(d lexer.Dialect, v any) string {
	text, err := codec.Marshal(v, grammar.WithDialect(d))
	if err != nil {
		return err.Error()
	}
	return strings.Join(strings.Fields(string(text)), " ")
}

func TestMarshal(t *testing.T) {
	type truths struct {
		A bool
		B bool `sexpr:",bare"`
		C bool `sexpr:",empty"`
		D bool `sexpr:",yesno"`
		E bool `sexpr:",truefalse,keyword"`
	}
	type words struct {
		First string   `sexpr:",arg,symbol"`
		Rest  []string `sexpr:",symbol"`
	}
	type gap struct {
		A, B *int `sexpr:",arg"`
	}
	type ring struct{ Next *ring }
	loop := &ring{}
	loop.Next = loop
	for i, c := range [][2]string{
		{encoded(lexer.Scheme, truths{true, true, true, true, true}), "(a #t) b (c) (d yes) #:e true"},
		{encoded(lexer.KiCad, truths{}), "(a no) (d no) :e false"},
		{encoded(lexer.Elisp, truths{A: true}), "(a t) (d no) :e false"},
		{encoded(lexer.Clojure, truths{B: true}), "{:a false :b true :d no :e false}"},
		{encoded(lexer.Extended, words{"rest", []string{"a", "B", "c d", "1", ""}}), `"rest" (rest a "B" "c d" "1" "")`},
		{encoded(lexer.KiCad, one[[]float32]{[]float32{0, 0.1, 90}}), "(v 0 0.1 90)"},
		{encoded(lexer.CommonLisp, one[[]float64]{[]float64{0.5, 1e300}}), "(v 0.5 1d+300)"},
		{encoded(lexer.Scheme, map[string]int{"b": 1, "a b": 2, ":c": 3}), `(":c" 3) ("a b" 2) (b 1)`},
		{encoded(lexer.Scheme, one[ast.Sexpr]{ast.List(&ast.Int{}, &ast.Int{})}), "(v (0 0))"},

		{encoded(lexer.Scheme, nil), "codec: cannot encode nil"},
		{encoded(lexer.Scheme, gap{B: new(int)}), "codec: gap.B: it cannot be written, since the arg before it is nil"},
		{encoded(lexer.Scheme, host{Name: "\xff"}), `codec: host.Name: "\xff" is not UTF-8`},
		{encoded(lexer.Scheme, []*int{nil}), "codec: the value: an element cannot be nil"},
		{encoded(lexer.Scheme, loop), "codec: ring.Next: it nests deeper than the limit of 10000, or holds itself"},
		{encoded(lexer.Scheme, []color{"red"}), "codec: the value: codec_test.color has no method MarshalSexpr"},
	} {
		if c[0] != c[1] {
			t.Errorf("case %d:\n got %s\nwant %s", i, c[0], c[1])
		}
	}
	if text, err := codec.Marshal(one[string]{"é"}, grammar.WithEncoding(charmap.Windows1252)); string(text) != "(v \"\xe9\")\n" {
		t.Errorf("got %q, %v", text, err)
	}
}

func TestMarshalThenUnmarshal(t *testing.T) {
	arbitrary.EachDialect(t, func(t *rapid.T, d lexer.Dialect) {
		var got specimen.Value
		want := specimen.Draw(t, d)
		text, err := codec.Marshal(want, grammar.WithDialect(d))
		if err == nil {
			err = codec.Unmarshal(string(text), &got, grammar.WithDialect(d))
		}
		if diff := specimen.Diff(want, got); err != nil || diff != "" {
			t.Fatalf("%s\n%v\n%s", text, err, diff)
		}
		data, _ := lower.ReadSexprs(string(text), grammar.WithDialect(d))
		if refused := strict.Refused(dialect.Of(d), ast.List(data...)); refused != nil {
			t.Fatalf("%s\n%v", text, refused)
		}
	})
}

func TestEncodeThenDecode(t *testing.T) {
	arbitrary.Check(t, func(t *rapid.T) {
		var got specimen.Value
		want := specimen.Draw(t, lexer.Extended)
		x, err := codec.Encode("value", want)
		if err == nil {
			err = codec.Decode(x, &got)
		}
		if diff := specimen.Diff(want, got); err != nil || diff != "" {
			t.Fatalf("%v\n%v\n%s", x, err, diff)
		}
	})
}

// Text is refused at a place, or else its value can be written and decodes to the same.
func FuzzUnmarshal(f *testing.F) {
	for i, seed := range specimen.Seeds {
		f.Add(seed, uint8(i))
	}
	f.Fuzz(func(t *testing.T, src string, number uint8) {
		in := grammar.WithDialect(arbitrary.Dialects[int(number)%len(arbitrary.Dialects)])
		_, malformed := lower.ReadSexprs(src, in)
		decodes := func(v any) bool {
			err := codec.Unmarshal(src, v, in)
			var mistake *lexer.Diagnostic
			if (err != nil || malformed != nil) && (!errors.As(err, &mistake) || mistake.Span.IsZero()) {
				t.Fatalf("into %T: got %v, want a mistake with its place", v, err)
			}
			return err == nil
		}
		decodes(new(any))
		var first, second specimen.Value
		if !decodes(&first) {
			return
		}
		text, err := codec.Marshal(first, in, codec.WithExactValues()) // with all digits
		if err == nil {
			err = codec.Unmarshal(string(text), &second, in)
		}
		if diff := specimen.Diff(first, second); err != nil || diff != "" {
			t.Fatalf("%s\n%v\n%s", text, err, diff)
		}
	})
}
