package format_test

import (
	"fmt"
	"os"
	"strings"

	"github.com/sexprc/sexprc/format"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/lexer"
	"github.com/sexprc/sexprc/lower"
)

func ExampleSource() {
	text, err := format.Source("(defn area [w h] ; in metres\n(* w   h) )", grammar.WithDialect(lexer.Clojure))
	if err != nil {
		fmt.Println(err)
	}
	fmt.Print(text)
	// Output:
	// (defn area [w h] ; in metres
	//   (* w h))
}

func ExampleDatum() {
	x, _ := lower.ReadSexpr("(define (square x) (* x x))")
	text, err := format.Datum(x, format.WithWidth(20))
	fmt.Println(text, err)
	// Output:
	// (define (square x)
	//   (* x x)) <nil>
}

func ExampleStream() {
	r := strings.NewReader("(library(name a)\n(libraries b c))")
	if err := format.Stream(os.Stdout, r, grammar.WithDialect(lexer.Sexplib)); err != nil {
		fmt.Println(err)
	}
	// Output:
	// (library (name a)
	//  (libraries b c))
}

func ExampleWithIndent() {
	text, _ := format.Source("(repeat 3 times\n(knock))", format.WithIndent("repeat", 2))
	fmt.Print(text)
	// Output:
	// (repeat 3 times
	//   (knock))
}
