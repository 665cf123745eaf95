package scope_test

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/course/lang"
	"github.com/sexprc/sexprc/internal/course/scope"
	"github.com/sexprc/sexprc/internal/reader/spans"
	"github.com/sexprc/sexprc/internal/tools/arbitrary"
	"github.com/sexprc/sexprc/lexer"
	"github.com/sexprc/sexprc/lower"
)

// indexOf takes the ‸ out of a text, and returns its offset too.
func indexOf(l lang.Language, marked string) (ix *scope.Index, src string, offset int) {
	src = strings.Replace(marked, "‸", "", 1)
	return scope.Of(read(l, src)), src, strings.Index(marked, "‸")
}

// read keeps case, and takes every form that reads to be well formed.
func read(l lang.Language, src string) *lang.Source {
	s := &lang.Source{}
	for x, err := range lower.Stream(strings.NewReader(src), grammar.WithDialect(lexer.Scheme)) {
		if err != nil {
			panic(err)
		}
		s.Forms = append(s.Forms, lang.Form{Language: cmp.Or(lang.OfHeader(x), l), Datum: x})
	}
	return s
}

// In each result, ! follows a declaration of the variable and ^ a use.
func TestDeclarationAndUses(t *testing.T) {
	for _, c := range []struct {
		language  lang.Language
		src, want string
	}{
		{lang.L3, "(define (f) ‸x) (define x 1) 'x (lambda (x) x) x", "(define (f) x^) (define x! 1) 'x (lambda (x) x) x^"},
		{lang.L3, "(define (f x‸) (let ((x x)) x) x)", "(define (f x!) (let ((x x^)) x) x^)"},
		{lang.L3, "(let ((a 1) (b a)) (cond (‸a b) (else a)))", "(let ((a! 1) (b a)) (cond (a^ b) (else a^)))"},
		{lang.L3, "(define ‸x 1) x (define x 2)", "(define x! 1) x^ (define x! 2)"},
		{lang.L3, "(L3 (define x 1) x) (L3 (define x 2) ‸x) x", "(L3 (define x 1) x) (L3 (define x! 2) x^) x"},
		{lang.L3, "(‸car (car x))", "(car^ (car^ x))"},
		{lang.L3, "(define (f ‸x) (if x) (let ((y)) x) (lambda))", "(define (f x!) (if x^) (let ((y)) x^) (lambda))"},
		{lang.L1, "(define ‸x 1) (lambda (x) 'x)", "(define x! 1) (lambda (x^) 'x^)"},
		{lang.SchemeMinus, "(def (‸f n) (f n) (val f (f 1) f))", "(def (f! n) (f^ n) (val f (f^ 1) f))"},
		{lang.SchemeMinus, "(def (f n) (and ‸n (or 0 n)) n)", "(def (f n!) (and n^ (or 0 n^)) n)"},
		{lang.SchemeMinus, "(val ‸if 1 (if if 2 3)) if", "(val if! 1 (if if^ 2 3)) if"},
		{lang.L3, "(‸if x 1 2)", ""},
		{lang.L3, "(f ‸x)", ""},
		{lang.L3, "(define x 1) '‸x", ""},
		{lang.Arith, "(‸+ 1 2)", ""},
	} {
		ix, src, offset := indexOf(c.language, c.src)
		got := ""
		if d, name := ix.At(offset); d != nil {
			marks := map[int]string{}
			for _, site := range d.Sites {
				marks[spans.End(site)-1] = "!"
			}
			for use := range ix.UsesOf(d) {
				marks[spans.End(use.At)-1] = "^"
			}
			for i := range len(src) {
				got += src[i:i+1] + marks[i]
			}
			if name.Text() != d.Name {
				t.Errorf("%s: the name at the offset is %s", c.src, name.Text())
			}
		}
		if got != c.want {
			t.Errorf("%s: got %q, want %q", c.src, got, c.want)
		}
	}
}

