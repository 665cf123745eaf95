package mend_test

import (
	"errors"
	"fmt"

	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/lexer"
	"github.com/sexprc/sexprc/mend"
)

func ExampleCheck() {
	err := mend.Check("(define (f x) (car y))", grammar.WithFilename("homework.l3"), mend.WithLint())
	var found lexer.Diagnostics
	if errors.As(err, &found) {
		fmt.Println(found[0].Code, found[0].Warning)
	}
	// Output: unbound-name true
}

func ExampleFix() {
	fmt.Println(mend.Fix("(defn f [x]\n  (inc x)\n\n(f 1)", grammar.WithFilename("core.clj")))
	// Output:
	// (defn f [x]
	//   (inc x))
	//
	// (f 1) <nil>
}

func ExampleWithGuesses() {
	const src = "(foo (bar a b c)"
	_, err := mend.Fix(src)
	fmt.Println(err != nil)
	fmt.Println(mend.Fix(src, mend.WithGuesses()))
	// Output:
	// true
	// (foo (bar a b c)) <nil>
}
