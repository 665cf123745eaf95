package edit_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/edit"
	"github.com/sexprc/sexprc/format"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/tools/arbitrary"
	"github.com/sexprc/sexprc/lexer"
)

func ExampleDiff() {
	changes, err := edit.Diff(
		`(defun greet (name) (message "Hi %s" name))`,
		`(defun greet (name)
		   (when name
		     (message "Hello %s" name)))`, grammar.WithDialect(lexer.Elisp))
	if err != nil {
		panic(err)
	}
	for _, c := range changes {
		fmt.Println(c.Kind, "in", c.Path, "on line", c.New.Start().Line)
	}
	// Output:
	// insert in defun greet on line 2
	// change in defun greet on line 3
}

// told returns changes as lines such as "change @path: a -> b", with _ for what is kept.
func told(changes []edit.Change) string {
	without := func(at ast.Span, kept []ast.Span) string {
		text := at.Text()
		for _, k := range slices.Backward(kept) {
			from := k.Start().Offset - at.Start().Offset
			text = text[:from] + "_" + text[from+len(k.Text()):]
		}
		return text
	}
	var lines []string
	for _, c := range changes {
		sides := slices.DeleteFunc([]string{without(c.Old, c.OldKept), without(c.New, c.NewKept)}, func(s string) bool { return s == "" })
		lines = append(lines, fmt.Sprintf("%s @%s: %s", c.Kind, c.Path, strings.Join(slices.Compact(sides), " -> ")))
	}
	return strings.Join(lines, " | ")
}

