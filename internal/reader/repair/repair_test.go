package repair_test

import (
	"errors"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strings"
	"testing"
	"testing/iotest"

	"pgregory.net/rapid"

	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/reader/repair"
	"github.com/sexprc/sexprc/internal/reader/source"
	"github.com/sexprc/sexprc/internal/tools/arbitrary"
	"github.com/sexprc/sexprc/lexer"
	"github.com/sexprc/sexprc/lower"
	"github.com/sexprc/sexprc/report"
)

func mistakesIn(src string, d lexer.Dialect) (found lexer.Diagnostics) {
	_, err := lower.ReadSexprs(src, grammar.WithDialect(d))
	errors.As(err, &found)
	return found
}

func applied(src string, fix *lexer.Fix) string {
	return src[:fix.Span.Start().Offset] + fix.Insert + src[fix.Span.End().Offset:]
}

// versions takes apart a text in which «x» was lost and ‹x› is too much.
func versions(marked string) (broken, want string) {
	without := func(open, end string) string {
		before, rest, found := strings.Cut(marked, open)
		if _, after, _ := strings.Cut(rest, end); found {
			before += after
		}
		return strings.NewReplacer("«", "", "»", "", "‹", "", "›", "").Replace(before)
	}
	return without("«", "»"), without("‹", "›")
}

func TestFirstFix(t *testing.T) {
	const sure, guess = true, false
	for _, c := range []struct {
		name    string
		dialect lexer.Dialect
		marked  string
		sure    bool
	}{
		{"by indentation", lexer.Scheme, "(define (f x)\n  (let ((y (* x x))«)»\n    (+ y 1)))", sure},
		{"by the table", lexer.Scheme, "(define (z n) (if (null? n«)» 1 (car n)))", sure},
		{"by other uses", lexer.Scheme, strings.Repeat("(show (pick a b) c)\n", 6) + "(show (pick x y«)» z)", sure},
		{"by nothing much", lexer.Scheme, "(foo (bar a b c)«)»", guess},
		{"surplus inside", lexer.Scheme, "(define (f x) (cons (car x)‹)› (cdr x)))", sure},
		{"an opener", lexer.Scheme, "(define (z n) (if «(»= n 0) 1 2))", sure},
		{"the first opener", lexer.Scheme, "(a)\n«(»define (f x)\n  (g x))", sure},
		{"an opener after a quote", lexer.Scheme, "(define (f x) (cons x '«(»)))", sure},
		{"an opener inside squares", lexer.Racket, "(let ([a «(»car x)])\n  a)", sure},
		{"a surplus opener", lexer.Scheme, "(define (f x)\n  ‹(›(let ((a 1))\n    (cond ((g a) 1)\n          (else 2))))", sure},
		{"in an unindented module", lexer.Scheme, "(library (a)\n(define (f)\n  (g))‹)›\n(define (h)\n  (i))\n)", guess},
		{"after a feature", lexer.CommonLisp, "#+a\n(defun f (x«)»\n  (g x))", sure},
		{"a brace", lexer.Clojure, "(defn f [x]\n  (let [y {:a x«}»]\n    y))", sure},
		{"a square opener", lexer.Clojure, "(defn f «[»x]\n  x)", sure},
		{"a binding", lexer.Elisp, "(defun f (x)\n  (let ((a (car x)«)» (b 2))\n    (+ a b)))", sure},
		{"a record", lexer.KiCad, "(pad\n\t(at 1 2«)»\n\t(size 3 4)\n)", sure},
		{"in an unindented problem", lexer.PDDL, "(define (problem p)\n(:domain d)\n(:objects a b)\n(:init\n(on a b«)»\n(clear a)\n)\n(:goal (on b a))\n)\n", sure},
		{"before more facts", lexer.PDDL, "(define (problem p)\n(:init\n(on a b)‹)›\n(clear a)\n)\n(:goal (on b a))\n)\n", sure},
		{"before a section", lexer.PDDL, "(define (problem p«)» (:domain d)\n  (:init (on a b)))\n", sure},
		{"an immediate", lexer.WAT, "(func (call $f (i32.const 2«)» (i32.const 3)))", sure},
		{"a quote that the next word makes up for", lexer.KiCad, "(sch\n  (paper \"A4«\"»)\n  (sheets\n    (path \"/\" (page \"1\"))\n  )\n)\n", sure},
		{"far back in a module", lexer.PDDL, "(define (domain d)\n(:predicates (p ?x)‹)›\n  (q ?x))\n" + strings.Repeat("(:action a :effect (p ?x)) ;"+strings.Repeat("-", 500)+"\n", 150) + ")\n", sure},
		{"after commands", lexer.SMT, "(assert\n" + strings.Repeat("(let ((a (f b)))\n", 70) + "a\n" + strings.Repeat(")", 71) + "\n(check-sat)\n" + strings.Repeat("(get-value (a))\n", 9) + "(get-value (b))‹)›\n", sure},
		{"a sort", lexer.SMT, "(declare-fun f (Int«)» Int)\n(check-sat)", sure},
		{"after a here string", lexer.Racket, "(f #<<E\na\nE«\n)»", guess},
		{"a quote before a variable", lexer.Scheme, "(define (f item)\n  (g item item)\n  (error \"no such thing:«\"» item))", guess},
		{"a quote after some lines", lexer.Elisp, "(defun f (x)\n  \"Frob X.\nThen return it.«\"»\n  (g x \"a\"))", sure},
		{"a quote before a comment's", lexer.Scheme, "(begin\n  (display \"one«\"»)\n  (display \";; two\"))\n", sure},
		{"curly quotes", lexer.Extended, "(say ‹“a b”›«\"a b\"»)", sure},
		{"one curly quote", lexer.Scheme, "(say \"hi‹”›«\"»)", sure},
		{"a dash", lexer.Extended, "(‹–›«-» 1)", sure},
		{"a Cyrillic letter", lexer.Extended, "(c‹а›«a»r x)", sure},
		{"an invisible character", lexer.Extended, "(a‹\u200b›b)", sure},
		{"one of two single quotes", lexer.Extended, "(f ‹‘›«'»a’ b)", guess},
		{"the wrong kind of list", lexer.Scheme, "(a (b‹]›«)» c)", sure},
		{"a list or a vector", lexer.Clojure, "(a (b‹]›«)» c)", guess},
	} {
		broken, want := versions(c.marked)
		found := mistakesIn(broken, c.dialect)
		if len(found) == 0 || found[0].Fix == nil {
			t.Errorf("%s: no fix in %v", c.name, found)
			continue
		}
		fix := found[0].Fix
		if got := applied(broken, fix); got != want || fix.Sure != c.sure {
			t.Errorf("%s: got %q, sure: %v", c.name, got, fix.Sure)
		}
		if text := report.Text(found[0]); strings.Contains(text, "a guess") == fix.Sure {
			t.Errorf("%s: sure is %v, but it says\n%s", c.name, fix.Sure, text)
		}
	}
}

