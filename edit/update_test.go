package edit_test

import (
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/codec"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/lexer"
)

// saved is like update, with options.
func saved[T any](d lexer.Dialect, src string, change func(*T), opts ...grammar.Option) string {
	return edited(d, src, func(e editor) error {
		var v T
		if err := codec.Unmarshal(src, &v, append(opts, grammar.WithDialect(d))...); err != nil {
			return err
		}
		change(&v)
		return e.Update(e.Root(), &v)
	}, opts...)
}

func expect(t *testing.T, cases [][2]string) {
	t.Helper()
	for i, c := range cases {
		if c[0] != c[1] {
			t.Errorf("case %d:\n got %q\nwant %q", i, c[0], c[1])
		}
	}
}

type object = map[string]any

func TestUpdateKeepsKinds(t *testing.T) {
	type order struct {
		State string
		Price float64
		Count int
		At    time.Time
		ID    string
	}
	day := time.Date(2021, 3, 4, 0, 0, 0, 0, time.UTC)
	const src = `{:state :new :price 1.50M :count 1N :at #inst "2020-01-02"}`
	expect(t, [][2]string{
		{saved(lexer.Clojure, "["+src+"]", func(o *[]order) { *o = append(*o, order{"paid", 2.5, 3, day, "x"}) }),
			"[" + src + ` {:state :paid :price 2.50M :count 3N :at #inst "2021-03-04" :id "x"}]`},
		{saved(lexer.Clojure, src, func(o *order) { *o = order{"paid", 2, 3, day.Add(time.Hour), ""} }),
			`{:state :paid :price 2.00M :count 3N :at #inst "2021-03-04T01:00:00Z"}`},
		{saved(lexer.Clojure, src, func(o *object) { (*o)["state"], (*o)["price"], (*o)["at"], (*o)["note"] = "a", int64(2), "soon", "b" }),
			`{:state :a :price 2.00M :count 1N :at "soon" :note "b"}`},
		{saved(lexer.Clojure, `{:state ^:m a}`, func(o *order) { o.State = "b" }), `{:state ^:m b}`},
		{saved(lexer.Clojure, `{:state ^:m a}`, func(o *order) { o.State = "b c" }), `{:state "b c"}`},
		{saved(lexer.Clojure, `{"state" "a"}`, func(o *order) { o.Count = 1 }), `{"state" "a" "count" 1}`},
		{saved(lexer.Clojure, `#:a{:b 1}`, func(m *map[string]int) { (*m)["a/c"], (*m)["d"] = 2, 3 }), `#:a{:b 1 :c 2 :_/d 3}`},
		{saved(lexer.CommonLisp, `(:state a:b :price 1.5d0)`, func(o *order) { o.State, o.Price, o.ID = "a:c", 2.5, "d" }), `(:state a:c :price 2.5d0 :id "d")`},
		{saved(lexer.CommonLisp, `(:state a :count 1)`, func(o *order) { o.State = "host:80" }), `(:state "host:80" :count 1)`},
		{saved(lexer.KiCad, `(price 61.8728)`, func(o *order) { o.Price += 2.54 }), `(price 64.4128)`},
	})
}