func TestDiff(t *testing.T) {
	const r12 = `(footprint "R" (uuid a) (property "Reference" "R12") (at 1 2))`
	const c3 = `(footprint "C" (uuid b) (property "Reference" "C3") (at 3 4))`
	for d, cases := range map[lexer.Dialect][][3]string{
		lexer.Scheme: {
			{"(a [b] 'c 1.0)", "(a\n  (b) (quote c) 1.00)", ""},
			{"(f a b c)", "(f b c d)", "delete @f b: a | insert @f b: d"},
			{"(f a b a)", "(f b b c)", "change @f b: a -> b | change @f b: a -> c"},
			{"(f (g 1) (h 2))", "(f (h 2) (g 1))", "move @f: (h 2)"},
			{"(f (g x) y)", "(f (h z) w)", "change @f: g -> h | change @f: x -> z | change @f: y -> w"},
			{"(a b)", "(a . b)", "insert @a: ."},
			{"(f (a b c d))", "(f #(a b c d))", "change @f: (_ _ _ _) -> #(_ _ _ _)"},
			{"(define (f) (g x))", "(define (f) (g 'x))", "insert @define f: '_"},
			{"(define (f) (a 1) (b 2))", "(define (f) (when c (a 1) (b 3)))", "insert @define f: (when c _ _) | change @define f: 2 -> 3"},
			{"(define (f) (let ((x 1)) (begin (a x))))", "(define (f) (a x))", "delete @define f: (let ((x 1)) (begin _))"},
			{"(define (f) (let ((x 1)) x))", "(define (f) (let ((y 2)) (let ((x 1)) x)))", "insert @define f: (let ((y 2)) _)"},
			{"(define a 1) (define b 2) (define c 3)", "(define c 4) (define a 1) (define b 2)", "move @define c: (define c 3) -> (define c 4) | change @define c: 3 -> 4"},
			{"(define (f x) (g x 1))", "(define (h x) (g x 1))", "change @define h: f -> h"},
			{"(define (f) (g 1))", "(define v #(x y z))", "delete @define f: (define (f) (g 1)) | insert @define v: (define v #(x y z))"},

			{"(a b) ; c\n#;(d  e)", "(a\n b)\n; c  \n#;(d\n e)", ""},
			{"; one\n(define a 1)", "; two\n(define a 1)", "change @define a: ; one -> ; two"},
			{"(f a ; c d\n b)", "(f a b ; c d\n)", "move @f a: ; c d"},
			{"; x y\n; z w\n(a)", "; z w\n; x y\n(a)", "move @a: ; z w"},
			{"(a 0)\n; of b\n(b 1)\n(c 2)\n(d 3)", "(a 0)\n(c 2)\n(d 3)\n; of b\n(b 1)", "move @b 1: (b 1)"},
			{"(f\n ; why\n (a 1))", "(f (if c\n ; why\n (a 1)))", "insert @f: (if c\n _\n _)"},
			{"(a)", "; one\n; two\n(a)", "insert @a: ; one\n; two"},
		},
		lexer.Clojure: {
			{"{:a 1 :b #{x y}}", "{:b #{y x}, :a 1}", ""},
			{"{:a {:b 1 :c 2}}", "{:a {:c 3 :d 4 :b 1}}", "change @:a › :c: 2 -> 3 | insert @:a › :d: :d 4"},
			{"{:a [1 2]}", "{:b [1 2]}", "change @:b: :a -> :b"},
			{"{:a 1 :b 2}", "{:a 2 :b 1}", "change @:a: 1 -> 2 | change @:b: 2 -> 1"},
			{"{:a 1 ; one\n :b 2}", "{:b 2\n :a 1 ; one\n}", ""},
			{"[1 2]", "[2 1]", "move @: 2"},
			{"(def ^{:a 1 :b 2} x ^:m #{1 2})", "(def ^{:b 2 :a 1} x ^:m #{2 1})", ""},
			{"^:a ^:b (def x 1)", "^:a ^:b (def x 2)", "change @def x: 1 -> 2"},
			{"(defmethod f :a [x] 1) (defmethod f [:b] ([x] 2))", "(defmethod f :c [x] 3) (defmethod f :a [x] 4) (defmethod f [:b] ([y] 2))",
				"insert @defmethod f :c: (defmethod f :c [x] 3) | change @defmethod f :a: 1 -> 4 | change @defmethod f [:b]: x -> y"},
		},
		lexer.CommonLisp: {
			{"(defmethod f :after ((x a)) 1) (defmethod f ((x b)) 2)", "(defmethod f ((x b)) 1)",
				"delete @defmethod f :after ((x a)): (defmethod f :after ((x a)) 1) | change @defmethod f ((x b)): 2 -> 1"},
		},
		lexer.Racket: {
			{"#hash((a . 1) (b . 2))", "#hash((b . 2) (a . 1))", ""},
			{"#hash((a . 1) (a . 2))", "#hash((a . 2) (a . 1))", "move @: (a . 2)"},
		},
		lexer.KiCad: {
			{"(kicad_pcb " + r12 + c3 + ")", "(kicad_pcb " + c3 + strings.Replace(r12, "at 1", "at 9", 1) + ")", "change @footprint R12 › at: 1 -> 9"},
			{"(kicad_pcb " + r12 + c3 + ")", "(kicad_pcb " + c3 + strings.Replace(r12, "uuid a", "uuid z", 1) + ")", "change @footprint R12 › uuid: a -> z"},
			{"(kicad_pcb (pts (xy 1 2) (xy 3 4)))", "(kicad_pcb (pts (xy 3 4) (xy 1 2)))", "move @pts › xy: (xy 3 4)"},
		},
	} {
		for _, c := range cases {
			changes, err := edit.Diff(c[0], c[1], grammar.WithDialect(d))
			if got := told(changes); err != nil || got != c[2] {
				t.Errorf("%q to %q:\n got %q, %v\nwant %q", c[0], c[1], got, err, c[2])
			}
		}
	}
}

