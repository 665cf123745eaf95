package edit_test

import (
	"strings"
	"testing"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/lexer"
)

func rewrite(pattern, template string) func(editor) error {
	return func(e editor) error {
		_, err := e.Rewrite(pattern, template)
		return err
	}
}

type rewriteCase struct {
	dialect                      lexer.Dialect
	pattern, template, src, want string
}

func checkRewrites(t *testing.T, cases []rewriteCase) {
	t.Helper()
	for _, c := range cases {
		if got := edited(c.dialect, c.src, rewrite(c.pattern, c.template)); got != c.want {
			t.Errorf("%s to %s on %q:\n got %q\nwant %q", c.pattern, c.template, c.src, got, c.want)
		}
	}
}

func TestRewrite(t *testing.T) {
	checkRewrites(t, []rewriteCase{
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
		{lexer.Racket, "(k . ?v)", "(k 0 . ?v)", "(k . 1) #hash((k . 1))'(k . 1) ; c", "(k 0 . 1) #hash((k . (0 . 1)))'(k 0 . 1) ; c"},
		{lexer.PDDL, "(clear ?x)", "(clear ?x b)", "(CLEAR a)", "(CLEAR a b)"},

		{lexer.Scheme, "(f ?x)", "(g ?y)", "", "error: <template>:1:4: the pattern does not bind `?y` (to write it as it is, put (... ?y))"},
		{lexer.Scheme, "(f _)", "(g _)", "", "error: <template>:1:4: the pattern does not bind `_` (give it a name such as ?x in both; to write it as it is, put (... _))"},
		{lexer.Scheme, "(f ?x ...)", "(g ?x)", "", "error: <template>:1:4: `?x` is repeated in the pattern, so it needs `...` here too"},
		{lexer.Scheme, "(f ?x)", "(g (?x) ...)", "", "error: <template>:1:9: nothing before this `...` is repeated in the pattern"},
		{lexer.Scheme, "((?a ...) ?b ...)", "((?a ?b) ...)", "((1) 2 3)", "error: 1:1: `?a` and `?b` are repeated together, but match 1 and 2 data here"},
		{lexer.Scheme, "(?:or (a ?x) (b))", "?x", "(b)", "error: 1:1: the template needs `?x`, which this match does not bind"},
		{lexer.Scheme, "(d ?x)", "(?x ?x)", strings.Repeat("(d ", 40) + "1" + strings.Repeat(")", 40),
			"error: 1:43: replacing this would make a datum longer than the size limit (--max-datum-size)"},
	})
}

func TestRewriteCalls(t *testing.T) {
	const noCall = "error: 1:1: this `#( )` must hold one call, which the template does not give (write it with `fn` first)"
	checkRewrites(t, []rewriteCase{
		{lexer.Clojure, "(f ?a ?b)", "(g ?b ?a)", "[#(f % (f 1 2)) (f 3 4)]", "[#(g (g 2 1) %) (g 4 3)]"},
		{lexer.Clojure, "(f ?a)", "(not (f ?a))", "#(f %)", "#(not (f %))"},
		{lexer.Clojure, "(?f ?x)", "(?f ?x 1)", "(g 2) #(f %)", "(g 2 1) #(f %)"},
		{lexer.Clojure, "(?f:/^f/ ?x)", "(?f ?x 1)", "#(f %)", "#(f % 1)"},
		{lexer.Clojure, "(?:and ?call (f _))", "(time ?call)", "#(f %)", "#(time (f %))"},
		{lexer.Clojure, "(do ?x)", "?x", "#(do (g  % (do 1)))", "#(g  % 1)"},
		{lexer.Clojure, "(map (f ?x) ?s)", "(g ?x ?s)", "(map #(f %) s)", "(map #(f %) s)"},
		{lexer.Clojure, "(f ?a ?b)", "(f ?b ?a)", "(f #(g %) #(g %2))", "(f #(g %2) #(g %))"},
		{lexer.Clojure, "(f ?a ?b)", "(g ?b)", "#(f %1 %2)", "#(g %2)"},
		{lexer.Clojure, "(f %1 %2)", "(g %1)", "#(f %1 %2)", "#(g %1)"},
		{lexer.Clojure, "(f ?a ?b)", "(g ?a)", "[#(h %) #(h (f %1 %2))]",
			"error: 1:9: this function would take other arguments, since the template drops a parameter (write it with `fn` first)"},
		{lexer.Clojure, "(do ?x)", "?x", "#(do %)", noCall},
		{lexer.Clojure, "(f ?x)", "[?x]", "#(f %)", noCall},
		{lexer.Clojure, "(f ?x)", "@?x", "#(f %)", noCall},
		{lexer.Clojure, "(f ?x)", "", "#(f %)", noCall},
	})
}