func TestManyLostClosers(t *testing.T) {
	want := strings.Repeat("(define (f x)\n  (let ((a (g x))\n        (b (h x)))\n    (if (p a)\n        (q b)\n        (r (s b)))))\n\n", 3)
	got := regexp.MustCompile(`\)+\n`).ReplaceAllString(want, "\n")
	for _, d := range slices.Backward(slices.SortedFunc(slices.Values(mistakesIn(got, lexer.Scheme)), func(a, b *lexer.Diagnostic) int {
		return a.Fix.Span.Start().Offset - b.Fix.Span.Start().Offset
	})) {
		got = applied(got, d.Fix)
	}
	if got != want {
		t.Errorf("got\n%s", got)
	}
}

func TestLossesInManyFormsAreEachSure(t *testing.T) {
	found := mistakesIn(strings.Repeat("(define (f x)\n  (let ((y (* x x))\n    (+ y 1)))\n", 9), lexer.Scheme)
	if len(found) != 9 || slices.ContainsFunc(found, func(d *lexer.Diagnostic) bool { return !d.Fix.Sure }) {
		t.Errorf("got %s", report.Text(found))
	}
}

func TestSoundStringsAreNotBlamed(t *testing.T) {
	found := mistakesIn(" ( ( a ({\"s ;(\" a\na} 1e3 a ()) a a)) a", lexer.Clojure)
	if len(found) != 1 || strings.Contains(found[0].Message, "string") {
		t.Errorf("got %v, want the odd key alone", found)
	}
}

func TestAlternativesMendToo(t *testing.T) {
	for _, broken := range []string{"(foo (bar a b c)", "(foo a b c))"} {
		d := mistakesIn(broken, lexer.Scheme)[0]
		seen := map[string]bool{applied(broken, d.Fix): true}
		for _, other := range d.Alternatives {
			text := applied(broken, other.Fix)
			if seen[text] || other.Fix.Sure || mistakesIn(text, lexer.Scheme) != nil {
				t.Errorf("%q: the alternative %q is a repeat, sure or malformed", broken, text)
			}
			seen[text] = true
		}
		if len(seen) < 3 {
			t.Errorf("%q: got only %v", broken, seen)
		}
	}
}

