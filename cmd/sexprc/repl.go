package main

import (
	"cmp"
	"context"
	"errors"
	"io"
	"os"
	"os/signal"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/cmd/sexprc/internal/eval"
	"github.com/sexprc/sexprc/cmd/sexprc/internal/lang"
	"github.com/sexprc/sexprc/cmd/sexprc/internal/render"
	"github.com/sexprc/sexprc/cmd/sexprc/internal/repl"
	"github.com/sexprc/sexprc/grammar"
)

func init() {
	register("repl", "Evaluate or dump what you type, line by line.", &replCommand{})
}

type replCommand struct {
	Lang   lang.Language `help:"Language to evaluate, or sexpr to dump: ${enum}." enum:"sexpr,${languages}" default:"l3"`
	Format render.Format `help:"With --lang=sexpr, the output format: repr (the default), json, sexpr, ctor, tree or dot." enum:",${formats}" default:"" placeholder:"NAME"`
	evalFlags
}

func (*replCommand) Help() string {
	return `Definitions last. An unfinished datum goes on in the next line. Ctrl-C drops what you have typed or stops an evaluation, and Ctrl-D leaves.

Examples:

	sexprc repl
	sexprc repl --lang=sexpr --format=tree`
}

// Validate is called by kong.
func (c *replCommand) Validate() error {
	if c.Format != "" && c.Lang != lang.Sexpr {
		return errors.New("--format needs --lang=sexpr")
	}
	return c.validate()
}

func (c *replCommand) Run(flags *readFlags, out *console) error {
	if isTerminal(os.Stdin) && isTerminal(os.Stdout) {
		terminal := repl.OpenTerminal(string(c.Lang))
		return cmp.Or(c.loop(terminal, flags, out), terminal.Close())
	}
	pipe, err := repl.OpenPipe(os.Stdin, flags.Encoding.Encoding)
	if err != nil {
		return err
	}
	return c.loop(pipe, flags, out)
}

func (c *replCommand) loop(lines repl.Console, flags *readFlags, out *console) error {
	options := append(flags.options("<repl>"), grammar.WithEncoding(nil))
	handle := c.handler(flags, out)
	for {
		data, err := repl.Next(lines, options...)
		for i := 0; err == nil && i < len(data); i++ {
			err = handle(data[i])
		}
		switch {
		case errors.Is(err, io.EOF):
			out.status = exitOK // mistakes along the way are part of a session
			return nil
		case diagnosticIn(err) != nil:
			out.fail(err)
		case err != nil:
			return err
		}
	}
}

func (c *replCommand) handler(flags *readFlags, out *console) func(ast.Sexpr) error {
	if c.Lang == lang.Sexpr {
		w := render.NewWriter(out.stdout, render.Options{Format: cmp.Or(c.Format, render.Repr), Dialect: flags.Dialect.Dialect()})
		return func(x ast.Sexpr) error { return cmp.Or(w.Write(x), w.Flush()) }
	}
	session := eval.NewSession(c.Lang, c.limits())
	return func(x ast.Sexpr) error {
		ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
		defer stop()
		return session.Enter(ctx, x, out.stdout)
	}
}
