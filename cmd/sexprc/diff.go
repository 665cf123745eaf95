package main

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"

	linediff "github.com/rogpeppe/go-internal/diff"

	"github.com/sexprc/sexprc/edit"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/choose"
	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/diff"
	"github.com/sexprc/sexprc/internal/matching"
	"github.com/sexprc/sexprc/internal/reader/source"
	"github.com/sexprc/sexprc/internal/reader/spans"
	"github.com/sexprc/sexprc/internal/render"
	"github.com/sexprc/sexprc/internal/search"
	"github.com/sexprc/sexprc/lexer"
)

func init() {
	register("diff", "Show what changed between two files or folders, by structure.", &diffCommand{})
}

type diffCommand struct {
	Paths          []string `arg:"" name:"path" predictor:"path" help:"The old and the new file or folder; - is standard input. The arguments that git gives a diff driver work too."`
	Ignore         []string `help:"Ignore the data that match this pattern, such as '(uuid _)'." placeholder:"PATTERN" sep:"none"`
	IgnoreComments bool     `help:"Ignore comments."`
	Format         string   `help:"Output format: text, or json with one line for each change." enum:"text,json" default:"text"`
	Color          string   `help:"When to use colour: auto, always or never." enum:"auto,always,never" default:"auto"`
	searchFlags

	style diff.Style
	// report takes the results. It is stdout without the filter for a screen, since they hold colours.
	report io.Writer
}

func (*diffCommand) Help() string {
	return `The exit status is 0 if only layout differs, 1 if data or comments do, and 2 after an error. When git runs it, the status is 0 unless there is an error.

Examples:

	sexprc diff old.el new.el
	sexprc diff --ignore='(uuid _)' v1/ v2/
	GIT_EXTERNAL_DIFF='sexprc diff --' git diff`
}

func (c *diffCommand) Run(flags *readFlags, out *console) error {
	for _, pattern := range c.Ignore {
		compile := func(opts []grammar.Option) (*matching.Pattern, error) { return search.Compile(pattern, opts) }
		if _, err := newQuery(flags, out, compile); err != nil {
			return err
		}
	}
	forPerson := out.onScreen || os.Getenv("GIT_PAGER_IN_USE") == "true"
	if c.style, c.report = diff.Plain, out.stdout; c.Color == "always" || (c.Color == "auto" && forPerson && wantsColor()) {
		c.style, c.report = diff.Colored, os.Stdout
	}
	pairs, err := c.pairs(flags)
	if err != nil {
		return err
	}
	for _, p := range pairs {
		switch differs, err := c.compare(p, flags, out); {
		case errors.As(err, new(outputError)):
			return err
		case err != nil:
			out.fail(err)
			out.raise(exitTrouble)
		case differs && !p.forGit:
			out.raise(exitNegative)
		}
	}
	return nil
}

type outputError struct{ error }

func (e outputError) Unwrap() error { return e.error }

func (c *diffCommand) print(text string) error {
	if _, err := io.WriteString(c.report, text); err != nil {
		return outputError{err}
	}
	return nil
}

// remark tells of a file as a whole: among the results if they are for a person.
func (c *diffCommand) remark(p filePair, out *console, remark string) error {
	if c.Format == "json" {
		out.say(p.name() + ": " + remark)
		return nil
	}
	return c.print(source.Visible(p.name()+": "+remark) + "\n")
}

