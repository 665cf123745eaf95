package main

import (
	"cmp"
	"errors"
	"fmt"
	"os"

	"github.com/sexprc/sexprc/cmd/sexprc/internal/repl"
	"github.com/sexprc/sexprc/internal/choose"
	"github.com/sexprc/sexprc/internal/course/lang"
	"github.com/sexprc/sexprc/internal/render"
)

func init() {
	register("repl", "Evaluate or dump what you type, line by line.", &replCommand{})
}

type replCommand struct {
	Paths  []string      `arg:"" optional:"" name:"path" predictor:"path" help:"Files to load first."`
	Lang   lang.Language `help:"Language to evaluate: l1, l2, l3, scheme-- or arith; or sexpr to print what is read. The default is l3, unless a file's suffix or a header names another." enum:",sexpr,${languages}" default:"" placeholder:"NAME"`
	Format render.Format `help:"With --lang=sexpr, the output format: repr (the default), json, sexpr, ctor, tree, dot or svg." enum:",${formats}" default:"" placeholder:"NAME"`
	evalFlags
}

func (*replCommand) Help() string {
	return `Definitions are kept until you leave. An unfinished expression continues on the next line. Tab completes a name, Ctrl-C drops what you have typed or stops an evaluation, and Ctrl-D leaves. Type :help for the commands.

Examples:

	sexprc repl
	sexprc repl homework.l3
	sexprc repl --lang=sexpr --format=tree`
}

// Validate is called by kong.
func (c *replCommand) Validate() error {
	if c.Format != "" && c.Lang != lang.Sexpr {
		return errors.New("--format needs --lang=sexpr")
	}
	return c.limits().Validate()
}

func (c *replCommand) Run(flags *readFlags, out *console) error {
	interactive := isTerminal(os.Stdin) && isTerminal(os.Stdout)
	session := repl.NewSession(repl.Config{
		Request: choose.Request{Language: c.Lang, Default: c.language(), Options: flags.options("<repl>")},
		Limits:  c.limits(),
		Format:  cmp.Or(c.Format, render.Repr),
		// Data that are piped in to be dumped may well hold the symbol :quit.
		Commands: interactive || c.Lang != lang.Sexpr,
		Out:      out.stdout,
		Report:   out.fail,
	})
	if interactive {
		_, _ = fmt.Fprintln(out.stdout, session.Banner()) // the prompt will fail too
	}
	for _, path := range c.Paths {
		if err := session.Load(path); err != nil {
			return err
		}
	}
	err := c.converse(session, interactive, flags)
	out.status = exitOK // mistakes along the way are part of a session
	return err
}

func (c *replCommand) converse(session *repl.Session, interactive bool, flags *readFlags) error {
	if interactive {
		terminal := repl.OpenTerminal(string(c.language()), session.Completions)
		return cmp.Or(session.Run(terminal), terminal.Close())
	}
	pipe, err := repl.OpenPipe(os.Stdin, flags.Encoding.Encoding)
	if err != nil {
		return err
	}
	return session.Run(pipe)
}

// language returns the highest level that a file's suffix names, unless the
// user has named one.
func (c *replCommand) language() lang.Language {
	var highest lang.Language
	for _, path := range c.Paths {
		highest = max(highest, cmp.Or(lang.OfFile(path), lang.L3))
	}
	return cmp.Or(c.Lang, highest, lang.L3)
}
