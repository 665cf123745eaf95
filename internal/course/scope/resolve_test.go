package scope_test

import (
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/sexprc/sexprc/internal/choose"
	"github.com/sexprc/sexprc/internal/course/lang"
	"github.com/sexprc/sexprc/internal/course/scope"
	"github.com/sexprc/sexprc/internal/tools/arbitrary"
)

func warningsOf(l lang.Language, src string) string {
	var messages []string
	for _, d := range scope.Source(choose.Request{Language: l}.Programs(src), 3) {
		messages = append(messages, d.Message)
	}
	return strings.Join(messages, "; ")
}

func TestWarnings(t *testing.T) {
	for _, c := range []struct {
		language  lang.Language
		src, want string
	}{
		{lang.L3, "(if #t 1 dead)", "`dead` is not defined"},
		{lang.L3, "(define (f) (g)) (define (g) (f))", ""},
		{lang.L3, "(+ x 1) (define x 1)", "`x` is used before it is defined"},
		{lang.L3, "(let ((x 1)) x) (define x 1)", ""},
		{lang.L3, "(let ((a 1) (b a)) b) b", "`a` is not defined; `b` is not defined"},
		{lang.L3, "(cond (a 1) (else '(b c)))", "`a` is not defined"},
		{lang.L3, "(defien x y)", "`defien` is not defined"},
		{lang.L3, "a b c d", "`a` is not defined; `b` is not defined; `c` is not defined"},
		{lang.L3, "(define (f a b) a) (f 1)", "`f` takes 2 arguments, but gets 1"},
		{lang.L3, "(define (f a) a) (lambda (f) (f 1 2))", ""},
		{lang.L3, "(define (f a) a) (f 1) (define (f) 0) (f)", ""},
		{lang.L3, "(define first car) (first 1 2) (-)", "`first` takes 1 argument, but gets 2; `-` takes at least 1 argument, but gets 0"},
		{lang.L3, "(let ((g (lambda () 1))) (g 1))", "`g` takes 0 arguments, but gets 1"},
		{lang.L3, "((lambda (x) x))", "this procedure takes 1 argument, but gets 0"},
		{lang.L3, "(define (f) (if)) (f)", ""},
		{lang.L3, "(define (f) 1 (f)", ""},
		{"", "(L3 (define x 1)) (L3 x)", "`x` is not defined"},
		{lang.SchemeMinus, "(def f (lambda (n) (f n nil)) (f 1))", "`f` takes 1 argument, but gets 2"},
		{lang.SchemeMinus, "(val f (lambda (n) (f n)) (f (quote a))) n", "`f` is not defined; `n` is not defined"},
		{lang.SchemeMinus, "(val car 1 (if car (cons 1) 0))", "`cons` takes 2 arguments, but gets 1"},
		{lang.Arith, "(+ 1 2)", ""},
	} {
		if got := warningsOf(c.language, c.src); got != c.want {
			t.Errorf("%s: got %q, want %q", c.src, got, c.want)
		}
	}
}

// These programs run, and use one unbound name in their dead branches.
func TestNoFalseWarnings(t *testing.T) {
	arbitrary.Check(t, func(t *rapid.T) {
		src := arbitrary.Program(t)
		if got := warningsOf("", src); strings.Trim(strings.ReplaceAll(got, "`undefined` is not defined", ""), "; ") != "" || (got != "") != strings.Contains(src, "undefined") {
			t.Fatalf("%s: %s", src, got)
		}
	})
}
