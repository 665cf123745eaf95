package main

import (
	"bufio"
	"errors"
	"fmt"
	"os"
	"slices"

	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/matching"
	"github.com/sexprc/sexprc/internal/search"
	"github.com/sexprc/sexprc/lower"
)

func init() {
	register("replace", "Rewrite the data that match a pattern, and keep the rest.", &replaceCommand{})
}

type replaceCommand struct {
	Pattern  string `arg:"" help:"What to find, as for grep: _ matches anything, ?x matches anything and names it, and ... repeats the item before it."`
	Template string `arg:"" help:"What to put in its place: ?x stands for what ?x matched, and ... repeats as in the pattern. An empty template deletes the match."`
	rewriteFlags
	codeFlag
	Interactive bool `help:"Show each change and ask whether to make it. It implies -w, unless there is --diff or --check."`
}

func (*replaceCommand) Help() string {
	return `Unchanged code keeps its spelling and layout. Nested matches are replaced too. Comments move with their code, and none is lost.

Examples:

	sexprc replace '(if ?test #t #f)' '?test' -e '(list (if (< a b) #t #f))'
	sexprc replace --code --diff '(old-name ?a ?b)' '(new-name ?b ?a)' src/
	sexprc replace --interactive '(println . _)' '' src/
	sexprc replace -w '(property "Value" "10k" ?rest ...)' '(property "Value" "22k" ?rest ...)' board.kicad_sch`
}

// Validate is called by kong.
func (c *replaceCommand) Validate() error {
	if c.Interactive {
		if len(c.Paths) == 0 || slices.Contains(c.Paths, "-") {
			return errors.New("--interactive needs files, since it reads your answers from standard input")
		}
		c.Write, c.inTurn = !c.Diff && !c.Check, true
	}
	return c.validate()
}

func (c *replaceCommand) Run(flags *readFlags, out *console) error {
	patterns, err := newQuery(flags, out, func(opts []grammar.Option) (*matching.Pattern, error) { return search.Compile(c.Pattern, opts) })
	if err != nil {
		return err
	}
	replacement := search.Replacement{Pattern: c.Pattern, Template: c.Template, Code: c.Code}
	// An empty file shows the mistakes that the template has in itself.
	templates, err := newQuery(flags, out, func(opts []grammar.Option) (search.Result, error) { return replacement.In("", opts) })
	if err != nil {
		return err
	}
	remarkOnSlips(patterns.first, out)
	defer patterns.finish(out)
	defer c.remark(out)
	user := &asker{out: out, replies: bufio.NewScanner(os.Stdin)}
	return c.rewrite(flags, out, whole(func(src string, in input, out *console) (string, error) {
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
		if _, err = templates.in(in); err == nil {
			return c.replace(replacement, src, in, out, user)
		}
		if err = refuseIfMatched(src, in, pattern, err); err == nil {
			err = replacement.Confirm(src, src, in.File)
		}
		return src, err
	}))
}

// replace returns the new bytes of one input.
func (c *replaceCommand) replace(r search.Replacement, src string, in input, out *console, user *asker) (_ string, err error) {
	if user.quit {
		return src, nil
	} else if c.Interactive {
		// A doubt about the dialect must come before the questions, and not waste them.
		if all, err := r.In(src, in.Options); err == nil {
			if err := r.Confirm(src, all.Text, in.File); err != nil {
				return "", err
			}
		}
		if r, err = r.Review(src, in.Options, user.ask); err != nil {
			return "", err
		}
	}
	result, err := r.In(src, in.Options)
	if err == nil {
		err = r.Confirm(src, result.Text, in.File)
	}
	if err != nil {
		return "", err
	}
	c.listSteps(result.Steps, out)
	c.notCode.Add(int64(result.NotCode))
	return result.Text, nil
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