func TestRewriteKeepsMetadata(t *testing.T) {
	checkRewrites(t, []rewriteCase{
		{lexer.Clojure, "(def ?n:symbol ?v)", "(do (defonce ?n ?v))", "(def ^:a ^:b n 1)", "(do (defonce ^:a ^:b n 1))"},
		{lexer.Clojure, "(def old ?v)", "(def new ?v)", "(def ^:private old 1)", "(def ^:private new 1)"},
		{lexer.Clojure, "(def old ?v)", "(def new doc ?v)", "(def ^:private old 1)", "(def ^:private new doc 1)"},
		{lexer.Clojure, "(f old ?v)", "(f ?v old)", "(f ^:m old 1)", "(f 1 ^:m old)"},
		{lexer.Clojure, "(def ^:a ?n:symbol ?v)", "(def ?n ?v)", "(def ^:a ^:b n 1)", "(def ^:b n 1)"},
		{lexer.Clojure, "(def ^:a n 1)", "(def n 1)", "(def ^:a n 1)", "(def n 1)"},
		{lexer.Clojure, "(f _)", "(f x)", "(f ^String y)", "(f x)"},
		{lexer.Clojure, "(f ?x)", "(g ?x)", "^String (f 1)", "^String (g 1)"},
		{lexer.Clojure, "(defn ?n [?a ...] ?b)", "(defn ?n [c ?a ...] ?b)", "(defn f ^long [x] x)", "(defn f ^long [c x] x)"},
		{lexer.Clojure, "(defn ?n [?a ...] ?b)", "(def ?n (fn [?a ...] ?b))", "(defn f ^long [x] x)", "(def f (fn ^long [x] x))"},
		{lexer.Clojure, "(defn ?n [?a ...] ?b)", "(def ?n (fn [c ?a ...] ?b))", "(defn f ^:k ^long [x] x)", "(def f (fn ^:k ^long [c x] x))"},
		{lexer.Clojure, "(log . _)", "", "(do ^:m (log) 1)", "(do 1)"},
	})
}

func TestRewriteKeepsTheDotsOfEntries(t *testing.T) {
	checkRewrites(t, []rewriteCase{
		{lexer.Racket, "(k ?v ...)", "(j ?v ...)", "#hash([k . (1\n 2)]) (k 1)", "#hash([j . (1\n 2)]) (j 1)"},
		{lexer.Racket, "(k ?v ...)", "(k 0 ?v ...)", "#hash((k . (1)) (k2 . 3))", "#hash((k . (0 1)) (k2 . 3))"},
		{lexer.Racket, "(k ?v)", "(k)", "#hasheq((k . (1)))", "#hasheq((k . ()))"},
		{lexer.Racket, "(k . ?v)", "(k 0 . ?v)", "#hash((k . 1))", "#hash((k . (0 . 1)))"},
		{lexer.Racket, "(k . ?v)", "(k ?v) (j . ?v)", "#hash((k . 1))", "#hash((k . (1)) (j . 1))"},
		{lexer.Racket, "(table ?e)", "#hash(?e)", "(table (a 1) #| c |#)", "#hash((a . (1)) #| c |#)"},
		{lexer.Racket, "(table ?e ...)", "#hash(?e ...)", "(table (a 1) (b . 2))", "#hash((a . (1)) (b . 2))"},
	})
}

func TestRewriteDeletesAndSplices(t *testing.T) {
	checkRewrites(t, []rewriteCase{
		{lexer.Elisp, "(log . _)", "", "(log 0)\n(f (log) a\n   (log) (log)\n   b\n   (log))\n", "(f a\n   b)\n"},
		{lexer.Elisp, "(log . _)", " ", "(f  (log ; in\n 1)\n  (log) ; beside\n  b)", "(f  ; in\n  ; beside\n  b)"},
		{lexer.Scheme, "a", "", "(a b . c) (a) a", "(b . c) ()"},
		{lexer.Scheme, "(both ?a ?b)", "(one ?a) (two ?b)", "((both 1 (both 2 3)) . x)", "((one 1) (two (one 2) (two 3)) . x)"},
		{lexer.Scheme, "(both ?a ?b)", "?a\n?b", "(f (both 1 2))", "(f 1\n   2)"},
		{lexer.Scheme, "(begin ?x ...)", "?x ...", "(f (begin a (begin) (g (begin) (begin b c))) (begin (begin)))", "(f a (g b c))"},
		{lexer.Elisp, "(progn ?x ...)", "?x ...", "(progn\n  ;; a\n  (a\n   1)\n\n  (b)) ; b\n", ";; a\n(a\n 1)\n\n(b) ; b\n"},
		{lexer.Clojure, "(log)", "", "(let [a 1] (log) [(log)])", "(let [a 1] [])"},
		{lexer.Clojure, ":b", ":a 1 :b", "{:b 2}", "{:a 1 :b 2}"},

		{lexer.Clojure, "(log)", "", "{:a (log) :b (log)}", "error: 1:5: this cannot be deleted: the items around it come in twos, and would be out of step"},
		{lexer.Clojure, "x", "y z", "{:a x :b x}", "error: 1:5: this cannot be replaced by 2 data: the items around it come in twos, and would be out of step"},
		{lexer.Clojure, "(log)", "", "(let [a (log) b (log)])", "error: 1:9: this cannot be deleted: the items around it come in twos, and would be out of step"},
		{lexer.Clojure, "(log)", "", "#?(:clj (log))", "error: 1:9: this cannot be deleted: the items around it come in twos, and would be out of step"},
		{lexer.Clojure, "(log)", "", "#(cond a (log))", "error: 1:10: this cannot be deleted: the items around it come in twos, and would be out of step"},
		{lexer.Scheme, "x", "", "('x y)", "error: 1:3: this cannot be deleted: the mark `'` takes it as one datum"},
		{lexer.Scheme, "x", "", "(x x . y)", "error: 1:4: this cannot be deleted: the dot beside it needs one datum on each side"},
		{lexer.Scheme, "x", "y z", "(a . x)", "error: 1:6: this cannot be replaced by 2 data: the dot beside it needs one datum on each side"},
		{lexer.Scheme, "(q ?x)", "'?x 0", "(q (q 1))", "error: 1:4: this cannot be replaced by 2 data: the mark `'` takes it as one datum"},
	})
}

