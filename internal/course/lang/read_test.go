package lang_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/choose"
	"github.com/sexprc/sexprc/internal/course/lang"
	"github.com/sexprc/sexprc/lexer"
	_ "github.com/sexprc/sexprc/lower"
)

// shown returns the language and the datum of each form, or its mistake.
func shown(s *lang.Source) string {
	var forms []string
	for _, f := range s.Forms {
		if f.Err != nil {
			forms = append(forms, f.Err.Error())
		} else {
			forms = append(forms, fmt.Sprint(f.Language, " ", f.Datum))
		}
	}
	return strings.Join(forms, "; ")
}

func TestReadAsTheCourseDoes(t *testing.T) {
	for src, want := range map[string]string{
		"Total":                            "l3 Total",
		"(L1 (* 2 .5 1.))":                 "l1 (L1 (* 2 0.5 1.0))",
		"'(0xFF 0b1x 1/2 -i a.b #16r10)":   "l3 (quote (255 0b1x |1/2| |-i| a.b 16))",
		"(lambda (L l) L)":                 "l3 (lambda (L l) L)",
		"(DEFINE X 1) (+ x 1)":             "l3 (define x 1); l3 (+ x 1)",
		"(LAMBDA () 'A)":                   "l3 (lambda () (quote a))",
		`(list 'A "\N")`:                   `l3 (list (quote a) "\n")`,
		"(define (f X) x) (f 1)":           "l3 (define (f x) x); l3 (f 1)",
		"(define (f X) x) 'NeverCalled":    "l3 (define (f X) x); l3 (quote NeverCalled)",
		"(L3 (let ((N 1)) (CAR (f N))))":   "l3 (l3 (let ((n 1)) (car (f n))))",
		"(define Infinity 1) (- Infinity)": "l3 (define infinity 1); l3 (- infinity)",
	} {
		if got := shown(choose.Request{}.Programs(src)); got != want {
			t.Errorf("%s: got %s, want %s", src, got, want)
		}
	}
	if got := shown(choose.Request{Options: []grammar.Option{grammar.WithDialect(lexer.Extended)}}.Programs("Total")); got != "l3 total" {
		t.Errorf("in a named dialect, got %s", got)
	}
}

func TestChoiceOfLanguage(t *testing.T) {
	named := []grammar.Option{grammar.WithFilename("a.L1")}
	if got := shown(choose.Request{Options: named}.Programs("1 (l2 2)")); got != "l1 1; l2 (l2 2)" {
		t.Errorf("by suffix and header, got %s", got)
	}
	if got := shown(choose.Request{Language: lang.Arith, Options: named}.Programs("1")); got != "arith 1" {
		t.Errorf("by name, got %s", got)
	}
	for src, want := range map[string]lang.Language{"; note\n( L2 (": lang.L2, "(L4 1)": "", "L1": "", "((L1))": "", "": ""} {
		if got := lang.OfText(src); got != want {
			t.Errorf("%q is in %q, want %q", src, got, want)
		}
	}
}

func TestUnboundHints(t *testing.T) {
	for _, c := range []struct {
		scope      lang.Scope
		name, want string
	}{
		{lang.Scope{Language: lang.L3}, "defien", "did you mean `define`?"},
		{lang.Scope{Language: lang.L3, Names: []string{"length"}}, "lnegth", "did you mean `length`?"},
		{lang.Scope{Language: lang.L3, Names: []string{"x"}}, "y", ""},
		{lang.Scope{Language: lang.L3, Names: []string{"X"}}, "x", "case matters; did you mean `X`?"},
		{lang.Scope{Language: lang.L3}, "<=", "L3 has no `<=`; write (not (> a b))"},
		{lang.Scope{Language: lang.L3}, "cadr", "L3 has no `cadr`; write (car (cdr x))"},
		{lang.Scope{Language: lang.L3}, "1/2", "L3 has no fractions; write (/ 1 2)"},
		{lang.Scope{Language: lang.L1}, "let*", "L1 has no `let*`; from L3 on, nest one let in another"},
		{lang.Scope{Language: lang.L1}, "and", "L2 has it; try --lang=l2"},
		{lang.Scope{Language: lang.L2, Headed: true}, "let", "L3 has it; make this an (L3 ...) program"},
		{lang.Scope{Language: lang.SchemeMinus}, "not", "Scheme-- has no `not`; write (if x 0 1)"},
	} {
		if got := c.scope.Unbound(c.name, ast.Span{}).Hint; got != c.want {
			t.Errorf("%s in %s: got %q, want %q", c.name, c.scope.Language, got, c.want)
		}
	}
}
