package eval_test

import (
	"context"
	"errors"
	"fmt"
	"log"
	"time"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/eval"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/lexer"
)

func ExampleSource() {
	ctx := context.Background()
	value, err := eval.Source(ctx, "(define (square x) (* x x)) (list (square 3) 'cm)", eval.WithMaxSteps(1000))
	fmt.Println(value, err)
	// Output: (9 cm) <nil>
}

func ExampleSource_timeout() {
	ctx, cancel := context.WithTimeout(context.Background(), 10*time.Millisecond)
	defer cancel()
	_, err := eval.Source(ctx, "(define (loop) (loop)) (loop)")
	fmt.Println(errors.Is(err, context.DeadlineExceeded))
	// Output: true
}

func ExampleWithLanguage() {
	fmt.Println(eval.Source(context.Background(), "(def (double n) (* n 2) (double 21))", eval.WithLanguage(eval.SchemeMinus)))
	// Output: 42 <nil>
}

func ExampleWithMaxSteps() {
	_, err := eval.Source(context.Background(), "(define (loop) (loop))\n(loop)", eval.WithMaxSteps(1000), grammar.WithFilename("loop.l2"))
	var d *lexer.Diagnostic
	if errors.As(err, &d) {
		fmt.Println(d.Span.Start(), d.Code)
	}
	// Output: loop.l2:1:16 too-many-steps
}

func ExampleValue_Sexpr() {
	value, err := eval.Source(context.Background(), "(list 1 (/ 5 2))")
	if err != nil {
		log.Fatal(err)
	}
	list, err := value.Sexpr()
	if err != nil {
		log.Fatal(err)
	}
	for item := range ast.Items(list) {
		fmt.Println(ast.AsFloat(item))
	}
	// Output:
	// 1 <nil>
	// 2.5 <nil>
}