func TestRewriteAddsNothingUnreadable(t *testing.T) {
	const refused = ": replacing this would give text that cannot be read as "
	checkRewrites(t, []rewriteCase{
		{lexer.Clojure, ":a", ":b", "[:a {:a 1 :b 2} :a]", "error: 1:6" + refused + "clojure"},
		{lexer.Clojure, "(partial ?f)", "#(?f %)", "(partial g) #(map (partial f) %)", "error: 1:19" + refused + "clojure"},
		{lexer.Clojure, "{?k ?v}", "{?k ?v ?v}", "", "error: <template>:1:8: this key of a map has no value"},
		{lexer.Clojure, "(m ?x ...)", "{?x ...}", "(m) (m 1)", "error: 1:5" + refused + "clojure"},
		{lexer.Racket, "(k . ?v)", "?v", "#hash((k . 1))", "error: 1:7" + refused + "racket"},
		{lexer.KiCad, "x", "\"a\nb\"", "(f x)", "error: 1:4" + refused + "kicad"},
		{lexer.Clojure, "1", "2", "{:a 1 :a 3}", "{:a 2 :a 3}"},
	})
}

func TestRewriteFuncAsksAboutEachOfEqualMatches(t *testing.T) {
	answers := []bool{true, false, true, true, false, true}
	got := edited(lexer.Scheme, "(f (f 1)) (f (f 1)) (f 2) (f 2)", func(e editor) error {
		count, err := e.RewriteFunc("(f ?x)", "(g ?x)", func(ast.Sexpr) (yes bool) {
			yes, answers = answers[0], answers[1:]
			return yes
		})
		if count != 4 {
			t.Errorf("%d matches were replaced, want 4", count)
		}
		return err
	})
	if want := "(g (f 1)) (g (g 1)) (f 2) (g 2)"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestRewriteCode(t *testing.T) {
	var steps []string
	got := edited(lexer.Clojure, "(f '(f 1) (f (f 2))) (case (f 3) (f 4) 5) (-> x (f 6) (f) f (g (f 7)) (f 8 9))", func(e editor) error {
		_, passed, err := e.RewriteCode("(f ?x)", "(h ?x)")
		for _, step := range passed {
			steps = append(steps, step.String())
		}
		return err
	})
	if want := "(f '(f 1) (h (h 2))) (case (h 3) (f 4) 5) (-> x (f 6) (f) f (g (h 7)) (f 8 9))"; got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
	if got, want := strings.Join(steps, " "), "(f 6) (f) f"; got != want {
		t.Errorf("the steps are %s, want %s", got, want)
	}
}

func TestRewriteFindsEntriesInAnyOrder(t *testing.T) {
	const src = "{:x 0\n ;; the b\n :b 2 ; two\n :a 1 ; one\n :z 9}"
	const both = "{?p ... :a ?a ?q ... :b ?b ?r ...}"
	checkRewrites(t, []rewriteCase{
		{lexer.Clojure, both, both, src, src},
		{lexer.Clojure, both, "{?p ... :c ?a ?q ... :b ?b ?r ...}", src, strings.Replace(src, ":a", ":c", 1)},
		{lexer.Clojure, "{:a _ ?r ...}", "{:a 90 ?r ...}", src, strings.Replace(src, ":a 1", ":a 90", 1)},
		{lexer.Clojure, "{:a ?a :b ?b}", "(P. ?a ?b)", "{:b 2, :a 1} {:b 2 :a 1 :c 3} {:b :a 1 2}", "(P. 1 2) {:b 2 :a 1 :c 3} {:b :a 1 2}"},
		{lexer.Clojure, "{:a ?a :b ?b}", "{:c ?a :d ?b}", "{:b ^:m x, :a {:b 3 :a 4}}", "{:d ^:m x, :c {:d 3 :c 4}}"},
		{lexer.Clojure, "{:a ?v :b ?v}", "?v", "{:b 1 :a 1} {:b 2 :a 1}", "1 {:b 2 :a 1}"},
		{lexer.Clojure, "#{1 ?r ...}", "#{?r ...}", "#{3 1 2} #{3}", "#{3 2} #{3}"},
	})
}
