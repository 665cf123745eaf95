package arith_test

import (
	"fmt"
	"log"

	"github.com/sexprc/sexprc/ast/arith"
	"github.com/sexprc/sexprc/lower"
)

func Example() {
	datum, err := lower.ReadSexpr("(- 5 6)")
	if err != nil {
		log.Fatal(err)
	}
	exp, err := lower.Arith(datum)
	if err != nil {
		log.Fatal(err)
	}
	if sum, ok := exp.(*arith.PlusC); ok {
		fmt.Println(sum.L.Sexpr(), "plus", sum.R.Sexpr())
	}
	// Output: 5 plus (* -1 6)
}
