package main

import (
	"fmt"

	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/matching"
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
	patterns, err := newQuery(flags, out, func(opts []grammar.Option) (*matching.Pattern, error) { return search.Compile(c.Pattern, opts) })
	if err != nil {
		return err
	}
	replacement := search.Replacement{Pattern: c.Pattern, Template: c.Template}
	// An empty file shows the mistakes that the template has in itself.
	templates, err := newQuery(flags, out, func(opts []grammar.Option) (string, error) { return replacement.In("", opts) })
	if err != nil {
		return err
	}
	defer patterns.finish(out)
	return c.rewrite(flags, out, whole(func(src string, in input, _ *console) (string, error) {
		pattern, err := patterns.in(in)
		if err != nil {
			if err := replacement.Confirm(src, src, in.File); err != nil {
				return "", err
			}
			if c.Write || c.Diff || c.Check {
				return src, nil
			}
			return "", nil // a file that is passed over is not printed
		}
		result := src
		if _, err = templates.in(in); err != nil {
			err = refuseIfMatched(src, in, pattern, err)
		} else {
			result, err = replacement.In(src, in.Options)
		}
		if err == nil {
			err = replacement.Confirm(src, result, in.File)
		}
		return result, err
	}))
}

// refuseIfMatched reports a template that an input's dialect cannot read, unless
// the input has no need of it.
func refuseIfMatched(src string, in input, pattern *matching.Pattern, reason error) error {
	data, err := lower.ReadSexprs(src, in.Options...)
	for _, datum := range data {
		for range pattern.All(datum) {
			return fmt.Errorf("%s is read as %v, which cannot read the template: %s", in.name, in.Dialect, reason.Error())
		}
	}
	return err
}
