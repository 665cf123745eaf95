package forms_test

import (
	"slices"
	"testing"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/grammar"
	. "github.com/sexprc/sexprc/internal/forms"
	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/lexer"
	"github.com/sexprc/sexprc/lower"
)

func read(t *testing.T, d lexer.Dialect, text string) ast.Sexpr {
	t.Helper()
	x, err := lower.ReadSexpr(text, grammar.WithDialect(d))
	if err != nil {
		t.Fatal(err)
	}
	return x
}

// Each case gives the roles of the lists that start with x, in order.
func TestRoles(t *testing.T) {
	for _, c := range []struct {
		dialect lexer.Dialect
		text    string
		want    []Role
	}{
		{lexer.Scheme, `(let ((x (x 1))) (x 2))`, []Role{Binding, Code, Code}},
		{lexer.Scheme, `(let loop ((x 1)) '(x 2))`, []Role{Binding, Quoted}},
		{lexer.Scheme, `(define ((x a) . b) (cond (x 1) ((x) 2)))`, []Role{Binding, Clause, Code}},
		{lexer.Scheme, `(case (x) ((x y) (x)) (else #((x))))`, []Role{Code, Key, Code, Quoted}},
		{lexer.Scheme, "`((x) ,(x) `(,(x) ,,(x)) #(,(x)) . ,(x))", []Role{Quoted, Code, Quoted, Code, Code, Code}},
		{lexer.Scheme, `(do ((x 0 (x))) (x (x)) (x))`, []Role{Binding, Code, Clause, Code, Code}},
		{lexer.Guile, `#~((x) #$(x))`, []Role{Quoted, Code}},
		{lexer.Racket, `(for/list ([x (x)] #:when (x)) (x))`, []Role{Binding, Code, Code, Code}},
		{lexer.Elisp, "(defun f (x y) (declare (x 1)) (dolist (x (x)) `((x) ,@(x))))", []Role{Binding, Quoted, Binding, Code, Quoted, Code}},
		{lexer.CommonLisp, "(cl:flet ((x (x &optional (x (x))) (x))) #+(x) (x) `(a . ,(x)))", []Role{Binding, Binding, Binding, Code, Code, Quoted, Code, Code}},
		{lexer.Clojure, `(let [a (x) {:keys [b]} [(x)]] (-> (x) (x (x)) (->> (x))))`, []Role{Code, Code, Code, Step, Code, Step}},
		{lexer.Clojure, `(case (x) (x y) (x) (x))`, []Role{Code, Key, Code, Code}},
		{lexer.Clojure, "(cond-> a (x) (x) b ^:m (x))", []Role{Code, Step, Step}},
		{lexer.Clojure, "[#(f (x)) {:a (x)} #?(:clj (x)) #tag (x) `((x) ~(x))]", []Role{Code, Code, Code, Quoted, Quoted, Code}},
		{lexer.Clojure, `(defrecord R [a] P (x [this] (x)))`, []Role{Binding, Code}},
		{lexer.Clojure, `(. (x) (x (x)))`, []Role{Code, Clause, Code}},
		{lexer.Elisp, `(if-let (a (x)) (when-let* ((x 1) ((x 2)))))`, []Role{Code, Binding, Code}},
		{lexer.CommonLisp, `(with-thing (x (x)) (defstruct s (x (x) :type (x))))`, []Role{Clause, Code, Binding, Code, Quoted}},
		{lexer.Racket, `(~> (x) (x) (new c% [x (x)]))`, []Role{Code, Step, Binding, Code}},
		{lexer.Clojure, "['#?(:clj (x)) @#?(:clj (x)) `(a ~#?(:clj (x)))]", []Role{Quoted, Code, Code}},
		{lexer.CommonLisp, `(loop with (x y) of-type (x t) = (x) :for (x y) in (x) for as in as do (x))`, []Role{Binding, Quoted, Code, Binding, Code, Code}},
		{lexer.Elisp, `(cl-loop for k being the hash-keys of (x) using (x v) and (x . y) = (x))`, []Role{Code, Binding, Binding, Code}},
		{lexer.Clojure, `(fn [{:keys [a] :or {a (x)}}] (let [[{b :b :or {b [(x)]}}] (x)]))`, []Role{Code, Code, Code}},
		{lexer.SMT, `(assert (let ((x (x))) (forall ((x Int)) (x))))`, []Role{Binding, Code, Binding, Code}},
		{lexer.KiCad, `(quote (x))`, []Role{Code}},
	} {
		var got []Role
		x := read(t, c.dialect, c.text)
		var visited, all []ast.Sexpr
		Walk(dialect.Of(c.dialect), x, func(x ast.Sexpr, role Role) bool {
			if list, ok := x.(*ast.Pair); ok && list.Car.String() == "x" {
				got = append(got, role)
			}
			visited = append(visited, x)
			return true
		})
		if !slices.Equal(got, c.want) {
			t.Errorf("%s: roles %v, want %v", c.text, got, c.want)
		}
		ast.Walk(x, func(x ast.Sexpr) bool { all = append(all, x); return true })
		if !slices.Equal(visited, all) {
			t.Errorf("%s: visited %v, want %v", c.text, visited, all)
		}
	}
}

func TestDefinitions(t *testing.T) {
	for _, c := range []struct {
		dialect    lexer.Dialect
		text, name string
		kind       Kind
	}{
		{lexer.Scheme, `(define a 1)`, "a", Variable},
		{lexer.Scheme, `(define ((f a) b) 1)`, "f", Function},
		{lexer.Extended, `(define f (lambda () 1))`, "f", Function},
		{lexer.Scheme, `(library (srfi :1) (export))`, "(srfi :1)", Module},
		{lexer.Scheme, `(define-record-type (p make-p p?))`, "p", Type},
		{lexer.Scheme, `(define-thing (f x) 1)`, "f", Function},
		{lexer.Scheme, `(deflate d 9)`, "", 0},
		{lexer.Scheme, `(let ((a 1)) a)`, "", 0},
		{lexer.Elisp, `(defalias 'f #'g)`, "f", Function},
		{lexer.Elisp, `(default-value a b)`, "", 0},
		{lexer.CommonLisp, `(cl:defun (setf f) (a) a)`, "f", Function},
		{lexer.CommonLisp, `(flet ((f ())))`, "", 0},
		{lexer.Clojure, `(def ^:private ^long a 1)`, "a", Variable},
		{lexer.Clojure, `(defroutes app a)`, "app", Variable},
		{lexer.SMT, `(declare-fun f () Int)`, "f", Function},
		{lexer.KiCad, `(define a 1)`, "", 0},
	} {
		got, ok := DefinitionOf(dialect.Of(c.dialect), read(t, c.dialect, c.text))
		if got.Kind != c.kind || (ok && got.Name.Span().Text() != c.name) {
			t.Errorf("%s defines %v of kind %d, want %s of kind %d", c.text, got.Name, got.Kind, c.name, c.kind)
		}
	}
}
