package edit_test

import (
	"strings"
	"testing"

	"github.com/sexprc/sexprc/lexer"
)

func rewrite(pattern, template string) func(editor) error {
	return func(e editor) error {
		_, err := e.Rewrite(pattern, template)
		return err
	}
}

func TestRewrite(t *testing.T) {
	for _, c := range []struct {
		dialect                      lexer.Dialect
		pattern, template, src, want string
	}{
		{lexer.Scheme, "(old ?x)", "(new ?x)", "[old ; why\n (old  #xF)]", "[new ; why\n (new  #xF)]"},
		{lexer.Scheme, "(if ?t #t #f)", "?t", "(f (if #| a |# (g  1) ; b\n #t #;(c d) #f))", "(f #| a |# #;(c d) (g  1)) ; b"},
		{lexer.Scheme, "(f ?a ?b)", "(f ?b ?a)", "(f 1\n   (f 2 3))", "(f (f 3 2)\n   1)"},
		{lexer.Scheme, "(f ?a _ ?c)", "(f ?a ?c)", "(f 1\n   (2 ; gone\n )\n   3)", "(f 1\n   ; gone\n   3)"},
		{lexer.Scheme, "(f ?a ...)", "(f ?a ... #:k 1)", "(f\n  (a)\n  (b))", "(f\n  (a)\n  (b)\n  #:k 1)"},
		{lexer.Scheme, "(f . ?r)", "(g 0 . ?r)", "(f) (f a  b) (f a . b) (f . c)", "(g 0) (g 0 a  b) (g 0 a . b) (g 0 . c)"},
		{lexer.Scheme, "(f . ?r)", "(apply f '?r)", "(f a ; one\n b)", "(apply f '(a ; one\n           b))"},
		{lexer.Scheme, "(f ?a ?b)", "(not (f ?a ?b))", "[f 1 ; one\n   2]", "(not [f 1 ; one\n        2])"},
		{lexer.Scheme, "(when ?c ?b ...)", "(if ?c (begin ?b ...))", "(when c\n  a ; one\n  b)", "(if c\n    (begin a ; one\n           b))"},
		{lexer.Elisp, "(if ?c (progn ?b ...))", "(when ?c ?b ...)", "(if c\n  (progn\n    ;; 0\n    (a) ; 1\n    (b)\n    ;; 2\n    (c)\n    (d)))",
			"(when c\n  ;; 0\n  (a) ; 1\n  (b)\n  ;; 2\n  (c)\n  (d))"},
		{lexer.Scheme, "(let ((?n ?v) ...) ?b)", "((lambda (?n ...) ?b) ?v ...)", "(let ((a 1) (b 2)) c)", "((lambda (a b) c) 1 2)"},
		{lexer.Scheme, "(t (?k ?v ...) ...)", "(u ((?k ?v) ...) ...)", "(t (a 1 2) (b))", "(u ((a 1) (a 2)) ())"},
		{lexer.Scheme, "?n:integer", "(+ ?n 1)", "(1 01)", "((+ 1 1) (+ 01 1))"},
		{lexer.Scheme, "(quote ?x)", "'?x", "(quote (quote a)) 'b", "''a 'b"},
		{lexer.Scheme, "'?x", "(quote ?x)", "'a", "(quote a)"},
		{lexer.Scheme, "(f '?x #t)", "(g '?x #t)", "(f (quote a) #true)", "(g (quote a) #true)"},
		{lexer.Scheme, "#true", "#t", "#true", "#t"},
		{lexer.Scheme, "(?h a)", "(?h b a)", "'a", "(quote b a)"},
		{lexer.Scheme, "(f ?x)", "(g ; new\n ?x (... ...) _)", " (f 1)", " (g ; new\n  1 ... _)"},
		{lexer.Extended, "(old ?X)", "(old 1 ?X)", "(OLD Abc)", "(OLD 1 Abc)"},
		{lexer.Elisp, "(eq ?c nil)", "(eq ?c (... ?a))", "(eq ?b nil)", "(eq ?b ?a)"},
		{lexer.Clojure, "{?a ... :old ?v ?b ...}", "{?a ... :new ?v ?b ...}", "{:a 1, :old 2}", "{:a 1, :new 2}"},
		{lexer.Clojure, "(f . ?r)", "#(g ?r ...)", "(f a, b)", "#(g a, b)"},
		{lexer.CommonLisp, "#+old ?x", "#+new ?x", "#+old\n(f)", "#+new\n(f)"},
		{lexer.Racket, "(< ?a ?b)", "(> ?b ?a)", "(a . < . b)", "(> b a)"},
		{lexer.KiCad, "(net ?n)", "(net 1 ?n)", "(net #a\n# off\n)", "(net 1 #a\n# off\n)"},
		{lexer.Plain, "(k . ?v)", "(j . ?v)", "(k . 1) (k 1 2)", "(j . 1) (j 1 2)"},

		{lexer.Scheme, "(f ?x)", "(g ?y)", "", "error: <template>:1:4: the pattern does not bind `?y` (to write it as it is, put (... ?y))"},
		{lexer.Scheme, "(f _)", "(g _)", "", "error: <template>:1:4: the pattern does not bind `_` (give it a name such as ?x in both; to write it as it is, put (... _))"},
		{lexer.Scheme, "(f ?x ...)", "(g ?x)", "", "error: <template>:1:4: `?x` is repeated in the pattern, so it needs `...` here too"},
		{lexer.Scheme, "(f ?x)", "(g (?x) ...)", "", "error: <template>:1:9: nothing before this `...` is repeated in the pattern"},
		{lexer.Scheme, "((?a ...) ?b ...)", "((?a ?b) ...)", "((1) 2 3)", "error: 1:1: `?a` and `?b` are repeated together, but match 1 and 2 data here"},
		{lexer.Scheme, "(?:or (a ?x) (b))", "?x", "(b)", "error: 1:1: the template needs `?x`, which this match does not bind"},
		{lexer.Scheme, "(d ?x)", "(?x ?x)", strings.Repeat("(d ", 40) + "1" + strings.Repeat(")", 40),
			"error: 1:43: replacing this would make a datum longer than the size limit (--max-datum-size)"},
	} {
		if got := edited(c.dialect, c.src, rewrite(c.pattern, c.template)); got != c.want {
			t.Errorf("%s to %s on %q:\n got %q\nwant %q", c.pattern, c.template, c.src, got, c.want)
		}
	}
}
