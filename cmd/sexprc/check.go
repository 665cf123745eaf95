package main

import (
	"github.com/sexprc/sexprc/cmd/sexprc/internal/lang"
	"github.com/sexprc/sexprc/cmd/sexprc/internal/render"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/lower"
)

func init() {
	register("check", "Read the input in full, and print only its mistakes.", &checkCommand{})
}

type checkCommand struct {
	folderFlags
	Lang   lang.Language `help:"Language to lower to: ${enum}." enum:"sexpr,${languages}" default:"sexpr"`
	Format string        `help:"Diagnostics as text, on standard error, or as json, a line each on standard output." enum:"text,json" default:"text"`
	engineFlag
}

func (*checkCommand) Help() string {
	return `The exit status is 0 if there is no mistake, 1 if there is, and 2 if a file cannot be read.

Examples:

	sexprc check --dialect=scheme src/
	sexprc check --lang=l2 homework.l2
	sexprc check --format=json -e '(define (f x)'`
}

// Validate is called by kong.
func (c *checkCommand) Validate() error { return c.validate() }

func (c *checkCommand) Run(flags *readFlags, out *console) error {
	return c.each(flags, out, func(in input, out *console) error {
		w := render.NewWriter(out.stdout, render.Options{Compact: true})
		data := lower.Stream(in.prompt(w.Flush), append(in.options, c.option(), grammar.WithReuse())...)
		for _, err := range lang.Then(data, c.Lang.Lower, flags.MaxErrors) {
			if err == nil {
				continue
			}
			if d := diagnosticIn(err); d != nil && c.Format == "json" {
				w.Diagnostic(d)
				out.raise(exitNegative)
			} else {
				out.fail(err)
			}
		}
		return w.Flush()
	})
}
