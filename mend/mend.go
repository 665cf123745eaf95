// Package mend finds the mistakes in a file, and mends its brackets and quotes.
// It does what the commands sexprc check and sexprc fix do.
//
// Its options are those of package grammar. As for the commands, the name from
// grammar.WithFilename and the text choose the dialect, unless grammar.WithDialect
// does, and a file named *.l1, *.l2 or *.l3 is a program. No .sexprc is read.
package mend

import (
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/choose"
	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/inspect"
)

// WithLint has [Check] add warnings about text that is well formed, but likely
// not what was meant. They are in the same error as the mistakes, with their
// Warning field true.
func WithLint() grammar.Option {
	return func(c *config.Config) { c.Lint = true }
}

// WithGuesses has [Fix] also apply the fixes whose Sure field is false.
func WithGuesses() grammar.Option {
	return func(c *config.Config) { c.Guess = true }
}

// Check returns the mistakes in src, the contents of a file, as a
// lexer.Diagnostics in source order. It returns nil if there are none.
func Check(src string, opts ...grammar.Option) error {
	c := config.New(opts...)
	if err := c.Validate(); err != nil {
		return err
	}
	report, err := inspect.Text(src, choose.Request{Options: opts}.ResolveString(src), c.Lint)
	if err == nil && len(report.Diagnostics) > 0 {
		return report.Diagnostics
	}
	return err
}

// Fix returns src, the contents of a file, with its lost and surplus brackets and
// quotes and its lookalike characters mended. No other byte changes.
//
// If the result would not be well formed, or the file seems to be in another
// dialect, it returns src as it is, and the mistakes as a lexer.Diagnostics.
func Fix(src string, opts ...grammar.Option) (string, error) {
	c := config.New(opts...)
	if err := c.Validate(); err != nil {
		return src, err
	}
	mended, err := inspect.Fix(src, choose.Request{Options: opts}.ResolveString(src), c.Guess)
	if err != nil {
		return src, err
	}
	return mended.Text, nil
}
