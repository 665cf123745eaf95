package main

import (
	"io"

	"github.com/sexprc/sexprc/grammar"
)

func init() {
	register("grammar", "Print the grammar as EBNF.", &grammarCommand{})
}

type grammarCommand struct{}

func (*grammarCommand) Help() string {
	return `All dialects share it, and differ in their tokens, which are the names in angle brackets.

Examples:

	sexprc grammar`
}

func (*grammarCommand) Run(out *console) error {
	_, err := io.WriteString(out.stdout, grammar.EBNF())
	return err
}
