package main

import (
	"errors"
	"fmt"
	"iter"
	"slices"
	"strconv"
	"strings"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/matching"
	"github.com/sexprc/sexprc/internal/render"
	"github.com/sexprc/sexprc/internal/search"
	"github.com/sexprc/sexprc/lower"
)

func init() {
	register("grep", "Find data by their shape.", &grepCommand{})
}

type grepCommand struct {
	Pattern string `arg:"" help:"An s-expression: _ matches anything, ?x matches anything and names it, ?x:symbol matches only a symbol, and ... repeats the item before it."`
	folderFlags
	codeFlag
	Print  []string `short:"p" help:"Print only what this variable matched. Repeat the flag for several, separated by tabs." placeholder:"VAR" sep:"none" xor:"output"`
	Raw    bool     `short:"r" help:"With --print, print a string without its quotes and escapes."`
	Count  bool     `short:"c" help:"Print only the number of matches in each file." xor:"output"`
	Format string   `help:"Output format: text, or json with one line for each match." enum:"text,json" default:"text"`
}

func (*grepCommand) Help() string {
	return `A pattern may also hold ?x:/regexp/, (p . rest), (?:has p) for any depth, (?:not p), (?:and p q) and (?:or p q). It is read in the dialect of each file.

The exit status is 0 if something matches, 1 if nothing does, and 2 after any error.

Examples:

	sexprc grep '(if ?test #t #f)' src/
	sexprc grep --code '(old-name . _)' src/
	sexprc grep --print=name '(define (?name:/^test-/ . _) . _)' src/
	sexprc grep '(?:and (defun . _) (?:has (message . _)))' init.el
	sexprc grep -p key -p value --raw '(property ?key ?value _ ...)' Device.kicad_sym`
}

// Validate is called by kong.
func (c *grepCommand) Validate() error {
	switch {
	case c.Format == "json" && (len(c.Print) > 0 || c.Count):
		return errors.New("--format=json cannot be used with --print or --count")
	case c.Raw && len(c.Print) == 0:
		return errors.New("--raw needs --print")
	}
	return c.validate()
}

func (c *grepCommand) Run(flags *readFlags, out *console) error {
	for i, name := range c.Print {
		c.Print[i] = strings.TrimPrefix(name, "?")
	}
	patterns, err := newQuery(flags, out, c.compile)
	if err != nil {
		return err
	}
	remarkOnSlips(patterns.first, out)
	err = c.each(flags, out, func(in input, out *console) error {
		if pattern, err := patterns.in(in); err == nil && in.Foreign == "" {
			return c.search(pattern, in, out)
		}
		return nil
	})
	c.remark(out)
	if patterns.finish(out); out.status != exitOK {
		out.raise(exitTrouble)
	} else if !out.found && err == nil {
		out.raise(exitNegative)
	}
	return err
}

func (c *grepCommand) compile(opts []grammar.Option) (*matching.Pattern, error) {
	pattern, err := search.Compile(c.Pattern, opts)
	if err != nil {
		return nil, err
	}
	for _, name := range c.Print {
		if pattern.Depth(name) < 0 {
			return nil, fmt.Errorf("--print: the pattern has no variable ?%s", name)
		}
	}
	return pattern, nil
}

// search handles one input.
func (c *grepCommand) search(pattern *matching.Pattern, in input, out *console) error {
	in.warnOfRival(out)
	w, count := render.NewWriter(out.stdout, render.Options{Compact: true}), 0
	for datum, err := range lower.Stream(in.prompt(w.Flush), append(in.Options, grammar.WithReuse())...) {
		if err != nil {
			out.fail(err)
		}
		for match := range c.matches(pattern, datum, out) {
			found, bindings := match.Datum, match.Bindings
			switch count++; {
			case c.Count:
			case c.Format == "json":
				bound := slices.DeleteFunc(pattern.Variables(), func(name string) bool { return bindings.Get(name) == nil })
				w.Report().Match(found, bound, bindings.Get)
			case len(c.Print) > 0:
				w.Line(c.show(bindings))
			default:
				w.Line(found.Span().String() + ": " + search.OneLine(found))
			}
		}
		if w.Err() != nil {
			break
		}
	}
	if c.Count && in.several {
		w.Line(out.nameOf(in) + ":" + strconv.Itoa(count))
	} else if c.Count {
		w.Line(strconv.Itoa(count))
	}
	out.found = out.found || count > 0
	return w.Flush()
}

// matches yields those in a top-level datum, as --code has it.
func (c *grepCommand) matches(pattern *matching.Pattern, datum ast.Sexpr, out *console) iter.Seq[*matching.Match] {
	return func(yield func(*matching.Match) bool) {
		var survey matching.Survey
		if c.Code {
			survey = pattern.Survey(datum)
			c.listSteps(survey.Steps, out)
		}
		surveyed := c.Code
		for match := range pattern.All(datum) {
			if !surveyed {
				surveyed = true
				c.notCode.Add(int64(len(pattern.Survey(datum).Aside)))
			}
			if !survey.Aside[match.Datum] && !yield(match) {
				return
			}
		}
	}
}

func (c *grepCommand) show(bindings matching.Bindings) string {
	columns := make([]string, len(c.Print))
	for i, name := range c.Print {
		bound := bindings.Get(name)
		if s, ok := bound.(*ast.String); ok && c.Raw {
			columns[i] = s.Value
		} else if bound != nil {
			columns[i] = search.Value(bound)
		}
	}
	return strings.Join(columns, "\t")
}
