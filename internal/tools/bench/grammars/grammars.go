// Package grammars holds an importer's grammars, with their generated parsers,
// for the benchmarks beside them.
package grammars

import "github.com/sexprc/sexprc/grammar"

//go:generate go run github.com/sexprc/sexprc/cmd/sexprgen --type=Program,Config

// A language of let, lambda and if, whose expressions know where they are.
type (
	// A Program is any number of expressions.
	Program struct {
		Body []*Expr `parser:"@@*"`
	}
	// An Expr has one of its alternatives set.
	Expr struct {
		grammar.Node
		Number *float64 `parser:"  @Number"`
		Text   *string  `parser:"| @String"`
		Name   string   `parser:"| @Symbol"`
		Let    *Let     `parser:"| @@"`
		Lambda *Lambda  `parser:"| @@"`
		If     *If      `parser:"| @@"`
		Call   []*Expr  `parser:"| '(' @@+ ')'"`
	}
	// Let is (let (binding ...) body ...).
	Let struct {
		Bindings []*Binding `parser:"'(' 'let' '(' @@* ')'"`
		Body     []*Expr    `parser:"@@+ ')'"`
	}
	// A Binding is (name value).
	Binding struct {
		Name  string `parser:"'(' @Symbol"`
		Value *Expr  `parser:"@@ ')'"`
	}
	// Lambda is (lambda (name ...) body ...).
	Lambda struct {
		Names []string `parser:"'(' 'lambda' '(' @Symbol* ')'"`
		Body  []*Expr  `parser:"@@+ ')'"`
	}
	// If is (if test then else).
	If struct {
		Test *Expr `parser:"'(' 'if' @@"`
		Then *Expr `parser:"@@"`
		Else *Expr `parser:"@@ ')'"`
	}
)

// A format of records, which codec and patterns can read too.
type (
	// A Config is any number of servers.
	Config struct {
		Servers []Server `parser:"@@*" sexpr:"server"`
	}
	// A Server is (server "web" (port 80) (weight 0.5) (tags a b)).
	Server struct {
		Name   string   `parser:"'(' 'server' @String"          sexpr:",arg"`
		Port   int      `parser:"'(' 'port' @Number ')'"        sexpr:"port"`
		Weight float64  `parser:"'(' 'weight' @Number ')'"      sexpr:"weight"`
		Tags   []string `parser:"'(' 'tags' @Symbol* ')' ')'"   sexpr:"tags"`
	}
)
