package eval_test

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/sexprc/sexprc/eval"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/lexer"
)

// result returns the printed value, or the code of each diagnostic.
func result(t *testing.T, src string, opts ...grammar.Option) string {
	t.Helper()
	value, err := eval.Source(t.Context(), src, opts...)
	var list lexer.Diagnostics
	var d *lexer.Diagnostic
	switch {
	case err == nil:
		return value.String()
	case errors.As(err, &list):
		var codes []string
		for _, d := range list {
			codes = append(codes, d.Code)
		}
		return fmt.Sprint(codes)
	case errors.As(err, &d):
		return d.Code
	}
	return err.Error()
}

func TestSource(t *testing.T) {
	const count = "(define (f n) (if (= n 0) 0 (+ 1 (f (- n 1))))) (f 100)"
	for _, c := range []struct {
		src    string
		option grammar.Option
		want   string
	}{
		{`(list "a" '() car)`, nil, `("a" '() car)`},
		{"(define x 1)", nil, ""},
		{"(L1 1) (L2 ((lambda () 2)))", nil, "2"},
		{"((lambda (L l) [- L l]) 3 1)", nil, "2"},
		{"(DEFINE X 1) (+ x 1)", nil, "2"},
		{"'A", grammar.WithDialect(lexer.Extended), "a"},
		{`"s"`, grammar.WithFilename("a.l1"), "[wrong-language]"},
		{`(L3 "s")`, grammar.WithFilename("a.l1"), `"s"`},
		{"(L3 1)", eval.WithLanguage(eval.L2), "[wrong-language]"},
		{"(val x 2 (cons x nil))", eval.WithLanguage(eval.SchemeMinus), "(2)"},
		{"(+ 0.5 (- 2))", eval.WithLanguage(eval.Arith), "-1.5"},

		{"; nothing", nil, "[no-program]"},
		{"(if) (car 1) (+ 1", nil, "[wrong-shape unclosed-bracket]"},
		{"(L3 (car 1)) (L3 2)", nil, "wrong-type"},
		{count, eval.WithMaxSteps(1000), "100"},
		{count, eval.WithMaxSteps(100), "too-many-steps"},
		{count, eval.WithMaxCalls(100), "too-many-calls"},
		{`(define (f n x) (if (= n 0) x (f (- n 1) (cons x x)))) (f 99 "` + strings.Repeat("a", 1000) + `")`, nil, "too-large"},

		{"1", eval.WithMaxSteps(-1), "--max-steps cannot be negative"},
		{"1", eval.WithMaxCalls(0), "--max-calls must be at least 1"},
		{"1", grammar.WithMaxErrors(0), "the error limit (--max-errors) must be at least 1"},
		{"1", eval.WithLanguage("sexpr"), `the language must be l1, l2, l3, scheme-- or arith, not "sexpr"`},
	} {
		if got := result(t, c.src, c.option); got != c.want {
			t.Errorf("%.80s: got %s, want %s", c.src, got, c.want)
		}
	}
}

// A countdown is a context that ends once it has been asked so many times.
type countdown struct {
	context.Context
	left int
}

func (c *countdown) Err() error {
	if c.left--; c.left < 0 {
		return context.Canceled
	}
	return nil
}

func TestEndOfContext(t *testing.T) {
	for src, asked := range map[string]int{
		"1":                          0,
		"(define (f) (f)) (f)":       5,
		strings.Repeat("(L1 1)", 10): 5,
		"(define (f n x) (if (= n 0) x (f (- n 1) (cons x x)))) (f 99 1)": 3, // in printing
		// Only the course's reading loops, and then only the folded one.
		"(define (f) (if (eq? 'A 'a) 1 (f))) (f)":       5,
		"(define (f) (if (eq? 'A 'a) (f) (car 1))) (f)": 5,
	} {
		if value, err := eval.Source(&countdown{t.Context(), asked}, src); !errors.Is(err, context.Canceled) {
			t.Errorf("%s: got %v, %v", src, value, err)
		}
	}
}

func TestSexpr(t *testing.T) {
	for _, c := range []struct {
		language  eval.Language
		src, want string
	}{
		{eval.L3, `(cons (list 2.0 .5 1e30 "s" '()) (cons #t 'A))`, `((2 0.5 1e+30 "s" ()) #t . A)`},
		{eval.SchemeMinus, "(cons (* 4294967296 4294967296) nil)", "(18446744073709551616)"},
		{eval.Arith, "(* 0.5 3)", "1.5"},
		{eval.L3, "(list 1 car)", "1:1: a procedure is not a datum"},
		{eval.L3, "(cons 1 (lambda () 1))", "1:1: a procedure is not a datum"},
		{eval.L3, "(define x 1)", "1:1: a definition has no value"},
		{eval.L3, "(define (f n x) (if (= n 0) x (f (- n 1) (list x))))\n(f 50001 1)", "2:1: the value is nested more than 50000 deep"},
	} {
		value, err := eval.Source(t.Context(), c.src, eval.WithLanguage(c.language))
		if err != nil {
			t.Fatal(err)
		}
		x, err := value.Sexpr()
		got := fmt.Sprint(x)
		if err != nil {
			got = err.Error()
		}
		if got != c.want {
			t.Errorf("%s: got %s, want %s", c.src, got, c.want)
		}
	}
	if x, err := (eval.Value{}).Sexpr(); err == nil {
		t.Errorf("the zero Value gives %v", x)
	}
}
