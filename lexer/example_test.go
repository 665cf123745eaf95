package lexer_test

import (
	"errors"
	"fmt"
	"log"

	plexer "github.com/alecthomas/participle/v2/lexer"

	"github.com/sexprc/sexprc/format"
	"github.com/sexprc/sexprc/grammar"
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

func ExampleDefine() {
	slashes, err := lexer.Define(lexer.Definition{
		Name:  "scheme with slashes",
		Base:  lexer.Scheme,
		Marks: []string{"#L"},
		Rules: []plexer.Rule{{Name: "LineComment", Pattern: `//[^\n]*`}},
	})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(lower.ReadSexpr("(map #L(+ _ 1) // add one\n  xs)", grammar.WithDialect(slashes)))
	// Output: (map #L(+ _ 1) xs) <nil>
}

// A Specctra DSN file, the input of an autorouter, names its own quote, and has
// no comments and no escapes.
func ExampleDefine_specctra() {
	dsn, err := lexer.Define(lexer.Definition{
		Name: "dsn",
		Base: lexer.Plain,
		Rules: []plexer.Rule{
			{Name: "Verbatim", Pattern: `string_quote[ \t]{1,8}"`},
			{Name: "String", Pattern: `"[^"]*"`},
			{Name: "Symbol", Pattern: `;[^\s()"]*`},
		},
	})
	if err != nil {
		log.Fatal(err)
	}
	const board = `(pcb "C:\new\board.dsn"
(parser
(string_quote ")
(host_cad "KiCad's Pcbnew"))
(network (net "Net-(R1-Pad1)" (pins R1-1 D1-2))))`
	formatted, err := format.Source(board, grammar.WithDialect(dsn))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Print(formatted)
	// Output:
	// (pcb "C:\new\board.dsn"
	//   (parser
	//     (string_quote ")
	//     (host_cad "KiCad's Pcbnew"))
	//   (network (net "Net-(R1-Pad1)" (pins R1-1 D1-2))))
}
