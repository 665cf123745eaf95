package ast_test

import (
	"fmt"
	"log"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/lexer"
	"github.com/sexprc/sexprc/lower"
)

func Example() {
	datum, err := lower.ReadSexpr(`(size 640 "wide")`)
	if err != nil {
		log.Fatal(err)
	}
	for item := range ast.Items(datum) {
		fmt.Println(ast.AsInt(item))
	}
	// Output:
	// 0 1:2: expected an integer, found the symbol `size`
	// 640 <nil>
	// 0 1:11: expected an integer, found the string `"wide"`
}

func ExamplePrint() {
	datum := ast.List(&ast.Symbol{Name: "Two Words"}, &ast.Float{Value: 1})
	fmt.Println(ast.Print(datum, lexer.Scheme))
	_, err := ast.Print(datum, lexer.Extended)
	fmt.Println(err)
	// Output:
	// (|Two Words| 1.0) <nil>
	// the extended dialect cannot spell the symbol `|Two Words|`
}

func ExampleWalk() {
	datum, err := lower.ReadSexpr("(a (b . c))")
	if err != nil {
		log.Fatal(err)
	}
	ast.Walk(datum, func(x ast.Sexpr) bool {
		fmt.Println(x.Span(), x)
		return true
	})
	// Output:
	// 1:1 (a (b . c))
	// 1:2 a
	// 1:4 (b . c)
	// 1:5 b
	// 1:9 c
}
