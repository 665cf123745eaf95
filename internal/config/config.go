// Package config holds the settings behind grammar.Option, so that every
// phase can read them and importers cannot. Its path is part of that type, so
// it cannot move.
package config

import (
	"errors"
	"fmt"

	"github.com/alecthomas/participle/v2"
	"golang.org/x/text/encoding"

	"github.com/sexprc/sexprc/internal/reader/dialect"
)

// The default limits.
const (
	DefaultDepth     = 10_000
	DefaultDatumSize = 256 << 20
	DefaultDigits    = 10_000
	DefaultErrors    = 20
)

const (
	// HighestDepth keeps every recursive pass well inside Go's stack limit.
	HighestDepth = 50_000
	// HighestDatumSize keeps a datum within reach of a span's 32-bit offsets.
	HighestDatumSize = 1<<31 - 1<<20
)

// Config is the result of applying options.
type Config struct {
	Filename string
	Dialect  *dialect.Syntax
	// DialectNamed says that an option set the dialect, so that no file's name may.
	DialectNamed bool
	// Course is the teaching language whose spelling of numbers counts, or "".
	Course string
	// Encoding is nil for UTF-8.
	Encoding encoding.Encoding

	MaxDepth     int
	MaxDatumSize int
	MaxDigits    int
	MaxErrors    int

	// Interpret selects the participle engine.
	Interpret bool
	// Participle holds extra options for an importer's own grammar.
	Participle []participle.Option
	// Recover is grammar.WithRecovery.
	Recover bool
	// Reuse is the promise of grammar.WithReuse.
	Reuse bool
	// Unrepaired says that it matters only whether there is a mistake, so that
	// no time need go into finding its true place.
	Unrepaired bool
	// Counting says that only the number of mistakes matters. A lost quote is still
	// placed, since all after it would be misread, but no bracket is.
	Counting bool
	// Effort is nil unless several readings share an allowance for repairs.
	Effort *Effort
	// Typing is nil unless an editor waits for the diagnostics.
	Typing *Typing

	// Unformatted tells package edit that the text is not as package format leaves it.
	Unformatted bool

	// IgnorePatterns and IgnoreComments are the options of edit.Diff.
	IgnorePatterns []string
	IgnoreComments bool

	// Lint and Guess are the options of package mend.
	Lint, Guess bool
	// Ignored holds the codes of the warnings that a project does not want.
	Ignored []string

	Codec Codec

	// Language, MaxSteps and MaxCalls are the options of package eval.
	Language           string
	MaxSteps, MaxCalls int

	// Width is the longest line that package format should make, or 0 for its
	// default. Indents gives heads the number of operands before their bodies.
	Width   int
	Indents map[string]int
	// Step is an editor's unit of indentation, for a text that shows none and a
	// dialect that has no rule.
	Step string
}

// New applies opts to the defaults.
func New[O ~func(*Config)](opts ...O) *Config {
	c := &Config{
		Dialect:      dialect.Of(uint8(0)),
		MaxDepth:     DefaultDepth,
		MaxDatumSize: DefaultDatumSize,
		MaxDigits:    DefaultDigits,
		MaxErrors:    DefaultErrors,
	}
	for _, apply := range opts {
		if apply != nil {
			apply(c)
		}
	}
	return c
}

// Validate reports a setting that is out of range.
func (c *Config) Validate() error {
	switch {
	case c.MaxDepth < 1 || c.MaxDepth > HighestDepth:
		return fmt.Errorf("the nesting limit (--max-depth) must be from 1 to %d", HighestDepth)
	case c.MaxDatumSize < 1 || c.MaxDatumSize > HighestDatumSize:
		return fmt.Errorf("the size limit (--max-datum-size) must be from 1 byte to %d MiB", HighestDatumSize>>20)
	case c.MaxDigits < 1:
		return errors.New("the digit limit (--max-digits) must be at least 1")
	case c.MaxErrors < 1:
		return errors.New("the error limit (--max-errors) must be at least 1")
	}
	return c.Dialect.Validate()
}