func TestDiffOfShuffledBoard(t *testing.T) {
	var vias []string
	for i := range 500 {
		vias = append(vias, fmt.Sprintf("(via (at %d) (uuid u%[1]d))", i))
	}
	before := fmt.Sprint("(kicad_pcb (version 1)", strings.Join(vias, ""), ")")
	slices.Reverse(vias)
	changes, err := edit.Diff(before, fmt.Sprint("(kicad_pcb", strings.Join(vias, ""), "(version 2))"), grammar.WithDialect(lexer.KiCad))
	if got, want := told(changes), "change @version: 1 -> 2"; err != nil || got != want {
		t.Errorf("got %.200q, %v; want %q", got, err, want)
	}
}

func TestDiffIgnores(t *testing.T) {
	changes, err := edit.Diff("#!r6rs (a (uuid 1 ; x\n) b) ; y", "(a b (uuid 2) c) ; z",
		grammar.WithDialect(lexer.Scheme), edit.WithIgnorePattern("(uuid _)"), edit.WithIgnoreComments())
	if got, want := told(changes), "delete @: #!r6rs | insert @a b: c"; err != nil || got != want {
		t.Errorf("got %q, %v; want %q", got, err, want)
	}
}

func TestDiffRefusesPatternThatDoesNotRead(t *testing.T) {
	if _, err := edit.Diff("a", "b", edit.WithIgnorePattern("(a")); err == nil || !strings.Contains(err.Error(), "never closed") {
		t.Errorf("got %v", err)
	}
}

// A sketch is an atom, or a list if it has items.
type sketch struct {
	atom  string
	items []*sketch
}

func (s *sketch) String() string {
	if s.atom != "" {
		return s.atom
	}
	return "(" + strings.Trim(fmt.Sprint(s.items), "[]") + ")"
}

func drawSketch(t *rapid.T, depth int) *sketch {
	if depth == 0 || rapid.IntRange(0, 2).Draw(t, "atom") == 0 {
		return &sketch{atom: rapid.SampledFrom([]string{"a", "b", "c", "define", "let", "1", "; c\n", "; d e\n"}).Draw(t, "word")}
	}
	s := &sketch{}
	for range rapid.IntRange(0, 5).Draw(t, "items") {
		s.items = append(s.items, drawSketch(t, depth-1))
	}
	return s
}

func (s *sketch) all() []*sketch {
	all := []*sketch{s}
	for _, item := range s.items {
		all = append(all, item.all()...)
	}
	return all
}

// disturb takes some items out of a list, and puts others in or puts them elsewhere.
func (s *sketch) disturb(t *rapid.T) {
	place := func() (*sketch, int) {
		list := rapid.SampledFrom(slices.DeleteFunc(s.all(), func(x *sketch) bool { return x.atom != "" })).Draw(t, "list")
		return list, rapid.IntRange(0, len(list.items)).Draw(t, "index")
	}
	list, from := place()
	to := rapid.IntRange(from, min(from+2, len(list.items))).Draw(t, "to")
	taken := slices.Clone(list.items[from:to])
	list.items = slices.Delete(list.items, from, to)
	switch rapid.IntRange(0, 3).Draw(t, "way") {
	case 0:
		taken = []*sketch{drawSketch(t, 2)}
	case 1:
		taken = []*sketch{{items: append([]*sketch{drawSketch(t, 1)}, taken...)}}
	case 2:
		list, from = place()
	default:
		if len(taken) > 0 {
			taken = taken[0].items
		}
	}
	list.items = slices.Insert(list.items, from, taken...)
}

func TestApplyingChangesGivesTheNewData(t *testing.T) {
	arbitrary.Check(t, func(t *rapid.T) {
		s := &sketch{items: []*sketch{drawSketch(t, 4), drawSketch(t, 4), drawSketch(t, 3)}}
		before := s.String()
		for range rapid.IntRange(1, 5).Draw(t, "edits") {
			s.disturb(t)
		}
		after := s.String()
		changes, err := edit.Diff(before, after, grammar.WithDialect(lexer.Scheme))
		if err != nil {
			t.Fatal(err)
		}
		if got, want := applied(before, after, changes), words(after); !slices.Equal(got, want) {
			t.Fatalf("%q to %q: %s\ngives %q", before, after, told(changes), got)
		}
		if (len(changes) == 0) != (before == after) {
			t.Fatalf("%q to %q: %q", before, after, told(changes))
		}
	})
}

