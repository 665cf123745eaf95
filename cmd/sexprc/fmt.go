package main

import (
	"cmp"
	"fmt"

	"github.com/sexprc/sexprc/cmd/sexprc/internal/batch"
	"github.com/sexprc/sexprc/format"
	"github.com/sexprc/sexprc/internal/settings"
)

func init() {
	register("fmt", "Format files, keeping comments and spellings.", &fmtCommand{})
}

type fmtCommand struct {
	rewriteFlags
	Width *int `help:"Break lines that are longer than this; 0 means never. The default comes from .sexprc, or else is 240. If no expression spans several lines, it is 80." placeholder:"N"`
}

func (*fmtCommand) Help() string {
	return `Only white space changes. Your line breaks are kept. A file with mistakes is left as it is.

Examples:

	sexprc fmt --width=20 -e '(define (square x) (* x x))'
	sexprc fmt -w src/
	sexprc fmt --check --diff --all --exclude=vendor .
	sexprc fmt --stdin-name=src/core.clj < buffer`
}

// Validate is called by kong.
func (c *fmtCommand) Validate() error {
	if c.Width != nil && (*c.Width < 0 || *c.Width > settings.Widest) {
		return fmt.Errorf("--width must be from 0 to %d", settings.Widest)
	}
	return c.validate()
}

func (c *fmtCommand) Run(flags *readFlags, out *console) error {
	if c.Width != nil {
		c.request.Options = append(c.request.Options, format.WithWidth(cmp.Or(*c.Width, format.Unlimited)))
	}
	return c.rewrite(flags, out, func(result *batch.Spool, in input, _ *console) error {
		if err := format.Stream(result, in.Reader, in.Options...); err != nil {
			return err
		}
		return in.ConfirmLayout(result.Text())
	})
}
