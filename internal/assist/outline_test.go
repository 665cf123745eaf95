package assist

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/choose"
	"github.com/sexprc/sexprc/internal/tools/arbitrary"
)

func named(file string) choose.Request {
	return choose.Request{Options: []grammar.Option{grammar.WithFilename(file)}}
}

// titles spells an outline by the text that it points at.
func titles(d *Document, symbols []Symbol) string {
	var words []string
	for _, s := range symbols {
		if words = append(words, d.slice(s.Title)); len(s.Children) > 0 {
			words = append(words, "["+titles(d, s.Children)+"]")
		}
	}
	return strings.Join(words, " ")
}

func TestOutline(t *testing.T) {
	for _, c := range []struct{ file, text, want string }{
		{"a.scm", "(define (f) (define x 1) x) '(define y 2)", "f [x]"},
		{"a.scm", "(deflate d 9) (default-value x 1) (define z 1)", "z"},
		{"a.scm", "\uFEFF(define (f x)\n  (g x\n(define y 2)", "f y"},
		{"a.clj", "(defn f [x]\n  {:a 1 :b})\n(defn g [] ^)", "f g"},
		{"a.el", "(defun f (x)\n  (a . )\n  \"\\x\" ?)\n(defun g ())", "f g"},
		{"dune", "(library\n (name r)\n (libraries (a)", "library [name libraries]"},
	} {
		if d := Open(c.text, named(c.file)); titles(d, d.Outline()) != c.want {
			t.Errorf("%q: got %q, want %q", c.text, titles(d, d.Outline()), c.want)
		}
	}
}

func TestAKeystrokeKeepsTheOutlineAndTheFolds(t *testing.T) {
	const body = "\n  (define (f x)\n    (+ x @1))\n  (define (g y)\n    (f y))\n  (define z 3))\n"
	for file, head := range map[string]string{"a.l3": "(L3", "a.sls": "(library (lib) (export f) (import (rnrs))"} {
		for _, typed := range []string{"(", "((", ")", "[", `"`, "#", "#|", ". . ", "(g ') ", `#\nul-x `, "|", "(let ((a "} {
			d := Open(head+strings.Replace(body, "@", typed, 1), named(file))
			if got := titles(d, d.Outline()); !strings.Contains(got, "f g z") {
				t.Errorf("%s with %s: the outline is %q", file, typed, got)
			}
			if !slices.ContainsFunc(d.Folds(), func(f Fold) bool { return d.slice(f.Range) == "(define (g y)\n    (f y))" }) {
				t.Errorf("%s with %s: the folds are %v", file, typed, d.Folds())
			}
		}
	}
}

func TestFoldsOfComments(t *testing.T) {
	d := Open("; a\r\n; b\r\n(c) ; d\r\n; e\r\n\r\n; f\r\n#|\r\n|#", named("a.sls"))
	if got, want := fmt.Sprint(d.Folds()), "[{{0 8} true} {{26 37} true}]"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestMendingKeepsEachByteInItsPlace(t *testing.T) {
	arbitrary.Check(t, func(t *rapid.T) {
		dialect := rapid.SampledFrom(arbitrary.Dialects).Draw(t, "dialect")
		text := arbitrary.Source(t, dialect) + arbitrary.Soup(t)
		m := Open(text, choose.Request{Options: []grammar.Option{grammar.WithDialect(dialect)}}).mended()
		if len(m.text)-len(m.inserted) != len(text) {
			t.Fatalf("%q became %q, with %v", text, m.text, m.inserted)
		}
		for i := range len(text) + 1 {
			if m.original(m.before(i)) != i || m.original(m.after(i)) != i || slices.Contains(m.inserted, m.after(i)) {
				t.Fatalf("%q became %q, with %v: offset %d is lost", text, m.text, m.inserted, i)
			}
		}
	})
}