func (c *diffCommand) compare(p filePair, flags *readFlags, out *console) (differs bool, err error) {
	before, errOld := p.old.read()
	after, errNew := p.new.read()
	if err := cmp.Or(errOld, errNew); err != nil {
		return false, err
	}
	for _, remark := range p.remarks {
		if err := c.remark(p, out, remark); err != nil {
			return false, err
		}
	}
	if before == after {
		return len(p.remarks) > 0, nil
	}
	old, errOld := c.resolve(p.old, p.new, before, flags)
	next, errNew := c.resolve(p.new, p.old, after, flags)
	if err := cmp.Or(errOld, errNew); err != nil {
		return false, err
	}
	result, err := diff.CompareFiles(before, after, old, next)
	if err == nil {
		for _, pattern := range result.Unread {
			out.say(fmt.Sprintf("%s: its dialect cannot read the pattern %s, which ignores nothing there", p.name(), source.Quote(pattern)))
		}
	}
	switch why := diagnosticIn(err); {
	case p.link:
		return true, c.byLines(p, before, after, "it is a link", out)
	case err != nil && why == nil:
		return false, err
	case p.forGit && !c.isKnown(p, flags) && (err != nil || result.HasLooseWords()):
		// Git may hand over every file, and in Python or prose layout is not just that.
		return true, c.byLines(p, before, after, "its name and text are of no dialect", out)
	case err != nil:
		return true, c.byLines(p, before, after, fmt.Sprintf("it does not read (line %d: %s)", why.Span.Start().Line, why.Message), out)
	case len(result.Changes) == 0 && p.forGit && len(p.remarks) == 0:
		return false, c.remark(p, out, "only layout differs, or what is ignored")
	case len(result.Changes) == 0:
		return len(p.remarks) > 0, nil
	case c.Format == "json":
		return true, c.printJSON(result.Changes, out)
	}
	return true, c.print(result.Text(p.name(), c.style))
}

// isKnown reports whether a flag, the settings or a name say that the file is ours.
func (*diffCommand) isKnown(p filePair, flags *readFlags) bool {
	return flags.Dialect != nil || p.old.hasDialect(flags) || p.new.hasDialect(flags)
}

func (v revision) hasDialect(flags *readFlags) bool {
	found, err := flags.settings.For(v.name)
	_, set := found.Dialect(v.name)
	return err != nil || set || choose.ByName(v.name) != nil
}

// resolve goes by the other version's name if this one's says nothing, as a pipe's does.
func (c *diffCommand) resolve(v, other revision, text string, flags *readFlags) (*choose.File, error) {
	name := v.name
	if !v.hasDialect(flags) {
		name = other.name
	}
	found, err := flags.settings.For(name)
	if err != nil {
		return nil, err
	}
	options := append(flags.options(name), func(c *config.Config) { c.Unrepaired = true })
	if c.IgnoreComments {
		options = append(options, edit.WithIgnoreComments())
	}
	for _, pattern := range c.Ignore {
		options = append(options, edit.WithIgnorePattern(pattern))
	}
	return choose.Request{Options: options, Settings: found}.ResolveString(text).With(grammar.WithFilename(v.name)), nil
}

func (c *diffCommand) printJSON(changes []diff.Change, out *console) error {
	w := render.NewWriter(out.stdout, render.Options{Compact: true})
	for _, change := range changes {
		w.Report().Change(change)
	}
	if err := w.Flush(); err != nil {
		return outputError{err}
	}
	return nil
}

// byLines is for a file that does not read. In JSON, it has changed as a whole.
func (c *diffCommand) byLines(p filePair, before, after, why string, out *console) error {
	if strings.Contains(before, "\x00") || strings.Contains(after, "\x00") {
		return c.remark(p, out, "binary files differ")
	}
	if err := c.remark(p, out, "compared by lines, since "+why); err != nil {
		return err
	}
	if c.Format == "json" {
		whole := func(v revision, text string) lexer.Span {
			in := source.Fixed(text, config.New(grammar.WithFilename(v.name)))
			return spans.Between(in.Anchor, 0, len(text))
		}
		return c.printJSON([]diff.Change{{Kind: diff.Replace, Old: whole(p.old, before), New: whole(p.new, after)}}, out)
	}
	_, patch, _ := strings.Cut(string(linediff.Diff(p.old.name, []byte(before), p.new.name, []byte(after))), "\n")
	return c.print(c.style.Patch(patch))
}
