package main

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/ast/match"
	"github.com/sexprc/sexprc/cmd/sexprc/internal/render"
	"github.com/sexprc/sexprc/cmd/sexprc/internal/search"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/lexer"
	"github.com/sexprc/sexprc/lower"
)

func init() {
	register("grep", "Find data by their shape.", &grepCommand{})
}

type grepCommand struct {
	Pattern string `arg:"" help:"An s-expression: _ matches anything, ?x binds it, ?x:symbol binds one kind, and ... repeats what is before it."`
	folderFlags
	Print  string `short:"p" help:"Print only what this variable is bound to." placeholder:"VAR" xor:"output"`
	Raw    bool   `short:"r" help:"With --print, print a string without its quotes and escapes."`
	Count  bool   `short:"c" help:"Print only the number of matches in each file." xor:"output"`
	Format string `help:"Matches as text, or as json with their bindings; a line each." enum:"text,json" default:"text"`
}

func (*grepCommand) Help() string {
	return `The exit status is 0 if something matches, 1 if nothing does, and 2 after any error.

Examples:

	sexprc grep --dialect=scheme '(if ?test #t #f)' src/
	sexprc grep --dialect=scheme --print=name '(define (?name . _) _ ...)' src/
	sexprc grep --dialect=plain --print=v --raw '(property "Value" ?v _ ...)' Device.kicad_sym`
}

// Validate is called by kong.
func (c *grepCommand) Validate() error {
	switch {
	case c.Format == "json" && (c.Print != "" || c.Count):
		return errors.New("--format=json cannot be used with --print or --count")
	case c.Raw && c.Print == "":
		return errors.New("--raw needs --print")
	}
	return c.validate()
}

func (c *grepCommand) Run(flags *readFlags, out *console) error {
	pattern, err := lower.Pattern(c.Pattern, append(flags.options("<pattern>"), grammar.WithEncoding(nil))...)
	if err != nil {
		out.raise(exitTrouble)
		return err
	}
	if c.Print = strings.TrimPrefix(c.Print, "?"); c.Print != "" && !slices.Contains(pattern.Variables(), c.Print) {
		return fmt.Errorf("--print: the pattern has no variable ?%s", c.Print)
	}
	files := c.files()
	named := len(files) > 1 || (len(files) == 1 && files[0].Path != c.Paths[0])
	err = c.each(flags, out, func(in input, out *console) error {
		return c.search(pattern, flags.Dialect.Dialect(), named, in, out)
	})
	if out.status != exitOK {
		out.raise(exitTrouble)
	} else if !out.found && err == nil {
		out.raise(exitNegative)
	}
	return err
}

// search handles one input. named says that a count needs its file's name.
func (c *grepCommand) search(pattern *match.Pattern, dialect lexer.Dialect, named bool, in input, out *console) error {
	w, count := render.NewWriter(out.stdout, render.Options{Compact: true}), 0
	for datum, err := range lower.Stream(in.prompt(w.Flush), append(in.options, grammar.WithReuse())...) {
		if err != nil {
			out.fail(err)
		}
		for found, bindings := range search.All(pattern, datum) {
			switch count++; {
			case c.Count:
			case c.Format == "json":
				w.Match(found, pattern.Variables(), bindings.Get)
			case c.Print != "":
				w.Line(c.show(bindings.Get(c.Print)))
			default:
				w.Line(found.Span().String() + ": " + search.OneLine(found, dialect))
			}
		}
		if w.Err() != nil {
			break
		}
	}
	if c.Count && named {
		w.Line(in.name + ":" + strconv.Itoa(count))
	} else if c.Count {
		w.Line(strconv.Itoa(count))
	}
	out.found = out.found || count > 0
	return w.Flush()
}

func (c *grepCommand) show(bound ast.Sexpr) string {
	if s, ok := bound.(*ast.String); ok && c.Raw {
		return s.Value
	}
	return bound.String()
}
