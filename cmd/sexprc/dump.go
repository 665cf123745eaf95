package main

import (
	"errors"
	"fmt"
	"io"

	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/choose"
	"github.com/sexprc/sexprc/internal/course/lang"
	"github.com/sexprc/sexprc/internal/render"
)

func init() {
	register("dump", "Print the tokens, parse tree or AST of the input.", &dumpCommand{})
}

type dumpCommand struct {
	inputFlags
	Lang      lang.Language  `help:"Read the input as a program in this language, or as plain data with sexpr: ${enum}." enum:"sexpr,${languages}" default:"sexpr"`
	Stage     string         `help:"Stage of reading to show: ${enum}." enum:"tokens,parse,ast" default:"ast"`
	Format    render.Format  `help:"Output format: ${enum}." enum:"${formats}" default:"repr"`
	Rewrite   []lang.Rewrite `help:"Rewrites of l1, l2 or l3 to apply, in order: ${enum}." enum:"if-to-cond,cond-to-if,let-to-app" placeholder:"NAME"`
	One       bool           `help:"Refuse input that is not exactly one datum."`
	Positions bool           `help:"Show where each node is in the source."`
	Compact   bool           `help:"Print each value on one line."`
	Plain     bool           `help:"Print JSON without tags, for jq: maps as objects, lists as arrays."`
	Result    bool           `help:"Wrap each JSON value in Ok and each error in Failure, as the L1 to L3 course does."`
	engineFlag
}

func (*dumpCommand) Help() string {
	return `Examples:

	sexprc dump -e '#{x}=(a . #{x})'
	sexprc dump --format=json --plain deps.edn | jq '.deps | keys'
	sexprc dump --stage=tokens --format=tree program.scm
	sexprc dump --lang=l1 --format=json -e '(L1 (define x 5) (+ x 6))'
	sexprc dump --lang=l3 --rewrite=let-to-app --format=sexpr -e '(let ((a 1)) a)'
	sexprc dump --format=svg -e '(a (b) . c)' > pairs.svg`
}

// Validate is called by kong.
func (c *dumpCommand) Validate() error {
	_, hasRewrites := c.Lang.Level()
	switch {
	case len(c.Rewrite) > 0 && !hasRewrites:
		return errors.New("--rewrite needs --lang=l1, l2 or l3")
	case c.Stage != "ast" && (len(c.Rewrite) > 0 || c.One):
		return errors.New("--rewrite and --one need --stage=ast")
	case c.Plain && c.Format != render.JSON:
		return errors.New("--plain needs --format=json")
	case c.Plain && (c.Stage != "ast" || c.Lang != lang.Sexpr || c.Positions || c.Result):
		return errors.New("--plain prints only the values of data, so it takes no --stage, --lang, --positions or --result")
	case c.Result && c.Format != render.JSON:
		return errors.New("--result needs --format=json")
	case c.Positions && (c.Format == render.Sexpr || c.Format == render.Ctor):
		return errors.New("--positions needs --format=repr, json, tree, dot or svg")
	case c.Compact && (c.Format == render.Tree || c.Format == render.Dot || c.Format == render.SVG):
		return errors.New("--compact needs --format=repr or json")
	}
	return c.validate()
}

func (c *dumpCommand) Run(flags *readFlags, out *console) error {
	w := render.NewWriter(out.stdout, render.Options{
		Format: c.Format, Scala: c.Lang == lang.SchemeMinus, Positions: c.Positions, Compact: c.Compact, Plain: c.Plain, Result: c.Result,
	})
	// Without --lang even a program is dumped as data, in the dialect of its name.
	c.request = choose.Request{Language: c.Lang, One: c.One, Options: []grammar.Option{c.option()}}
	written := false
	err := c.each(flags, out, func(in input, out *console) error {
		if c.Lang == lang.Sexpr {
			in.warnOfRival(out)
		}
		w.Dialect = in.Dialect
		for node, err := range c.nodes(in, in.prompt(w.Flush)) {
			if err == nil {
				written, err = true, w.Write(node)
			}
			if err != nil {
				if c.Result {
					w.Report().Failure(err)
				}
				_ = w.Flush() // what came before the error is shown before it
				out.fail(err)
			}
			if w.Err() != nil {
				break
			}
		}
		return w.Flush()
	})
	if err != nil || (!written && out.status != exitOK) {
		return err // and no empty picture
	}
	if w.IsCut() {
		out.say(fmt.Sprintf("the drawing is cut short after %d boxes", render.DefaultBoxes))
	}
	return w.Close()
}

// nodes returns what to print of r, which reads the input.
func (c *dumpCommand) nodes(in input, r io.Reader) lang.Nodes {
	options := in.Options
	if lang.OfFile(in.name) == "" {
		options = in.AsData() // elsewhere, --lang speaks only of the last stage
	}
	switch {
	case in.Foreign != "":
		return func(yield func(lang.Node, error) bool) { yield(nil, in.Refusal()) }
	case c.Stage == "tokens":
		return lang.Tokens(r, options...)
	case c.Stage == "parse":
		return lang.Forms(r, options...)
	}
	return c.rewritten(in.Nodes(r))
}

func (c *dumpCommand) rewritten(nodes lang.Nodes) lang.Nodes {
	return func(yield func(lang.Node, error) bool) {
		for node, err := range nodes {
			if err == nil {
				node, err = c.Lang.Rewrite(node, c.Rewrite)
			}
			if !yield(node, err) {
				return
			}
		}
	}
}
