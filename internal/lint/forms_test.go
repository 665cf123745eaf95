package lint_test

import (
	"strings"
	"testing"

	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/diag"
	"github.com/sexprc/sexprc/internal/lint"
	"github.com/sexprc/sexprc/lexer"
)

// malformed returns the warnings about core forms.
func malformed(d lexer.Dialect, src string) (found lexer.Diagnostics) {
	for _, w := range lint.Run(src, nil, []grammar.Option{grammar.WithDialect(d)}) {
		if diag.Of(w) == diag.MalformedForm {
			found = append(found, w)
		}
	}
	return found
}

// « » stand around the span that is warned of.
func TestCoreForms(t *testing.T) {
	for d, texts := range map[lexer.Dialect][]string{
		lexer.CommonLisp: {
			"(defun f (k h v) «(setf (gethash k h))» v)", "(let ((a 1 «(b 2)»)) a)",
			"(defun f (x «(g x)»))", "(defun f (x) (cond ((a) b)) («t» c))", "(when a («(f x)» y))",
			"(cond ((a) b) («setq» c d))", "«(let ((a 1) (print a)))»", "(f (car x «y»))", "`(a ,(if a b c «d»))",
			"(defun f (x &optional (y 1)) ((lambda (z) z) x))", "'((if) (let (1 2 3))) `(if)", "(if a #+x b #-x c d)",
			"(flet ((car (a b) a)) (car 1 2))", "(defmacro m (x) x) (m (if))", "(with-x (first a b) #'(setf a))",
			"(my-case x ((if a) b))", "#+nil (if)", "(block () (let nil 1))", "((if) (if))",
			"(defmacro m (k v) `(progn «(setf (gethash ,k h))» ,v))", "(defmacro m (b) `(let ,b ,@b))", "(defmacro m (b) `(if ,@b) `(when a . ,b))",
			"(defmacro m (a &body b) a) (m (if) (car x «y»))", "(define-object o (car :ref a :set (setf b)))", "«(unwind-protect (a))»",
		},
		lexer.Elisp: {
			"(if a b c d)", "(dolist (x xs (f x)) «(setq a)»)", "(condition-case () a (error b) «c»)", "(rx (not a b))",
			"(defun f () (use-package a) «:init» (g))", "(when a (b) :done)", "«(when-let* ((a (b)) (c a)))»", "(point-min «1»)",
			`(use-package a :custom (if) :config (f (kbd "a" «'g»)) :hook (if))`,
			"(defmacro m (a) `(let ((,a 1 «2»)) (,a) ,a))", "(defmacro m (a) `(if . ,a) `(progn `(if)))",
		},
		lexer.Scheme: {
			"(define (f x) (if x 1 2 «3»))", "(let («x» 1) x)", "(define x 1 «2»)", "(define (f) (cond (a b)) («else» c))",
			"«(lambda (x))»", "(define-syntax m (syntax-rules () ((_ . r) (if))))", "(define (f list cons) (cons 1))",
			"(list-ec (: i 3) (if a) i)",
		},
		lexer.Racket: {"#lang racket\n«(if a (b c))»", "#lang sicp\n(if a (b c))", "(let ([x : Integer 1]) x)"},
		lexer.Clojure: {
			"(defn f [x] (if x 1 2 «3»))", "(let «[a 1 b]» a)", "(defn f «x» x)", "«(cond a b c)»", "(let [a 1] (f) («catch» E e))",
			"(deftest t (is (= 1 (inc 1 «2»))))", "(is «(= (f a b))»)", "(fn f [a] «if» a (b))", "(defmacro m [a & body] `(let [~@a] (if ~a 1 2 «3»)))",
			"(-> x (if 1) (assoc :a 1) (first))", "(defn ^:a f {:b 1} ([] 1) ([^long x] x))", "(if a #?@(:clj [b c]))", "{:a (if)}",
			"(ns a (:refer-clojure :exclude [get])) (get 1)",
		},
		lexer.SMT:  {"(assert (> x 1) «y»)", "(assert (let ((a b) (let ((c d)) «c»)) a))", "(assert «(ite a (f b c))»)"},
		lexer.PDDL: {"(define (:action a :parameters () :effect (NOT (p) «(q)»)))"},
	} {
		for _, want := range texts {
			src := strings.NewReplacer("«", "", "»", "").Replace(want)
			got, found := src, malformed(d, src)
			for _, w := range found {
				start, end := w.Span.Start().Offset, w.Span.End().Offset
				got = src[:start] + "«" + src[start:end] + "»" + src[end:]
			}
			if got != want || len(found) > 1 {
				t.Errorf("%s: want %s, got %s: %v", d, want, got, found)
			}
		}
	}
}

func TestWordingOfCoreForms(t *testing.T) {
	for src, want := range map[string]string{
		"(setf a)":           "this `setf` lacks its value (it is written (setf place value …))",
		"(when a :b c)":      "this does nothing in the middle of the `when` (a bracket before it may close too early)",
		"(if a b c d)":       "this is one part too many for the `if` (it is written (if test then else?))",
		"(let ((a 1 b)) a)":  "this is one part too many for the binding of `let` (a binding is written (name value?))",
		"(let (a 1) a)":      "the binding list of `let` needs a binding here, and has `1` (a binding list is written (binding…))",
		"(when a ((f x) 1))": "this cannot be called, but it starts a list where the `when` has code (a bracket may be out of place, or a quote mark lost)",
	} {
		if _, got, _ := strings.Cut(malformed(lexer.CommonLisp, src).Error(), "warning: "); got != want {
			t.Errorf("%s: got %s", src, got)
		}
	}
}

func TestDeepFormsAreCheckedToTheEnd(t *testing.T) {
	src := strings.Repeat("(when a ", 3000) + "(if)" + strings.Repeat(")", 3000)
	if found := malformed(lexer.Elisp, src); len(found) != 1 || found[0].Span.Text() != "(if)" {
		t.Errorf("got %v", found)
	}
}