func TestUpdateOfDependencies(t *testing.T) {
	type library struct {
		Version    string `sexpr:"mvn/version"`
		Exclusions []string
	}
	type deps struct {
		Deps map[string]library `sexpr:",symbolkeys"`
	}
	const src = "{:deps {a/a #:mvn{:version  \"1\"} ; of a\n        b/b {:mvn/version \"2\"\n             :exclusions [c/c]}}}"
	expect(t, [][2]string{
		{saved(lexer.Clojure, `{:deps {}}`, func(d *deps) { d.Deps["a/a"] = library{Version: "1"} }), `{:deps {a/a {:mvn/version "1"}}}`},
		{saved(lexer.Clojure, src, func(d *deps) { d.Deps["z/z"] = d.Deps["a/a"]; delete(d.Deps, "a/a") }), strings.Replace(src, "a/a", "z/z", 1)},
		{saved(lexer.Clojure, src, func(d *deps) { d.Deps["a/a"] = library{"1", []string{"d/d"}} }), strings.Replace(src, `"1"`, `"1" :_/exclusions [d/d]`, 1)},
		{saved(lexer.Clojure, src, func(d *deps) { d.Deps["long/d"] = library{"3", []string{"c/c"}} }),
			src[:len(src)-2] + "\n        long/d {:mvn/version \"3\"\n                :exclusions [c/c]}}}"},
		{saved(lexer.Clojure, src, func(o *object) { (*o)["deps"].(object)["e/e"] = object{"exclusions": []any{"f/f"}, "git/sha": "0"} }),
			src[:len(src)-2] + "\n        e/e {:exclusions [f/f] :git/sha \"0\"}}}"},
		{saved(lexer.Clojure, `{:deps [[a/a "1"]]}`, func(o *object) { (*o)["deps"] = append((*o)["deps"].([]any), []any{"b/b", "v2"}) }), `{:deps [[a/a "1"] [b/b "v2"]]}`},
		{saved(lexer.Clojure, `{:deps {a/a 1}}`, func(o *object) { (*o)["aliases"] = object{"dev": "x"} }), `{:deps {a/a 1} :aliases {:dev "x"}}`},
	})
}

func TestUpdateOfSets(t *testing.T) {
	expect(t, [][2]string{
		{saved(lexer.Clojure, `#{:a :b}`, func(m *map[string]bool) { (*m)["a"], (*m)["c"], (*m)["d"] = false, true, false }), `#{:b :c}`},
		{saved(lexer.Clojure, `{:a #{x}}`, func(m *map[string][]string) { (*m)["b"] = []string{"y"} }), `{:a #{x} :b #{y}}`},
	})
	if got := saved(lexer.Clojure, `#{1}`, func(s *[]int) { *s = append(*s, 1) }); !strings.HasPrefix(got, "error: ") {
		t.Errorf("a duplicate is saved as %s", got)
	}
}

func TestUpdateOfAssociationLists(t *testing.T) {
	type locals = map[string]object
	const src = "((nil . ((tabs) (column . 80) (args \"a\" \"b\"))))"
	expect(t, [][2]string{
		{saved(lexer.Elisp, `((a) (b . t))`, func(m *map[string]bool) { *m = map[string]bool{"a": true, "b": false, "c": true} }), `((a . t) (b . nil) (c . t))`},
		{saved(lexer.Elisp, `((a . nil))`, func(m *map[string]string) { (*m)["a"] = "x" }), `((a . "x"))`},
		{saved(lexer.Elisp, `(("a" . 1))`, func(m *map[string]int) { (*m)["b"] = 2 }), `(("a" . 1) ("b" . 2))`},
		{saved(lexer.Elisp, src, func(l *locals) {
			(*l)["nil"]["tabs"], (*l)["nil"]["args"], (*l)["nil"]["make"] = true, []any{"a"}, "b c"
		}),
			`((nil . ((tabs . t) (column . 80) (args "a") (make . "b c"))))`},
		{saved(lexer.Elisp, src, func(l *locals) { (*l)["c-mode"] = object{"width": 4, "paths": []any{"a"}} }),
			src[:len(src)-1] + ` (c-mode (paths "a") (width . 4)))`},
		{saved(lexer.Elisp, `(:a 1)`, func(m *map[string]int) { (*m)["b"] = 2 }), `(:a 1 :b 2)`},
		{saved(lexer.Elisp, `((nil (a . 1)) (b (eval f 1)) ("dir" (nil (a . 2))))`, func(l *locals) { (*l)["b"]["c"], (*l)["d"] = 1, object{"e": 2} }),
			`((nil (a . 1)) (b (eval f 1) (c . 1)) ("dir" (nil (a . 2))) (d (e . 2)))`},
		{saved(lexer.Racket, `#hash((a . 1))`, func(o *object) { (*o)["b"] = []any{1, 2} }), `#hash((a . 1) (b . (1 2)))`},
	})
}

