package main

import (
	"errors"
	"fmt"
	"io"
	"slices"

	"github.com/sexprc/sexprc/format"
	replacer "github.com/sexprc/sexprc/internal/format"
	"github.com/sexprc/sexprc/internal/reader/source"
)

func init() {
	register("fmt", "Lay files out, keeping comments and spellings.", &fmtCommand{})
}

type fmtCommand struct {
	folderFlags
	Write bool `short:"w" help:"Replace each file, and print nothing." xor:"mode"`
	Check bool `help:"List the files that would change, and exit with 1 if there are any." xor:"mode"`
	Width int  `help:"Break lines that are longer than this." default:"${width}"`
}

func (*fmtCommand) Help() string {
	return `Only white space changes. Your line breaks between items stay. A file with mistakes is left as it is.

Examples:

	sexprc fmt --width=20 -e '(define (square x) (* x x))'
	sexprc fmt --dialect=scheme -w src/
	sexprc fmt --dialect=scheme --check src/`
}

// Validate is called by kong.
func (c *fmtCommand) Validate() error {
	const widest = 10_000
	switch {
	case c.Write && (len(c.Paths) == 0 || slices.Contains(c.Paths, "-")):
		return errors.New("-w needs files to replace")
	case c.Width < 1 || c.Width > widest:
		return fmt.Errorf("--width must be from 1 to %d", widest)
	}
	return c.validate()
}

func (c *fmtCommand) Run(flags *readFlags, out *console) error {
	return c.each(flags, out, func(in input, out *console) error {
		src, err := source.ReadAll(in.Reader)
		var formatted string
		if err == nil {
			formatted, err = format.Source(src, append(slices.Clip(in.options), format.WithWidth(c.Width))...)
		}
		changed := formatted != src
		if err == nil && c.Write && changed {
			err = replacer.Replace(in.name, formatted)
		}
		switch {
		case err != nil:
			out.fail(err)
			return nil
		case c.Check && changed:
			out.raise(exitNegative)
			_, err = fmt.Fprintln(out.stdout, in.name)
		case !c.Check && !c.Write:
			_, err = io.WriteString(out.stdout, formatted)
		}
		return err
	})
}
