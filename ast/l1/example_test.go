package l1_test

import (
	"fmt"
	"log"

	"github.com/sexprc/sexprc/ast/l1"
	"github.com/sexprc/sexprc/lower"
)

func Example() {
	datum, err := lower.ReadSexpr("(define (square x) (* x x))")
	if err != nil {
		log.Fatal(err)
	}
	node, err := lower.L2(datum)
	if err != nil {
		log.Fatal(err)
	}
	if define, ok := node.(*l1.DefineExp); ok {
		fmt.Println(define.Var.Var, "at", define.Var.Span(), "is", define.Val.Sexpr())
	}
	// Output: square at 1:10 is (lambda (x) (* x x))
}