// The text before a stray bracket has left the window, and is recalled.
func TestFixInAStream(t *testing.T) {
	for _, forms := range []int{0, 3000, 5455, 20_000} {
		broken, want := versions(strings.Repeat("(define (g) (f 1 2 3))\r\n", forms) + "(define (f x)\r\n  (if (null? x)‹)›\r\n      1\r\n      2))\r\n")
		for _, r := range []io.Reader{iotest.HalfReader(strings.NewReader(broken)), iotest.OneByteReader(strings.NewReader(broken))} {
			var got string
			for _, err := range lower.Stream(r, grammar.WithReuse()) {
				if d := (*lexer.Diagnostic)(nil); errors.As(err, &d) {
					got += fmt.Sprint(d.Fix.Span, applied(broken, d.Fix) == want)
				}
			}
			if place := fmt.Sprintf("%d:16 true", forms+2); got != place {
				t.Errorf("after %d forms: got %q, want %q", forms, got, place)
			}
		}
	}
}

func TestFixInAVastForm(t *testing.T) {
	records := strings.Repeat("\t(pad\n\t\t(at 1 2)\n\t\t(size 3 4)\n\t)\n", 6000)
	for _, mistake := range []string{"(at 1 2«)»", "(at 1 2)‹)›", "«(»at 1 2)"} {
		broken, want := versions("(board\n" + records + "\t(pad\n\t\t" + mistake + "\n\t\t(size 3 4)\n\t)\n" + records + ")\n")
		if found := mistakesIn(broken, lexer.KiCad); len(found) != 1 || found[0].Fix == nil || applied(broken, found[0].Fix) != want {
			t.Errorf("%s: got %s", mistake, report.Text(found))
		}
	}
}

func TestFixesOfABracketBalance(t *testing.T) {
	arbitrary.EachDialect(t, func(t *rapid.T, d lexer.Dialect) {
		src := "(a " + arbitrary.Source(t, d) + "\n)"
		if mistakesIn(src, d) != nil {
			return // it has what only a file's top level may
		}
		found := mistakesIn(src[:len(src)-1], d)
		if len(found) != 1 || found[0].Fix == nil {
			t.Fatalf("%q without its last bracket: got %v", src, found)
		}
		for _, left := range mistakesIn(applied(src[:len(src)-1], found[0].Fix), d) {
			if strings.Contains(left.Message, "close") {
				t.Fatalf("%q without its last bracket: the fix leaves %v", src, left)
			}
		}
	})
}

func TestLint(t *testing.T) {
	for _, marked := range []string{
		"(define (f a b)\n  (+ (* a a)‹)›\n     (* b b)«)»)",
		"(define (f x)\n  (let ((y (* x x))«)»\n    (+ y 1))‹)›)",
		"(define (f x)\n  (g x)«)»\n\n(define (h)\n  (i)‹)›)",
		"(define (f x)\n  (g x)‹)›\n  (h x)«)»",
		// These are as they should be.
		"(library (a)\n(define (f)\n  (g))\n(define (h)\n  (i))\n)",
		"(define table '(\n  (a 1)\n  (b 2)))",
		"(if (a)\n    (b)\n  (c))",
	} {
		src, want := versions(marked)
		warnings := slices.Collect(repair.Misplaced(source.Whole(src, config.New(grammar.WithDialect(lexer.Scheme)))))
		got := src
		for _, d := range warnings {
			if got = applied(src, d.Fix); !d.Warning || d.Fix.Sure {
				t.Errorf("%q: %v is no warning, or is sure", src, d)
			}
		}
		if strings.Join(strings.Fields(got), " ") != strings.Join(strings.Fields(want), " ") || len(warnings) > 1 {
			t.Errorf("%q: got %q from %v", src, got, warnings)
		}
	}
}

func TestLintTakesAnyValidText(t *testing.T) {
	arbitrary.EachDialect(t, func(t *rapid.T, d lexer.Dialect) {
		src := arbitrary.Source(t, d)
		for warning := range repair.Misplaced(source.Whole(src, config.New(grammar.WithDialect(d)))) {
			if moved := applied(src, warning.Fix); moved == src || strings.Count(moved, ")") != strings.Count(src, ")") {
				t.Fatalf("%q: the fix gives %q", src, moved)
			}
		}
	})
}

func TestNoFixMakesAMismatch(t *testing.T) {
	broken := "(a  [a a \"two\nlines\" a\n    1e3\n    a] \n"
	if found := mistakesIn(broken, lexer.Scheme); len(found) != 1 || mistakesIn(applied(broken, found[0].Fix), lexer.Scheme) != nil {
		t.Errorf("got %s", report.Text(found))
	}
}
