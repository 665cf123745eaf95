package mend_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/mend"
)

// repeated numbers the copies of a text, in which «» marks a lost closer.
func repeated(text string, times int) (all string) {
	for i := range times {
		all += strings.ReplaceAll(text, "N", fmt.Sprint(i))
	}
	return all
}

func TestEveryDefinitionLacksItsLastBracket(t *testing.T) {
	// No single one of these is sure: the last operand may as well be inside the call.
	const tall, short = "(define (fN x)\n  (gN (hN x) y z)«»\n\n", "(define vN (gN a b c)«»\n"
	const sloppy = "(define (fN x)\n  (gN (hN (iN x\n      y)) z)«»\n"
	for _, c := range []struct{ name, file, marked string }{
		{"a few", "a.scm", repeated(tall, 6)},
		{"more than are shown", "a.scm", repeated(short, 22)},
		{"more than may nest", "a.scm", repeated(tall, 150)},
		{"among sound forms", "a.scm", repeated("(f)\n"+tall+"'(g) ; so\n", 20)},
		{"indented badly", "a.scm", repeated(tall+tall+sloppy, 10)},
		{"after features", "a.lisp", repeated("#+sbcl\n(defun fN (x)\n  (g x)«»\n#-sbcl (defun fN (x)\n  x«»\n", 5)},
		{"in a module", "a.sld", "(define-library (a)\n  (begin\n" + repeated("    (define (fN x)\n      (g x)«»\n", 9) + "    (f0 1)))\n"},
		{"but for one", "a.scm", repeated(tall, 30) + "(define (f x)\n  (let ((y (* x x))«»\n    (+ y 1)))\n" + tall},
	} {
		want := strings.ReplaceAll(c.marked, "«»", ")")
		got, err := mend.Fix(strings.ReplaceAll(c.marked, "«»", ""), grammar.WithFilename(c.file), grammar.WithMaxDepth(100))
		if got != want || err != nil {
			t.Errorf("%s: got %v and\n%s", c.name, err, got)
		}
	}
}

func TestLossesInsideAreNoHabit(t *testing.T) {
	marked := repeated("(define (fN x) (if (null? x«» 0 (car x)))\n(define (gN x)\n  (car x)«»\n", 20)
	if got, err := mend.Fix(strings.ReplaceAll(marked, "«»", ""), grammar.WithFilename("a.scm")); got != strings.ReplaceAll(marked, "«»", ")") {
		t.Errorf("got %v and\n%s", err, got)
	}
}

func TestDeepNestingIsNoSeries(t *testing.T) {
	err := mend.Check(strings.Repeat("(a\n", 200)+strings.Repeat(")", 200), grammar.WithMaxDepth(100))
	if err == nil || !strings.Contains(err.Error(), "levels deep") {
		t.Errorf("got %v", err)
	}
}

func TestEffortOfASeriesIsLinear(t *testing.T) {
	spent := func(forms int) int {
		effort := &config.Effort{}
		src := strings.Repeat("(define (f x)\n  (g x)\n", forms)
		if mend.Check(src, grammar.WithMaxErrors(forms), func(c *config.Config) { c.Effort = effort }) == nil {
			t.Fatal("no mistake")
		}
		return (&config.Effort{}).Left(0) - effort.Left(0)
	}
	if few, many := spent(100), spent(1000); few == 0 || many > 11*few {
		t.Errorf("100 forms took %d steps, and 1000 took %d", few, many)
	}
}
