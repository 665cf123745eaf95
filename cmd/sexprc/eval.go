package main

import (
	"cmp"
	"context"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/cmd/sexprc/internal/eval"
	"github.com/sexprc/sexprc/cmd/sexprc/internal/lang"
	"github.com/sexprc/sexprc/lexer"
	"github.com/sexprc/sexprc/lower"
)

func init() {
	register("eval", "Print the value of a program.", &evalCommand{})
}

type evalCommand struct {
	inputFlags
	Lang lang.Language `help:"Language of the program: l1, l2, l3, scheme-- or arith. By default what its header says, or else l3." enum:",${languages}" default:"" placeholder:"NAME"`
	evalFlags
}

func (*evalCommand) Help() string {
	return `Each file runs by itself, and only if all of it is well formed.

Examples:

	sexprc eval -e '(L1 (define x 5) (+ x 6))'
	sexprc eval --lang=scheme-- -e '(def (double n) (* n 2) (double 21))'
	sexprc eval --max-steps=1000000 submissions/*.l3`
}

// Validate is called by kong.
func (c *evalCommand) Validate() error {
	return cmp.Or(c.inputFlags.validate(), c.evalFlags.validate())
}

func (c *evalCommand) Run(flags *readFlags, out *console) error {
	return c.each(flags, out, func(in input, out *console) error {
		var programs []eval.Program
		wellFormed := true
		for _, err := range lang.Then(lower.Stream(in.Reader, in.options...), func(x ast.Sexpr) (lang.Node, error) {
			language := cmp.Or(c.Lang, lang.OfHeader(x), lang.L3)
			node, err := language.Lower(x)
			if err == nil {
				programs = eval.Group(programs, language, node)
			}
			return node, err
		}, flags.MaxErrors) {
			if err != nil {
				out.fail(err)
				wellFormed = false
			}
		}
		if wellFormed && len(programs) == 0 {
			out.fail(lexer.Span{}.Errorf("%s: there is no program to evaluate", in.name))
		}
		for i := 0; wellFormed && i < len(programs); i++ {
			if err := programs[i].Run(context.Background(), c.limits(), out.stdout); diagnosticIn(err) != nil {
				out.fail(err)
			} else if err != nil {
				return err
			}
		}
		return nil
	})
}
