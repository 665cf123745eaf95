package ast_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/lexer"
	"github.com/sexprc/sexprc/lower"
)

func ExampleField() {
	part, _ := lower.ReadSexpr(`(symbol "R" (pin 1 (font (size 2))) (pin 2) :in-bom yes)`)
	for pin := range ast.Fields(part, "pin") {
		fmt.Println(pin, ast.Field(ast.Field(pin, "font"), "size"))
	}
	fmt.Println(ast.Field(part, "in-bom"))
	// Output:
	// (pin 1 (font (size 2))) (size 2)
	// (pin 2) <nil>
	// yes
}

func TestFields(t *testing.T) {
	for _, c := range []struct {
		dialect   lexer.Dialect
		src, want string
	}{
		{lexer.Scheme, `(a (a 1) "a" (b a) (a . 2) #:a 3 #:b (a 4) a)`, "[(a 1) (a . 2) 3 a]"},
		{lexer.Scheme, `((a . 1) ("a" . 2))`, `[(a . 1) ("a" . 2)]`},
		{lexer.Elisp, `(:b :a :a 1)`, "[1]"},
		{lexer.Plain, `(:action (a 1) (b 2) :a 3)`, "[(a 1) 3]"},
		{lexer.Clojure, `{:b :a, :a 1, (a) 2, "a" 3}`, "[1 3]"},
		{lexer.Clojure, `[(a 1)]`, "[(a 1)]"},
		{lexer.Clojure, `a`, "[]"},
		{lexer.Elisp, `(rec :hide :a 1)`, "[1]"},
		{lexer.Elisp, `(rec :hide :a (b c))`, "[(b c)]"},
		{lexer.Elisp, `(rec :a :at 1 :a)`, "[:a :a]"},
		{lexer.Elisp, `(rec :a :red (at 1) :a :blue :at 1)`, "[:red :blue]"},
		{lexer.Clojure, `^:m #:n{:a 1, :_/a 2, "a" 3}`, "[2 3]"},
		{lexer.Clojure, `#{:a :b}`, "[]"},
	} {
		record, err := lower.ReadSexpr(c.src, grammar.WithDialect(c.dialect))
		if got := fmt.Sprint(slices.Collect(ast.Fields(record, "a"))); err != nil || got != c.want {
			t.Errorf("%s: got %s, %v", c.src, got, err)
		}
	}
}
