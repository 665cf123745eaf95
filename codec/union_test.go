package codec_test

import (
	"fmt"
	"testing"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/codec"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/lexer"
	"github.com/sexprc/sexprc/lower"
)

type Stanza interface{ stanza() }

type (
	Library struct {
		Name      string   `sexpr:",symbol"`
		Libraries []string `sexpr:",symbol"`
	}
	Executable struct {
		Name string `sexpr:",symbol"`
	}
	CopyFiles string
	Other     struct{ Datum ast.Sexpr }
)

func (Library) stanza()    {}
func (Executable) stanza() {}
func (CopyFiles) stanza()  {}
func (*Other) stanza()     {}

func (CopyFiles) SexprHead() string { return "copy_files" }

func (*Other) SexprHead() string                  { return "" }
func (o *Other) UnmarshalSexpr(x ast.Sexpr) error { o.Datum = x; return nil }
func (o *Other) MarshalSexpr() (ast.Sexpr, error) { return o.Datum, nil }

func ExampleWithUnion() {
	const dune = `(library (name a) (libraries b c)) (rule (alias d)) (executable (name main) (modes js))`
	var stanzas []Stanza
	err := codec.Unmarshal(dune, &stanzas, grammar.WithDialect(lexer.Dune),
		codec.WithUnion[Stanza](Library{}, Executable{}), codec.WithIgnoreUnknown())
	fmt.Printf("%T %T %v %v\n", stanzas[0], stanzas[1], stanzas, err)
	// Output: codec_test.Library codec_test.Executable [{a [b c]} {main}] <nil>
}

func TestUnions(t *testing.T) {
	type file struct {
		Version int
		Stanzas []Stanza
		First   Stanza
		Others  []Stanza `sexpr:"others"`
	}
	type rest struct {
		All []Stanza `sexpr:",arg"`
	}
	dune, members := grammar.WithDialect(lexer.Sexplib), codec.WithUnion[Stanza](Library{}, Executable{}, CopyFiles(""))
	const three = "(executable (name a))\n(copy_files \"b\")\n(library (name c))"
	const all = "(version 1)\n" + three + "\n(first (library (name d)))\n(others (executable (name e)) (library (name f)))"
	expect(t, [][2]string{
		{again[[]Stanza](three, dune, members), three},
		{again[[]Stanza](`(library (name a))`, dune, members), `(library (name a))`},
		{again[rest](three, dune, members), three},
		{again[file](all, dune, members), all},
		{again[[]Stanza]("(rule (a))\nb", dune, members, codec.WithUnion[Stanza](&Other{})), "(rule (a))\nb"},
		{again[file](`{:stanzas [(library :name a) [:copy_files "b"]]}`, clojure, members), `{:version 0 :stanzas [[:library {:name a}] [:copy_files "b"]]}`},
		{again[[]Stanza](`(librar) (library (nme a)) 1`, grammar.WithDialect(lexer.Scheme), members), "1:2: unknown head `librar` (did you mean `library`?)\n" +
			"1:20: unknown field `nme` (did you mean `name`?)\n1:28: expected a record with a head, found the number `1`"},
		{again[file](`(librar)`, dune, members), "1:2: unknown field `librar` (did you mean `library`?)"},
		{written([]Stanza{&Other{}}, members), "codec: the value: WithUnion does not name *codec_test.Other as a member of codec_test.Stanza"},
		{again[[]Stanza](``), "codec: the type codec_test.Stanza has no form as data, unless WithUnion names its members"},
		{again[[]Stanza](``, codec.WithUnion[Stanza](nil)), "codec: a member of codec_test.Stanza is nil"},
	})
}

func TestDecodeAndEncodeTakeOptions(t *testing.T) {
	members := codec.WithUnion[Stanza](Library{}, Executable{})
	x, _ := lower.ReadSexpr(`(executable (name a) (modes js))`)
	var s Stanza
	if err := codec.DecodeWith(x, &s, members, codec.WithIgnoreUnknown()); err != nil {
		t.Fatal(err)
	}
	expect(t, [][2]string{
		{fmt.Sprint(codec.EncodeWith("", &s, members)), "(executable (name a)) <nil>"},
		{fmt.Sprint(codec.EncodeWith("", host{"a", 1}, clojure)), `{:name "a" :port 1} <nil>`},
		{fmt.Sprint(codec.EncodeWith("host", host{"a", 1}, codec.WithOCaml())), "(host ((name a) (port 1))) <nil>"},
	})
}