func words(text string) []string { return applied(text, text, nil) }

// applied carries changes out on the tokens of a text. Of the new text it takes
// only the places, and what the changes say is new.
func applied(before, after string, changes []edit.Change) (result []string) {
	holds := func(at ast.Span, t lexer.Token) bool {
		return !at.IsZero() && at.Start().Offset <= t.At.Start().Offset && t.At.End().Offset <= at.End().Offset
	}
	// each passes on a token, whether it changed, and the innermost move that carries it.
	each := func(text string, side func(edit.Change) (ast.Span, []ast.Span), take func(word string, changed bool, move int)) {
		for t, err := range grammar.Tokens(strings.NewReader(text), grammar.WithDialect(lexer.Scheme)) {
			if err != nil {
				panic(err)
			}
			changed, move, size := false, -1, len(text)+1
			for i, c := range changes {
				switch at, kept := side(c); {
				case !holds(at, t):
				case c.Kind != edit.Moved:
					changed = changed || !slices.ContainsFunc(kept, func(k ast.Span) bool { return holds(k, t) })
				case len(at.Text()) < size:
					move, size = i, len(at.Text())
				}
			}
			if word := strings.TrimSpace(t.Text); word != "" && word[0] != ';' {
				take(word, changed, move)
			}
		}
	}
	left := map[int][]string{}
	each(before, func(c edit.Change) (ast.Span, []ast.Span) { return c.Old, c.OldKept }, func(word string, changed bool, move int) {
		if !changed {
			left[move] = append(left[move], word)
		}
	})
	each(after, func(c edit.Change) (ast.Span, []ast.Span) { return c.New, c.NewKept }, func(word string, changed bool, move int) {
		if changed {
			result = append(result, word)
		} else if len(left[move]) > 0 {
			result, left[move] = append(result, left[move][0]), left[move][1:]
		}
	})
	for _, rest := range left {
		result = append(result, rest...)
	}
	return result
}

func TestDiffInEachDialect(t *testing.T) {
	arbitrary.EachDialect(t, func(t *rapid.T, d lexer.Dialect) {
		checkDiff(t, arbitrary.Source(t, d), arbitrary.Source(t, d), d)
	})
}

func FuzzDiff(f *testing.F) {
	for d := range arbitrary.Dialects {
		f.Add(uint8(d), "(a 'b ; c\n . [1 {d e}])", "(x (a ; c\n b)) {d f}")
	}
	f.Fuzz(func(t *testing.T, d uint8, before, after string) {
		checkDiff(t, before, after, arbitrary.Dialects[int(d)%len(arbitrary.Dialects)])
	})
}

// checkDiff holds that layout is no change, and that other data are one.
func checkDiff(t interface{ Fatalf(string, ...any) }, before, after string, d lexer.Dialect) {
	in := grammar.WithDialect(d)
	changes, err := edit.Diff(before, after, in)
	if err != nil {
		return
	}
	atoms := func(text string) (all []string) {
		doc, _ := edit.Parse(text, in)
		ast.Walk(doc.Root(), func(x ast.Sexpr) bool {
			if symbol, ok := x.(*ast.Symbol); ok {
				all = append(all, symbol.Name)
			}
			return true
		})
		slices.Sort(all)
		return all
	}
	if len(changes) == 0 && !slices.Equal(atoms(before), atoms(after)) {
		t.Fatalf("%q to %q is no change", before, after)
	}
	if laidOut, err := format.Source(before, in, format.WithWidth(20)); err == nil {
		if changes, err := edit.Diff(before, laidOut, in); err != nil || len(changes) > 0 {
			t.Fatalf("%q to %q: %q, %v", before, laidOut, told(changes), err)
		}
	}
}
