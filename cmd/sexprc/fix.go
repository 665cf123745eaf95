package main

import (
	"fmt"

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
	c.request.Language = c.language()
	return c.rewrite(flags, out, whole(func(src string, in input, out *console) (string, error) {
		mended, err := inspect.Fix(src, in.File, c.Guess)
		if err != nil {
			return "", err
		}
		for _, d := range mended.Guesses {
			out.say(fmt.Sprintf("%v: a guess: %s", d.Fix.Span, inspect.Describe(d.Fix)))
		}
		return mended.Text, nil
	}))
}
