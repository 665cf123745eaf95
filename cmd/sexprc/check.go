package main

import (
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/choose"
	"github.com/sexprc/sexprc/internal/course/lang"
	"github.com/sexprc/sexprc/internal/inspect"
	"github.com/sexprc/sexprc/internal/reader/source"
	"github.com/sexprc/sexprc/internal/render"
	"github.com/sexprc/sexprc/lower"
)

func init() {
	register("check", "Report the mistakes in files.", &checkCommand{})
}

type checkCommand struct {
	folderFlags
	languageFlag
	Lint   bool   `help:"Also warn about likely mistakes: misplaced brackets, malformed forms, text that the language's own reader would refuse, and unbound names in a course language."`
	Format string `help:"Output format: text, json (one object a line), github (for GitHub Actions) or sarif. Text goes to standard error, and the others to standard output." enum:"text,json,github,sarif" default:"text"`
	engineFlag
}

// languageFlag names the language of input that need not be a program.
type languageFlag struct {
	Lang *lang.Language `help:"Read the input as a program in this language: ${enum}. The default is sexpr, which means plain data, except for files named *.l1, *.l2 or *.l3." enum:"sexpr,${languages}"`
}

// language returns "" if the user named none.
func (f languageFlag) language() lang.Language {
	if f.Lang == nil {
		return ""
	}
	return *f.Lang
}

func (*checkCommand) Help() string {
	return `The exit status is 0 if there are no mistakes or warnings, 1 if there are, and 2 if a file cannot be read.

Examples:

	sexprc check --dialect=scheme src/
	sexprc check --lint homework.l2
	sexprc check --format=github .
	sexprc check --format=json -e '(define (f x)'`
}

// Validate is called by kong.
func (c *checkCommand) Validate() error { return c.validate() }

func (c *checkCommand) Run(flags *readFlags, out *console) error {
	c.request = choose.Request{Language: c.language(), Options: []grammar.Option{c.option()}}
	// A file that is passed over in silence would pass. With --dialect, it would be misread.
	c.All = c.All || flags.Dialect == nil
	out.collecting = c.Format == "github" || c.Format == "sarif"
	err := c.each(flags, out, func(in input, out *console) error {
		w := render.NewWriter(out.stdout, render.Options{Compact: true})
		for _, err := range c.read(in, w.Flush, flags.MaxErrors) {
			if err == nil {
				continue
			}
			if c.Format != "json" || diagnosticIn(err) == nil {
				out.fail(err)
			} else if d := diagnosticIn(out.sift(err)); d != nil {
				w.Report().Diagnostic(d)
				out.raise(exitNegative)
			}
		}
		return w.Flush()
	})
	if err == nil && out.collecting {
		err = out.writeFindings(c.Format)
	}
	return err
}

// read yields the errors of an input. It holds the text whole only for --lint, and
// for a program of the usual size.
func (c *checkCommand) read(in input, flush func() error, maxErrors int) lang.Nodes {
	none := func(func(lang.Node, error) bool) {}
	switch isProgram := in.Language != lang.Sexpr; {
	case in.Foreign != "":
		return none
	case c.Lint || (isProgram && in.IsShort()):
		return inspected(in, c.Lint)
	case isProgram:
		return in.Nodes(in.prompt(flush))
	case in.Clean || (in.pipe == nil && in.IsProven()):
		return none
	}
	return lang.Then(lower.Stream(in.prompt(flush), append(in.Options, grammar.WithReuse())...), lang.Sexpr.Lower, maxErrors)
}

// inspected yields the diagnostics of all of an input.
func inspected(in input, lint bool) lang.Nodes {
	return func(yield func(lang.Node, error) bool) {
		var report *inspect.Report
		src, err := source.ReadAll(in.Reader)
		if err == nil {
			report, err = inspect.Text(src, in.File, lint)
		}
		if err != nil {
			yield(nil, err)
			return
		}
		for _, d := range report.Diagnostics {
			if !yield(nil, d) {
				return
			}
		}
	}
}
