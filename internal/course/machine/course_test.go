package machine_test

import (
	"context"
	"errors"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/choose"
	"github.com/sexprc/sexprc/internal/course/lang"
	"github.com/sexprc/sexprc/internal/course/machine"
	"github.com/sexprc/sexprc/lexer"
)

// flags are what a hint can change, and the name of the file.
type flags struct{ lang, dialect, file string }

func (f flags) run(src string) (output string, errs []error) {
	r := choose.Request{Language: lang.Language(f.lang), Options: []grammar.Option{grammar.WithFilename(f.file)}}
	var d lexer.Dialect
	if d.UnmarshalText([]byte(f.dialect)) == nil {
		r.Options = append(r.Options, grammar.WithDialect(d))
	}
	source := r.Programs(src)
	if errs = source.Mistakes(); len(errs) > 0 {
		return "", errs
	}
	var out strings.Builder
	for outcome := range machine.Run(context.Background(), source, machine.Limits{Calls: 100}, nil) {
		if err := outcome.Print(&out); err != nil {
			errs = append(errs, err)
		}
	}
	return strings.TrimSpace(out.String()), errs
}

func TestTheCoursesAnswers(t *testing.T) {
	const shadowing = "(define (f L) (let ((l (cdr L))) (cons (car L) l))) "
	for src, want := range map[string]string{
		shadowing + "(f '(1 2 3))":                                                 "(1 2 3)",
		shadowing + "(if #f (F 1) (f '(1 2 3)))":                                   "(1 2 3)",
		"(define (f x) x) (define X 1) x":                                          "1",
		"(L3 (DEFINE X 1) (+ x 1)) (L1 #16r10)":                                    "2\n16",
		"(list .5 0x10 '1/2 'a.B)":                                                 "(0.5 16 1/2 a.B)",
		`(list (= #t #t) (= "a" "a") (= 1 "1") (= 0 #f))`:                          "(#t #t #f #f)",
		"(let ((p '(1))) (list (= p p) (= p '(1)) (= p '()) (= 'a 'a) (= 1 1 2)))": "(#t #f #f #t #f)",
	} {
		if got, errs := (flags{}).run(src); got != want {
			t.Errorf("%s: got %q, %v; want %q", src, got, errs, want)
		}
	}
}

func TestHintsLeadInNoCircle(t *testing.T) {
	flag := regexp.MustCompile(`--(lang|dialect)=([a-z0-9-]+)|leave out --(lang)`)
	followed := 0
	var follow func(src string, path []flags)
	follow = func(src string, path []flags) {
		_, errs := path[len(path)-1].run(src)
		for _, err := range errs {
			var d *lexer.Diagnostic
			if !errors.As(err, &d) {
				t.Fatal(err)
			}
			for _, m := range flag.FindAllStringSubmatch(d.Hint, -1) {
				next := path[len(path)-1]
				if followed++; m[1] == "dialect" {
					next.dialect = m[2]
				} else {
					next.lang = m[2]
				}
				if slices.Contains(path, next) || m[2] == "plain" {
					t.Fatalf("%q: after %v, the hint is: %s", src, path, d.Hint)
				}
				follow(src, append(path, next))
			}
		}
	}
	for _, src := range []string{
		"(L2 (let ((a 1)) a))", "(L1 (define (f) 1))", `(L1 "s")`, "(L2 '())", "(L1 1) (L2 2)", `(L1 1) "s"`, "(L2 1) (cons 1 2)",
		"(define (f) (let ((a 1)) a)) (f)", "(lambda () (null? 1))", "#lang racket\n(+ 1 2)", "[+ 1 .5]", "(+ #true 1) #{a}", `"\q"`,
		"#(1) #{x}=1", "1e999 #\\x41", "#| c |# #!default", "(+ 1 a%b)", "#lang at-exp racket\n1", "(+ #nil #rx\"a\")", "#{1}",
	} {
		for _, language := range []string{"", "l1", "l2", "l3", "scheme--", "arith"} {
			for _, dialect := range []string{"", "extended", "scheme", "plain", "racket"} {
				follow(src, []flags{{language, dialect, "a"}})
				follow(src, []flags{{language, dialect, "a.l1"}})
			}
		}
	}
	if followed < 100 {
		t.Errorf("only %d hints were followed", followed)
	}
}

func TestTrace(t *testing.T) {
	source := choose.Request{}.Programs(`(define (count l n) (if (null? l) n (let ((m (next n))) (count (cdr l) m))))
		(define (next n) (+ n 1))
		(count '(A) 0)`)
	var got strings.Builder
	for outcome := range machine.Run(t.Context(), source, machine.Limits{Calls: 10}, machine.TraceTo(&got)) {
		if outcome.Err != nil {
			t.Fatal(outcome.Err)
		}
	}
	const want = `(count '(A) 0)
  (null? '(A)) => #f
  (next 0)
    (+ 0 1) => 1
  => 1
  (cdr '(A)) => '()
(count '() 1)
  (null? '()) => #t
=> 1
`
	if got.String() != want {
		t.Errorf("got\n%s", &got)
	}
}
