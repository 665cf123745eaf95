package lower_test

import (
	"fmt"
	"log"
	"strings"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/lexer"
	"github.com/sexprc/sexprc/lower"
)

func ExampleReadSexpr() {
	datum, err := lower.ReadSexpr(`(server "web" #;old 80)`)
	if err != nil {
		log.Fatal(err)
	}
	for item := range ast.Items(datum) {
		fmt.Printf("%v %T %v\n", item.Span(), item, item)
	}
	// Output:
	// 1:2 *ast.Symbol server
	// 1:9 *ast.String "web"
	// 1:21 *ast.Int 80
}

func ExampleStream() {
	file := strings.NewReader("[Good 1/2]\n(bad . )\n#(good again)")
	for datum, err := range lower.Stream(file, grammar.WithDialect(lexer.Scheme), grammar.WithFilename("in.scm")) {
		fmt.Println(datum, err)
	}
	// Output:
	// (Good 1/2) <nil>
	// <nil> in.scm:2:8: expected a datum after `.`, found `)`
	// #(good again) <nil>
}

func ExampleIfToCond() {
	datum, err := lower.ReadSexpr("(if a 1 2)")
	if err != nil {
		log.Fatal(err)
	}
	node, err := lower.L1(datum)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(lower.IfToCond(node).Sexpr())
	// Output: (cond (a 1) (else 2))
}