func TestVisible(t *testing.T) {
	for language, cases := range map[lang.Language]map[string]string{
		lang.L3: {
			"(define (f a b) ‸) (define g 1)":              "a b f g",
			"(define (f a) a)‸":                            "f",
			"(define a 1) (lambda (b a) (if ‸))":           "b a",
			"(let ((a 1) (b ‸)) a)":                        "",
			"(let ((a 1) (b 2))‸)":                         "a b",
			"(L3 (define a 1) ‸) (define b 1)":             "a",
			"(L3 (define a 1)) ‸ (define b 1)":             "b",
			"(lambda (a) (lambda (b) b) ‸ (lambda (c) c))": "a",
			"‸": "",
		},
		lang.SchemeMinus: {
			"(val a ‸ 1 a)":        "",
			"(val a b‸ a)":         "",
			"(val a 1 ‸)":          "a",
			"(def a ‸)":            "a",
			"(def (f n) ‸)":        "n f",
			"(def (f n) n‸ 1)":     "n f",
			"(def (f n) (f n) ‸)":  "f",
			"(def (f n) (f n) 1)‸": "",
		},
	} {
		for marked, want := range cases {
			ix, _, offset := indexOf(language, marked)
			if got := strings.Join(ix.ScopeAt(offset).Names(), " "); got != want {
				t.Errorf("%s: got %q, want %q", marked, got, want)
			}
		}
	}
	ix, _, offset := indexOf(lang.L3, "(L1 1) (L2 ‸)")
	visible := slices.Collect(ix.ScopeAt(offset).Visible)
	if len(visible) != len(lang.L2.Primitives()) {
		t.Errorf("L2 is given %d names", len(visible))
	}
}

func TestEachUseSeesItsDeclaration(t *testing.T) {
	arbitrary.Check(t, func(t *rapid.T) {
		src := arbitrary.Program(t)
		ix := scope.Of(read(lang.L3, src))
		for _, use := range ix.Uses {
			var seen *scope.Declaration
			for d := range use.Scope.Visible {
				if d.Name == use.Name {
					seen = d
				}
			}
			if d, _ := ix.At(spans.Start(use.At)); d != seen || (d == nil) != (use.Name == "undefined") {
				t.Fatalf("%s: %s at %v leads to %v, but sees %v", src, use.Name, use.At, d, seen)
			}
		}
	})
}

// The editor indexes whatever has been typed.
func TestMalformedFormsLoseNoName(t *testing.T) {
	heads := []string{"define", "lambda", "let", "cond", "val", "def", "if", "L3", "else"}
	var datum func(t *rapid.T, depth int) string
	datum = func(t *rapid.T, depth int) string {
		if depth == 0 || rapid.Bool().Draw(t, "atom") {
			return rapid.SampledFrom([]string{"a", "b", "1", "()", "(a . b)"}).Draw(t, "text")
		}
		text := "(" + rapid.SampledFrom(append(heads, "", "", "")).Draw(t, "head")
		for range rapid.IntRange(0, 4).Draw(t, "length") {
			text += " " + datum(t, depth-1)
		}
		return text + ")"
	}
	arbitrary.Check(t, func(t *rapid.T) {
		src := "(lambda (z) " + datum(t, 4) + " z)"
		for _, l := range []lang.Language{lang.L3, lang.SchemeMinus} {
			if d, _ := scope.Of(read(l, src)).At(len(src) - 2); d == nil || d.Scope.Depth != 1 {
				t.Fatalf("%s in %s: z leads to %v", src, l, d)
			}
		}
	})
}

func TestMiscased(t *testing.T) {
	for _, c := range []struct {
		language    lang.Language
		src         string
		file, entry bool
	}{
		{lang.L3, "(DEFINE x 1)", true, true},
		{lang.L3, "(define X 1) (+ x 1)", true, true},
		{lang.L3, "(L3 (LAMBDA () 1) (if))", true, true},
		{lang.L3, "(define X 1) 'x Y", false, false},
		{lang.L3, "(define (f X) x) (define (g) (f 1)) (g)", true, true},
		{lang.L3, "(define (f X) x)", false, true},
		{lang.L3, "(lambda (X) x)", false, true},
		{lang.L3, "(define (f X) x) (define (g L l) l)", false, false},
		{lang.L3, "(define (f L) l) (define (g l) l) (f 1)", false, false},
		{lang.SchemeMinus, "(val X 1 x)", true, true},
		{lang.SchemeMinus, "(def (f L) (val l L l) (f NIL))", true, true},
	} {
		s := read(c.language, c.src)
		if file, entry := scope.Miscased(s, false), scope.Miscased(s, true); file != c.file || entry != c.entry {
			t.Errorf("%s: got %v in a file and %v in a session", c.src, file, entry)
		}
	}
}

// The time for each level should be the same at any depth.
func BenchmarkDeepNesting(b *testing.B) {
	for _, depth := range []int{1000, 9000} {
		s := read(lang.L3, "(define y 1)"+strings.Repeat("(let ((x y)) ", depth)+"x"+strings.Repeat(")", depth))
		b.Run(fmt.Sprint(depth), func(b *testing.B) {
			for b.Loop() {
				scope.Of(s)
			}
			b.ReportMetric(float64(b.Elapsed())/float64(b.N*depth), "ns/level")
		})
	}
}
