package lexer_test

import (
	"errors"
	"fmt"

	"github.com/sexprc/sexprc/lexer"
	"github.com/sexprc/sexprc/lower"
)

func ExampleDiagnostic() {
	_, err := lower.ReadSexpr("(define (f x)\n  (+ x 1)")
	var d *lexer.Diagnostic
	if errors.As(err, &d) {
		fmt.Println(d.Span.Start().Line, d.Message, d.Incomplete)
		fmt.Println("insert", d.Fix.Insert, "at", d.Fix.Span)
	}
	// Output:
	// 1 this `(` is never closed true
	// insert ) at 2:10
}

func ExampleDialect_Rules() {
	for _, rule := range lexer.Plain.Rules()["Root"][:4] {
		fmt.Println(rule.Name, rule.Pattern)
	}
	// Output:
	// Whitespace [\t-\r ]+
	// LineComment ;[^\r\n]*
	// LParen \(
	// RParen \)
}
