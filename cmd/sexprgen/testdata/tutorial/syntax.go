package calc

import "github.com/sexprc/sexprc/grammar"

//go:generate go run github.com/sexprc/sexprc/cmd/sexprgen --type=Program

type Program struct {
	Exprs []*Expr `parser:"@@*"`
}

type Expr struct {
	grammar.Node
	Number *float64 `parser:"  @Number"`
	Name   string   `parser:"| @Symbol"`
	Let    *Let     `parser:"| @@"`
	Apply  *Apply   `parser:"| @@"`
}

type Let struct {
	Name  string `parser:"'(' 'let' @Symbol"`
	Value *Expr  `parser:"@@"`
	Body  *Expr  `parser:"@@ ')'"`
}

type Apply struct {
	Op    string `parser:"'(' @( '+' | '*' )"`
	Left  *Expr  `parser:"@@"`
	Right *Expr  `parser:"@@ ')'"`
}

var parser = grammar.MustBuild[Program]()
