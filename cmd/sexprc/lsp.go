package main

import (
	"os"

	"github.com/sexprc/sexprc/cmd/sexprc/internal/lsp"
)

func init() {
	register("lsp", "Run a language server for an editor.", &lspCommand{})
}

type lspCommand struct {
	languageFlag
	Stdio bool `help:"Has no effect, since the server always uses standard input and output. Some editors pass it."`
}

func (*lspCommand) Help() string {
	return `Your editor starts it. It provides diagnostics, fixes, formatting, an outline, definitions, references, hover, completion and rename.

Examples:

	sexprc lsp
	sexprc lsp --dialect=scheme`
}

func (c *lspCommand) Run(flags *readFlags, out *console) error { //nolint:unparam // kong needs the result
	if isTerminal(os.Stdin) {
		out.say("waiting for an editor's messages on standard input; Ctrl-D ends it")
	}
	if !lsp.Serve(os.Stdin, out.stdout, lsp.Config{Options: flags.options, Language: c.language(), Log: out.stderr}) {
		out.raise(exitNegative)
	}
	return nil
}
