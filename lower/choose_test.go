package lower_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/sexprc/sexprc/lexer"
	"github.com/sexprc/sexprc/lower"
)

func ExampleChooseDialect() {
	fmt.Println(lower.ChooseDialect("init.el", ""))
	fmt.Println(lower.ChooseDialect("homework.scm", "(let ((x 1)) x)"))
	fmt.Println(lower.ChooseDialect("homework.scm", "(let ([x 1]) x)"))
	// Output:
	// elisp
	// extended
	// scheme
}

func TestChooseDialect(t *testing.T) {
	for _, c := range []struct {
		name, src string
		want      lexer.Dialect
	}{
		{"notes.txt", "#lang racket\n[a]", lexer.Extended},
		{"a.el/board.KICAD_PCB", "", lexer.KiCad},
		{"board.kicad_pro", "", lexer.Extended},
		{"src/dune", "", lexer.Dune},
		{"a.sls", "", lexer.Scheme},
		{"a.scm", "", lexer.Extended},
		{"a.scm", "(f #{a b}#)", lexer.Guile},
		{"a.lisp", "(mapcar #'car x)", lexer.CommonLisp},
		{"a.sexp", "(a [b)", lexer.Sexplib},
		{"a.scm", strings.Repeat("(a)\n", 50_000) + "[a]", lexer.Scheme},

		{"a.ss", ";; A module.\n#lang racket\n(a)", lexer.Racket},
		{"a.scm", "#!r6rs\n(a)", lexer.Scheme},
		{"a.scm", "\xFF\xFE#\x00!\x00r\x006\x00r\x00s\x00", lexer.Scheme},
		{"a.scm", "(a)\n(use-modules (b))", lexer.Guile},
		{"a.scm", "#!/bin/guile -s\n!#\n(define-module(a))", lexer.Guile},
		{"a.scm", "(library (a) #{b c}#)", lexer.Guile},
		{"a.lisp", "(IN-PACKAGE a)", lexer.CommonLisp},
		{"a.scm", "(library-of a) '(library a) (b\n(library c)) \"\n(library d)\" ; (library e)", lexer.Extended},
		{"a.sexp", "(library (name a))", lexer.Extended},

		{"a.scm", "(a))", lexer.Extended},
		{"a.scm", "; a comment\r(let ([x 1])\r x\r", lexer.Scheme},
		{"a.lisp", "; a comment\r(f\r", lexer.Extended},
		{".emacs", "", lexer.Elisp},
		{".sexprc", "", lexer.Scheme},
		{"a.scm", "(let ([x 1]) x)\n(f", lexer.Scheme},
		{"a.scm", strings.Repeat("[a]\n[b]\n(c #%%)\n)\n", 200), lexer.Scheme},
	} {
		if got := lower.ChooseDialect(c.name, c.src); got != c.want {
			t.Errorf("%s holding %.60q: got %v, want %v", c.name, c.src, got, c.want)
		}
	}
}
