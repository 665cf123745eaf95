// Package eval runs programs in the teaching languages L1, L2, L3, Scheme-- and
// ArithC, as sexprc eval does.
//
// A program can reach nothing outside itself, but it may run for ever and take
// any amount of memory. Bound one that you do not trust with [WithMaxSteps].
package eval

import (
	"cmp"
	"context"
	"errors"

	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/choose"
	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/course/lang"
	"github.com/sexprc/sexprc/internal/course/machine"
	"github.com/sexprc/sexprc/lexer"
	_ "github.com/sexprc/sexprc/lower" // package lang reads through it
)

// Source runs the programs in src, and returns the value of the last. Each
// (L3 ...) is a program by itself, as is each expression of Scheme-- or ArithC.
// The bare forms of L1 to L3 are one program together.
//
// The language is that of [WithLanguage], or else of the header, or else of the
// suffix in [grammar.WithFilename], or else L3. No settings file is read.
//
// If src is not well formed, nothing runs, and the error is a [lexer.Diagnostics].
// The first error at run time ends the run, and is a *[lexer.Diagnostic]. So is
// the end of ctx, in which [errors.Is] finds the error of ctx.
func Source(ctx context.Context, src string, opts ...grammar.Option) (Value, error) {
	c := config.New(append([]grammar.Option{WithMaxCalls(machine.DefaultCalls)}, opts...)...)
	limits := machine.Limits{Calls: c.MaxCalls, Steps: c.MaxSteps}
	if err := cmp.Or(c.Validate(), limits.Validate(), Language(c.Language).validate()); err != nil {
		return Value{}, err
	}
	source := choose.Request{Language: lang.Language(c.Language), Options: opts}.Programs(src)
	if obstacles := machine.Obstacles(source, c.Filename); len(obstacles) > 0 {
		return Value{}, asDiagnostics(obstacles)
	}
	var last machine.Outcome
	for last = range machine.Run(ctx, source, limits, nil) {
		if last.Err != nil {
			break
		}
	}
	text, err := last.Text()
	if err != nil {
		return Value{}, err
	}
	return Value{text, last}, nil
}

func asDiagnostics(errs []error) error {
	list := make(lexer.Diagnostics, len(errs))
	for i, err := range errs {
		if !errors.As(err, &list[i]) {
			return err
		}
	}
	return list
}
