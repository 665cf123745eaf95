package format_test

import (
	"cmp"
	"strings"
	"testing"

	"github.com/sexprc/sexprc/format"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/lexer"
)

func TestOnlyTextThatNobodyLaidOutBreaksAt80(t *testing.T) {
	call := func(columns int) string { return "(f" + strings.Repeat(" (g 1234)", columns/9) + ")\n" }
	const laidOut = "(a\n b)\n"
	for name, c := range map[string]struct {
		src    string
		width  int
		breaks bool
	}{
		"one datum a line":           {"; c\n(a)\n\n" + call(100), 0, true},
		"a string of two lines":      {"(a \"b\nc\")\n" + call(100), 0, true},
		"laid out above":             {laidOut + call(235), 0, false},
		"laid out below":             {call(100) + strings.Repeat("\n(a)\n", 20_000) + laidOut, 0, false},
		"laid out after a long time": {strings.Repeat("(a 12345678)\n", 40_000) + laidOut + call(100), 0, false},
		"two data on a line":         {laidOut + "(a) (b)\n", 0, false},
		"past 240":                   {laidOut + call(250), 0, true},
		"a named width":              {laidOut + call(100), 80, true},
		"no width":                   {"(a) " + call(100_000), format.Unlimited, false},
	} {
		if got, err := format.Source(c.src, format.WithWidth(c.width)); err != nil || (got != c.src) != c.breaks {
			t.Errorf("%s: changed is %v, %v", name, got != c.src, err)
		}
	}
}

func TestTheFileIsFollowedWhereThereIsNoOneRule(t *testing.T) {
	table := "(define (problem p)\n(:domain d)\n(:init\n" + strings.Repeat("(on a b)\n", 20) + ")\n)\n"
	for _, c := range []struct {
		dialect   lexer.Dialect
		src, want string // want is empty if it is src
	}{
		{lexer.WAT, "(module\n    (func\n        (loop $l (block $b\n            nop\n        ))\n    )\n)\n", ""},
		{lexer.WAT, "(module\n    (func\n        a\n      b\n        c)\n  (func\nd))\n", "(module\n    (func\n        a\n        b\n        c)\n    (func\n        d))\n"},
		{lexer.WAT, "(module\n    (func\n        (f\n            a)\n            b))\n", "(module\n    (func\n        (f\n            a)\n        b))\n"},
		{lexer.WAT, "(func\n\tblock\n  nop\n\tend\n )\n\n(func\nnop)\n", "(func\n\tblock\n\t\tnop\n\tend\n)\n\n(func\n\tnop)\n"},
		{lexer.WAT, "(func\n  block\n  block\n  a\n  end\n  end)\n", ""},
		{lexer.WAT, "(func\n  block\n  block\n  a\n  end\n    b\n    c\n  end\n  (block\n  (loop\n    d)))\n", ""},
		{lexer.WAT, "(module\n(func\n  a)\n(func\n  b))\n", ""},
		{lexer.WAT, "(module\n(func\na)\n(func\nb))\n", "(module\n  (func\n    a)\n  (func\n    b))\n"},
		{lexer.WAT, "(is  (f (a)\n        (b))\n        (c))\n", "(is (f (a)\n       (b))\n       (c))\n"},
		{lexer.SMT, "(assert\n    (forall ((x Int))\n        (and (p x)\n           (q x))\n    )\n)\n", "(assert\n    (forall ((x Int))\n        (and (p x)\n             (q x))\n    )\n)\n"},
		{lexer.SMT, "(assert (let ((a 1))\n" + strings.Repeat("(let ((a a))\n", 8) + "a\n))))))))))\n", ""},
		{lexer.Plain, "(a\n   (b (c\n      1))\n  (d))\n", "(a\n   (b (c\n      1))\n   (d))\n"},
		{lexer.PDDL, "(define (domain d)\n  (:action a\n   :effect (and (p)\n                (q)\n           (r))))\n", "(define (domain d)\n  (:action a\n   :effect (and (p)\n                (q)\n                (r))))\n"},
		{lexer.PDDL, "(define (problem p)\n(:init\n\t(a)\n\t(b)\n)\n(:goal (c)))\n", ""},
		{lexer.PDDL, "(define (problem p)\n(:init\n(a)\n)\n)\n", "(define (problem p)\n  (:init\n    (a)\n  )\n)\n"},
		{lexer.PDDL, table, ""},
		{
			lexer.PDDL, "(:action sail :parameters (?from ?to) :precondition (at ?from) :effect (and (at ?to) (not (at ?from))))",
			"(:action sail\n  :parameters (?from ?to)\n  :precondition (at ?from)\n  :effect (and (at ?to) (not (at ?from))))\n",
		},
		{lexer.PDDL, "(define\n  (domain d)\n  (:action a :effect    (p)))\n", ""},
		{lexer.Fennel, "(fn f [a\nb]\n(if a\n(g\n{: a\n:b 1})\n(each [k v (pairs b)]\n(print k\nv))))\n", "(fn f [a\n       b]\n  (if a\n      (g\n        {: a\n         :b 1})\n      (each [k v (pairs b)]\n        (print k\n               v))))\n"},
		{lexer.Fennel, ";; fnlfmt: skip\n( a\nb )\n( c )\n", ";; fnlfmt: skip\n( a\nb )\n(c)\n"},
		{lexer.Elisp, "(cl-defun f ( &key a\nb)\n  '( :a 1\n     :b 2))\n", "(cl-defun f ( &key a\n              b)\n  '( :a 1\n     :b 2))\n"},
		{lexer.Elisp, "( when ( f a)\n  ( g a\n b ))\n", "(when (f a)\n  (g a\n     b))\n"},
		{lexer.Clojure, "(defn f\n  ([a]\n     (g   a [ 1])))\n", "(defn f\n  ([a]\n     (g   a [1])))\n"},
		{lexer.Clojure, "(def m\n {" + strings.Repeat(":a 1\n  ", 250) + ":b 2})\n", ""},
	} {
		got, err := format.Source(c.src, grammar.WithDialect(c.dialect))
		if want := cmp.Or(c.want, c.src); got != want {
			t.Errorf("%v: %q became\n%s%v; want\n%s", c.dialect, c.src, got, err, want)
		}
	}
}

func TestAScriptsHeaderStays(t *testing.T) {
	const shell = "#!/bin/sh\n#_(\n\n   #_DEPS is the same as deps.edn \n   DEPS='\n   {:deps   {}}\n   '\n\nexec clojure $OPTS  -Sdeps \"$DEPS\" \"$0\" \"$@\"\n\n )\n"
	for _, c := range []struct {
		dialect lexer.Dialect
		header  string
	}{
		{lexer.Clojure, shell},
		{lexer.Clojure, "#!/bin/sh\n\"exec\" \"bb\" \"$0\" \"$@\"\n"},
		{lexer.Elisp, "#!/bin/sh\n\":\"; exec emacs --script \"$0\"\n"},
		{lexer.Clojure, "#!/usr/bin/env bash\n\n;; c \n#_(\nexec bb  \"$0\"\n)\n#_(\nexit\n)\n"},
		{lexer.Clojure, "#!/bin/sh\n#_ true;  exec clojure \"$0\" \n"},
	} {
		if got, err := format.Source(c.header+"( f )\n", grammar.WithDialect(c.dialect), format.WithWidth(10)); got != c.header+"(f)\n" {
			t.Errorf("%q became %q, %v", c.header, got, err)
		}
	}
}
