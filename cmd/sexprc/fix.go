package main

import (
	"fmt"

	"github.com/sexprc/sexprc/internal/inspect"
)

func init() {
	register("fix", "Mend missing or extra brackets and quotes, and lookalike characters.", &fixCommand{})
}

type fixCommand struct {
	rewriteFlags
	languageFlag
	Guess bool `help:"Also apply the fixes that are only guesses, and list them on standard error."`
}

func (*fixCommand) Help() string {
	return `Nothing else changes. If a file cannot be mended completely, it is left as it is, its mistakes are shown, and the exit status is 1.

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
