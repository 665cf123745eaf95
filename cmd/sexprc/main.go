// Sexprc reads, checks, mends, formats, searches, rewrites and evaluates
// s-expressions. Run "sexprc --help" for its commands.
package main

import (
	"errors"
	"fmt"
	"os"
	"reflect"
	"slices"
	"strings"

	"github.com/alecthomas/kong"
)

// commandLine holds the flags that stand before or after any command.
type commandLine struct {
	Version versionFlag `help:"Print the version."`
	Reading readFlags   `embed:"" group:"Reading:"`
}

// A command is a word that may follow "sexprc". Its file registers it.
type command struct {
	name, summary string
	flags         interface{ Help() string }
}

var registered []command

func register(name, summary string, flags interface{ Help() string }) {
	registered = append(registered, command{name, summary, flags})
}

// commands returns the command that args name, or all if that is not plain to
// see. Building kong's model of one takes longer than reading a small file does.
func commands(args []string) (options []kong.Option) {
	for len(args) > 0 && strings.HasPrefix(args[0], "--") && strings.Contains(args[0], "=") {
		args = args[1:]
	}
	if slices.Equal(args, []string{"--version"}) {
		return nil
	}
	for _, c := range registered {
		option := kong.DynamicCommand(c.name, c.summary, "", c.flags)
		if options = append(options, option); len(args) > 0 && args[0] == c.name {
			return []kong.Option{option}
		}
	}
	return options
}

const description = `Check, mend, format, search, rewrite, compare and evaluate s-expressions.

A file's name chooses its dialect: Scheme, Racket, Common Lisp, Emacs Lisp, Clojure, KiCad and more. Other input is read in a small Scheme-like dialect called extended, unless --dialect names another.

Examples:

	sexprc check src/
	sexprc fix --diff unbalanced.el
	sexprc fmt -w core.clj
	sexprc dump -e '(a . b)'
	sexprc eval -e '((lambda (x) (* x x)) 7)'`

func main() {
	tuneCollector()
	os.Exit(withConsole(runCommand))
}

func runCommand(out *console) {
	if value, set := os.LookupEnv("SEXPRC_DIALECT"); set && value == "" {
		_ = os.Unsetenv("SEXPRC_DIALECT") // kong would take "" for a dialect
	}
	var cli commandLine
	args := os.Args[1:]
	if len(args) > 0 && args[0] == "help" {
		args = append(args[1:], "--help")
	}
	parser := kong.Must(&cli, append(commands(args),
		kong.Name("sexprc"),
		kong.Description(description),
		kong.ConfigureHelp(kong.HelpOptions{Compact: true, WrapUpperBound: 100}),
		kong.WithHyphenPrefixedParameters(true),
		kong.KindMapper(reflect.String, kong.MapperFunc(verbatim)),
		// kong expands every variable for every flag, so each one slows the start.
		kong.Vars{"dialects": dialectNames(), "languages": "l1,l2,l3,scheme--,arith", "formats": "repr,json,sexpr,ctor,tree,dot,svg"},
	)...)
	complete(parser)

	if len(args) == 0 {
		args, parser.Stdout, parser.Exit = []string{"--help"}, os.Stderr, func(int) { os.Exit(exitTrouble) }
	}
	ctx, err := parser.Parse(args)
	if err == nil {
		err = ctx.Run(&cli.Reading, out)
	}
	if err != nil {
		out.fail(withUsageHint(err, args))
	}
}

// verbatim takes an argument byte for byte. kong's own way would turn bytes
// that are not UTF-8 into U+FFFD, in file names too.
func verbatim(ctx *kong.DecodeContext, target reflect.Value) error {
	token := ctx.Scan.Pop()
	if token.IsEOL() {
		return errors.New("needs a value")
	}
	target.SetString(fmt.Sprint(token.Value))
	return nil
}

func withUsageHint(err error, args []string) error {
	var usage *kong.ParseError
	var output *os.PathError
	if !errors.As(err, &usage) || errors.As(err, &output) {
		return err
	}
	command := "sexprc"
	if usage.Context != nil && usage.Context.Selected() != nil {
		command = usage.Context.Selected().FullPath()
	} else if better := suggestCommand(args); better != nil {
		err = better
	}
	return fmt.Errorf("%w (see `%s --help`)", err, command)
}
