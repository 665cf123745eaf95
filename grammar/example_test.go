package grammar_test

import (
	"fmt"
	"log"
	"strings"

	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/lexer"
	"github.com/sexprc/sexprc/lower"
)

func ExampleParse() {
	file, err := grammar.Parse("example", "(Add #16rFF . rest)")
	if err != nil {
		log.Fatal(err)
	}
	list := file.Items[0].List
	fmt.Println(list.Items[0].Symbol.Text, list.Items[1].Number.Text, list.Dotted.Tail.Pos)
	// Output: Add #16rFF example:1:15
}

// A typed format is struct tags over the tokens of a dialect.
func ExampleBuild_typedFormat() {
	type Server struct {
		Name string `parser:"'(' 'server' @String"`
		Port int    `parser:"'(' 'port' @Number ')' ')'"`
	}
	type Config struct {
		Servers []Server `parser:"@@*"`
	}
	parser := grammar.MustBuild[Config](grammar.WithDialect(lexer.Scheme))

	config, err := parser.Parse("app.conf", `
		(server "web" (port 80)) ; in use
		#;(server "old" (port 8080))`)
	fmt.Println(config.Servers, err)
	// Output: [{web 80}] <nil>
}

// A *grammar.Sexpr takes any datum, which lower.Tree then turns into a value.
func ExampleBuild_embeddedSexpr() {
	type Rule struct {
		Name string         `parser:"'rule' @Symbol '='"`
		Body *grammar.Sexpr `parser:"@@"`
	}
	rule, err := grammar.MustBuild[Rule]().Parse("rules", "rule double = (* 2 'x)")
	if err != nil {
		log.Fatal(err)
	}
	body, err := lower.Tree(rule.Body)
	fmt.Println(rule.Name, body, body.Span(), err)
	// Output: double (* 2 (quote x)) rules:1:15 <nil>
}

// depths is a Reducer whose value for a datum is how deep it nests.
type depths struct {
	stack  []int
	latest int
}

func (d *depths) Reduce(_ *grammar.Sexpr, operands int) {
	below, deepest := len(d.stack)-operands, 0
	for _, depth := range d.stack[below:] {
		deepest = max(deepest, depth+1)
	}
	d.stack = append(d.stack[:below], deepest)
}

func (d *depths) Discard(*grammar.SexprComment) { d.stack = d.stack[:len(d.stack)-1] }

func (d *depths) End() lexer.Diagnostics {
	if len(d.stack) > 0 {
		d.latest, d.stack = d.stack[0], nil
	}
	return nil
}

func ExampleReduce() {
	var d depths
	for span, err := range grammar.Reduce(strings.NewReader("a (b (c) #;(((d))))"), &d) {
		fmt.Println(span.Text(), d.latest, err)
	}
	// Output:
	// a 0 <nil>
	// (b (c) #;(((d)))) 2 <nil>
}

func ExampleTokens() {
	for token, err := range grammar.Tokens(strings.NewReader("(1 1a ; unfinished")) {
		fmt.Println(token.Kind, token.Text, err)
	}
	// Output:
	// LParen ( <nil>
	// Number 1 <nil>
	// Symbol 1a <nil>
	// LineComment ; unfinished <nil>
}

func ExampleWithRecovery() {
	type Server struct {
		Name  string `parser:"'(' 'server' @String"`
		Ports []int  `parser:"( '(' 'port' @Number ')' )* ')'"`
	}
	type Config struct {
		Servers []Server `parser:"@@*"`
	}
	config, err := grammar.MustBuild[Config](grammar.WithRecovery()).Parse("app.conf",
		`(server "web" (prot 80) (port 443)) (server mail) (server "dns" (port 53))`)
	fmt.Println(config.Servers)
	fmt.Println(err)
	// Output:
	// [{web [443]} {dns [53]}]
	// app.conf:1:16: expected `port`, found `prot` (did you mean `port`?)
	// app.conf:1:45: expected a string, found `mail`
}

func ExampleParser_Print() {
	type Server struct {
		Name  string `parser:"'(' 'server' @String"`
		Ports []int  `parser:"( '(' 'port' @Number ')' )+ ')'"`
	}
	parser := grammar.MustBuild[Server]()
	text, _ := parser.Print(&Server{"web", []int{80, 443}})
	fmt.Print(text)
	_, err := parser.Print(&Server{Name: "idle"})
	fmt.Println(err)
	// Output:
	// (server "web" (port 80) (port 443))
	// cannot print Server.Ports: the tags need more elements
}

func ExampleParser_Stream() {
	type Hit struct {
		Path   string `parser:"'(' 'hit' @String"`
		Status int    `parser:"@Number ')'"`
	}
	for hit, err := range grammar.MustBuild[Hit]().Stream(strings.NewReader(`(hit "/" 200) (miss) (hit "/a" 404)`)) {
		fmt.Println(hit, err)
	}
	// Output:
	// &{/ 200} <nil>
	// <nil> 1:16: expected `hit`, found `miss`
	// &{/a 404} <nil>
}
