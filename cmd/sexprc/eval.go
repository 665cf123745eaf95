package main

import (
	"cmp"
	"context"
	"io"
	"iter"

	"github.com/sexprc/sexprc/internal/choose"
	"github.com/sexprc/sexprc/internal/course/lang"
	"github.com/sexprc/sexprc/internal/course/machine"
	"github.com/sexprc/sexprc/internal/reader/source"
)

func init() {
	register("eval", "Print the value of a program.", &evalCommand{})
}

type evalCommand struct {
	inputFlags
	Lang   lang.Language `help:"Language of the program: l1, l2, l3, scheme-- or arith. By default it comes from a header such as (L3 ...) or the file's suffix, or else is l3." enum:",${languages}" default:"" placeholder:"NAME"`
	Trace  bool          `help:"Show each call and its result."`
	Format string        `help:"Output format: text, or json with one line for each file, giving its value or error." enum:"text,json" default:"text"`
	evalFlags
}

func (*evalCommand) Help() string {
	return `Each file runs separately, and only if all of it is well formed.

Examples:

	sexprc eval -e '(L1 (define x 5) (+ x 6))'
	sexprc eval --lang=scheme-- -e '(def (double n) (* n 2) (double 21))'
	sexprc eval --trace homework.l3
	sexprc eval --format=json --max-steps=1000000 submissions/*.l3`
}

// Validate is called by kong.
func (c *evalCommand) Validate() error {
	return cmp.Or(c.validate(), c.limits().Validate())
}

func (c *evalCommand) Run(flags *readFlags, out *console) error {
	c.request = choose.Request{Language: c.Lang, Default: lang.L3}
	if c.Format == "json" {
		return c.grade(flags, out)
	}
	return c.each(flags, out, func(in input, out *console) error {
		programs, mistakes := c.read(in)
		for _, err := range mistakes {
			out.fail(err)
		}
		if len(mistakes) > 0 {
			return nil
		}
		for outcome := range c.outcomes(programs, out.stdout) {
			if err := outcome.Print(out.stdout); diagnosticIn(err) != nil {
				out.fail(err)
			} else if err != nil {
				return err
			}
		}
		return nil
	})
}

// read returns the programs of an input, or what keeps them from running.
func (c *evalCommand) read(in input) (*lang.Source, []error) {
	text, err := source.ReadAll(in.Reader)
	if err = cmp.Or(err, in.Refusal()); err != nil {
		return nil, []error{err}
	}
	programs := in.Programs(text)
	return programs, machine.Obstacles(programs, in.name)
}

func (c *evalCommand) outcomes(programs *lang.Source, out io.Writer) iter.Seq[machine.Outcome] {
	var trace machine.Trace
	if c.Trace {
		trace = machine.TraceTo(out)
	}
	return machine.Run(context.Background(), programs, c.limits(), trace)
}
