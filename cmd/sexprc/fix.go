package main

import (
	"fmt"

	"github.com/sexprc/sexprc/internal/advice"
	"github.com/sexprc/sexprc/internal/inspect"
)

func init() {
	register("fix", "Mend lost and surplus brackets and quotes, and lookalike characters.", &fixCommand{})
}

type fixCommand struct {
	rewriteFlags
	languageFlag
	Guess bool `help:"Apply the fixes that are not sure too, and list them on standard error."`
}

func (*fixCommand) Help() string {
	return `Nothing else changes. Unless the result is well formed, the file is left as it is, its mistakes are shown, and the exit status is 1.

Examples:

	sexprc fix -e '(define (f x) (+ x 1)'
	sexprc fix --guess --diff homework.l3
	sexprc fix -w src/`
}

// Validate is called by kong.
func (c *fixCommand) Validate() error { return c.validate() }

func (c *fixCommand) Run(flags *readFlags, out *console) error {
	return c.rewrite(flags, out, whole(func(src string, in input, out *console) (string, error) {
		if in.wellFormed {
			return src, nil
		}
		report, err := inspect.Text(src, c.request(in))
		if err != nil {
			return "", err
		}
		// What is a mistake only in the wrong dialect must not be mended.
		if len(report.Unread) > 0 && advice.Misfit(in.trial(), report.Unread[0]) != nil {
			return "", report.Unread
		}
		mended, err := report.Fix(c.Guess)
		if err != nil {
			return "", err
		}
		for _, d := range mended.Guesses {
			out.say(fmt.Sprintf("%v: a guess: %s", d.Fix.Span, inspect.Describe(d.Fix)))
		}
		return mended.Text, nil
	}))
}