type Shape interface{}

type (
	Empty  struct{}
	Circle float64
	Rect   struct{ W, H int }
	Line   struct {
		From, To Corner `sexpr:",arg"`
	}
	Group  []Shape
	Corner struct{ X, Y int }
)

func ExampleWithOCaml() {
	type Style struct {
		LineWidth *int
		Label     *string
		Corners   []Corner
	}
	five := 5
	text, _ := codec.Marshal(Style{LineWidth: &five, Corners: []Corner{{1, 2}}}, codec.WithOCaml())
	fmt.Print(string(text))
	// Output: ((line_width (5)) (label ()) (corners (((x 1) (y 2)))))
}

func TestOCaml(t *testing.T) {
	type pair struct {
		A string `sexpr:",arg"`
		B []int  `sexpr:",arg"`
	}
	type all struct {
		Shapes []Shape
		Table  map[string]*bool
		Pair   pair
		Unit   struct{}
		Maybe  *int  `sexpr:",omitzero"`
		Some   []int `sexpr:",omitzero"`
		Flag   bool  `sexpr:",empty"`
	}
	ocaml, shapes := codec.WithOCaml(), codec.WithUnion[Shape](Empty{}, Circle(0), Rect{}, Line{}, Group{})
	const full = `((shapes (Empty (Circle 1.5) (Rect (w 1) (h 2)) (Line ((x 1) (y 2)) ((x 3) (y 4))) (Group (Empty)))) ` +
		`(table ((":a" (true)) ("b c" ()))) (pair (flag (1))) (unit ()) (maybe 1) (some (2)) (flag))`
	const least = `((shapes ()) (table ()) (pair ("" ())) (unit ()))`
	expect(t, [][2]string{
		{again[all](full, ocaml, shapes), full},
		{again[all](`()`, ocaml, shapes), least},
		{again[Shape](`(circle "1_0")`, ocaml, shapes) + again[Shape](`empty`, ocaml, shapes), `(Circle 10)Empty`},
		{again[[]*int](`(None (Some 0o17) (017) ())`, ocaml), `(() (15) (17) ())`},
		{again[[]bool](`(True false)`, ocaml) + again[[][]int](`((1))`, ocaml), `(true false)((1))`},
		{again[one[[]int]](`((v 1 2))`, ocaml), "1:2: expected one value for `v`, found a list"},
		{again[one[*int]](`((v 1))`, ocaml), "1:5: expected an option, () or (value) for `v`, found the symbol `1`"},
		{again[Corner](`(x 1) (y 2)`, ocaml), "1:1: expected one datum in the file, found 2"},
		{again[Shape](`Circle`, ocaml, shapes), "1:1: expected one value after the constructor for `Circle`, found the symbol `Circle`"},
	})
}

// What is read with the options for other shapes is written as text that they
// read as the same.
func FuzzOtherShapes(f *testing.F) {
	f.Add(`{:a #{b [1.50M]} (c) #d "e", 1 ^:f 'g} #:h{:i 1}`, false)
	f.Add(`((shapes (Empty (Circle 1e3) (Group ((Rect (w 1)))))) (table ((a (true)))))`, true)
	f.Fuzz(func(t *testing.T, src string, isOCaml bool) {
		type all struct {
			Shapes []Shape
			Table  map[string]*bool
		}
		fresh, opts := func() any { return new(any) }, []grammar.Option{clojure, exact}
		if isOCaml {
			fresh = func() any { return new(all) }
			opts = []grammar.Option{codec.WithOCaml(), codec.WithUnion[Shape](Empty{}, Circle(0), Rect{}, Line{}, Group{})}
		}
		first, second := fresh(), fresh()
		if codec.Unmarshal(src, first, opts...) != nil {
			return
		}
		text, err := codec.Marshal(first, opts...)
		if err != nil {
			return // src may hold what only our reader takes
		}
		if err := codec.Unmarshal(string(text), second, opts...); err != nil || len(written(first, opts...)) != len(written(second, opts...)) {
			t.Fatalf("%s\ncomes back as\n%s\n%v", text, written(second, opts...), err)
		}
	})
}