func TestCommentsMoveWithSortedElements(t *testing.T) {
	type user struct{ Name string }
	type file struct {
		Users []user
		Paths []string
	}
	sorted := func(f *file) {
		slices.Sort(f.Paths)
		slices.SortFunc(f.Users, func(a, b user) int { return strings.Compare(a.Name, b.Name) })
	}
	expect(t, [][2]string{
		{saved(lexer.Clojure, "{:paths [\"c\" ; of c\n         ;; above a\n         \"a\"\n         \"b\"]}\n", sorted),
			"{:paths [;; above a\n         \"a\"\n         \"b\"\n         \"c\"]} ; of c\n"},
		{saved(lexer.Clojure, "{:users\n [{:name :b} ; of b\n  {:name :a} ; of a\n  ]}\n", sorted), "{:users\n [{:name :a} ; of a\n  {:name :b} ; of b\n  ]}\n"},
		{saved(lexer.Scheme, ";; of b\n(users (name b))\n\n;; of a\n(users (name a)) ; too\n", sorted), ";; of a\n(users (name a)) ; too\n\n;; of b\n(users (name b))\n"},
	})
}

func TestACopyKeepsItsLines(t *testing.T) {
	const src = "(x\n  (property \"a\" \"1\" ; of a\n    (at 0 2.50)\n    (font (size 1))\n  )\n)\n"
	copied := strings.Replace(src, "\n)", "\n  (property \"b\" \"1\"\n    (at 7 2.50)\n    (font (size 1))\n  )\n)", 1)
	expect(t, [][2]string{
		{saved(lexer.Plain, src, func(f *struct{ X Part }) {
			p := f.X.Properties[0]
			p.Key, p.At = "b", []float64{7, 2.5}
			f.X.Properties = append(f.X.Properties, p)
		}), copied},
	})
}

type (
	stanza     interface{}
	library    struct{ Name string }
	executable struct{ Name string }
)

func TestUpdateWithOptions(t *testing.T) {
	type style struct {
		LineWidth, Depth *int
		Items            []stanza
	}
	two, members := 2, codec.WithUnion[stanza](library{}, executable{})
	env := codec.WithTag("env", func(x ast.Sexpr) (ast.Sexpr, error) { return x, nil })
	expect(t, [][2]string{
		{saved(lexer.Sexplib, "(library\n (name a)\n (flags x))\n\n(rule)\n", func(s *[]stanza) { *s = []stanza{library{"b"}, library{"c"}} }, members, codec.WithIgnoreUnknown()),
			"(library\n (name b)\n (flags x))\n\n(library (name c))\n\n(rule)\n"},
		{saved(lexer.Sexplib, "((line_width (Some 1)) (items ((Library (name a)))))", func(s *style) {
			*s = style{&two, &two, []stanza{library{"b"}, executable{"c"}}}
		}, members, codec.WithOCaml()), "((line_width (Some 2)) (items ((Library (name b)) (Executable (name c)))) (depth (2)))"},
		{saved(lexer.Clojure, `{:a #env "A" :b #env "B"}`, func(m *map[string]string) { (*m)["b"] = "c" }, env), `{:a #env "A" :b "c"}`},
		{saved(lexer.Clojure, `{:a :b, [1] #x {c 0x1 d 2}} ; e`, func(v *any) {
			for key, value := range (*v).(map[any]any) {
				if tagged, ok := value.(codec.Tagged); ok {
					tagged.Value.(map[any]any)[codec.Symbol("d")] = codec.List{}
				} else {
					(*v).(map[any]any)[key] = "b"
				}
			}
		}, codec.WithExactValues()), `{:a "b", [1] #x {c 0x1 d ()}} ; e`},
		{saved(lexer.Clojure, "#a #b  #c [0x1 2]", func(v *any) {
			*v = codec.Tagged{Tag: "a", Value: codec.Tagged{Tag: "b", Value: codec.Tagged{Tag: "c", Value: []any{int64(1), int64(3)}}}}
		}, codec.WithExactValues()), "#a #b  #c [0x1 3]"},
		{saved(lexer.Sexplib, "(a  b)\n(c  d)\n", func(v *any) { (*v).(codec.File)[1].(codec.List)[1] = "e" }, codec.WithExactValues()), "(a  b)\n(c  \"e\")\n"},
	})
}
