package main

import (
	"fmt"

	"github.com/sexprc/sexprc/ast/match"
	"github.com/sexprc/sexprc/edit"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/search"
	"github.com/sexprc/sexprc/lower"
)

func init() {
	register("replace", "Rewrite the data that match a pattern, and keep the rest.", &replaceCommand{})
}

type replaceCommand struct {
	Pattern  string `arg:"" help:"What to find, as for grep: _ matches anything, ?x binds it, and ... repeats what is before it."`
	Template string `arg:"" help:"What to put in its place: ?x is what it matched, and ... repeats as in the pattern."`
	rewriteFlags
}

func (*replaceCommand) Help() string {
	return `Bindings keep their text, and what the template leaves as it was keeps its layout. Nested matches are all replaced. No comment is lost: one whose place is gone goes before the new text.

Examples:

	sexprc replace '(if ?test #t #f)' '?test' -e '(list (if (< a b) #t #f))'
	sexprc replace --diff '(old-name . ?args)' '(new-name . ?args)' src/
	sexprc replace -w '(property "Value" "10k" ?rest ...)' '(property "Value" "22k" ?rest ...)' board.kicad_sch`
}

// Validate is called by kong.
func (c *replaceCommand) Validate() error { return c.validate() }

func (c *replaceCommand) Run(flags *readFlags, out *console) error {
	patterns, err := newQuery(flags, out, func(opts []grammar.Option) (*match.Pattern, error) { return lower.Pattern(c.Pattern, opts...) })
	if err != nil {
		return err
	}
	// An empty file shows the mistakes that the template has in itself.
	templates, err := newQuery(flags, out, func(opts []grammar.Option) (string, error) { return c.replace("", opts) })
	if err != nil {
		return err
	}
	defer patterns.finish(out)
	return c.rewrite(flags, out, whole(func(src string, in input, out *console) (string, error) {
		pattern, err := patterns.in(in)
		if err != nil {
			if c.Write || c.Diff || c.Check {
				return src, nil
			}
			return "", nil // a file that is passed over is not printed
		}
		in.warnOfRival(out)
		if _, err := templates.in(in); err != nil {
			return src, refuseIfMatched(src, in, pattern, err)
		}
		return c.replace(src, in.options)
	}))
}

func (c *replaceCommand) replace(src string, opts []grammar.Option) (string, error) {
	doc, err := edit.Parse(src, opts...)
	if err != nil {
		return "", err
	}
	if _, err := doc.Rewrite(c.Pattern, c.Template); err != nil {
		return "", err
	}
	edited, err := doc.Bytes()
	return string(edited), err
}

// refuseIfMatched reports a template that an input's dialect cannot read, unless
// the input has no need of it.
func refuseIfMatched(src string, in input, pattern *match.Pattern, reason error) error {
	data, err := lower.ReadSexprs(src, in.options...)
	for _, datum := range data {
		for range search.All(pattern, datum) {
			return fmt.Errorf("%s is read as %v, which cannot read the template: %s", in.name, in.dialect, reason.Error())
		}
	}
	return err
}
