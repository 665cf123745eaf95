package settings

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/sexprc/sexprc/codec"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/choose"
	"github.com/sexprc/sexprc/internal/diag"
	"github.com/sexprc/sexprc/internal/lint"
	"github.com/sexprc/sexprc/internal/reader/source"
	"github.com/sexprc/sexprc/internal/reader/suggest"
	"github.com/sexprc/sexprc/lexer"
)

const (
	// version is that of the format. Every release reads all versions up to its
	// own, so a field may be added but never changed or dropped.
	version = 1
	// Widest is the highest width.
	Widest = 10_000
)

// contents is what a settings file holds.
type contents struct {
	Files   []filesRule
	Exclude []exclusion
	Indent  []indentRule
	Ignore  []ignoreRule

	Version, Width *int
	VersionAt      lexer.Span `sexpr:"version"`
	WidthAt        lexer.Span `sexpr:"width"`
}

// (files "*.txt" (dialect scheme) (marks "#L"))
type filesRule struct {
	Patterns []Glob `sexpr:",arg,required"`
	Dialect  *lexer.Dialect
	Marks    []string

	At      lexer.Span
	MarksAt lexer.Span `sexpr:"marks"`
}

// validate wants the marks to suit some dialect that the files may be in.
func (r filesRule) validate() (err error) {
	if r.Dialect == nil && len(r.Marks) == 0 {
		return diag.BadSetting.At(r.At, "this rule needs a (dialect NAME) or (marks MARK…)")
	}
	for _, d := range r.dialects() {
		if _, err = choose.WithMarks(d, slices.Compact(slices.Sorted(slices.Values(r.Marks)))); err == nil {
			return nil
		}
	}
	return diag.BadSetting.At(r.MarksAt, "%v", cmp.Or(errors.Unwrap(err), err))
}

func (r filesRule) dialects() (all []lexer.Dialect) {
	if r.Dialect != nil {
		return []lexer.Dialect{*r.Dialect}
	}
	for _, pattern := range r.Patterns {
		for _, d := range choose.ByName(string(pattern)) {
			all = append(all, lexer.Dialect(d.Number()))
		}
	}
	if all == nil {
		return lexer.Dialects()
	}
	return all
}

// (exclude "vendor")
type exclusion struct {
	Patterns []Glob `sexpr:",arg,required"`
}

// (indent frob 2)
type indentRule struct {
	Head     string `sexpr:",arg"`
	Operands uint16 `sexpr:",arg"`
}

// (ignore duplicate-key)
type ignoreRule struct {
	Codes []warningCode `sexpr:",arg,required"`
}

type warningCode string

func (c *warningCode) UnmarshalText(text []byte) error {
	if *c = warningCode(text); slices.Contains(lint.Codes(), string(text)) {
		return nil
	}
	if near := suggest.Nearest(string(text), lint.Codes()); near != "" {
		return fmt.Errorf("no warning has this code; did you mean %s?", source.Quote(near))
	}
	return fmt.Errorf("no warning has this code; theirs are %s", strings.Join(lint.Codes(), ", "))
}

// parse reads a file in the scheme dialect, where a head keeps its case and dots.
func (c *contents) parse(name, text string) error {
	err := codec.Unmarshal(text, c, grammar.WithFilename(name), grammar.WithDialect(lexer.Scheme))
	switch {
	case c.Version != nil && *c.Version > version: // then its other mistakes are likely to be none
		return diag.BadSetting.At(c.VersionAt, "these settings are of version %d, and this sexprc reads only those up to %d", *c.Version, version)
	case err != nil:
		return err
	case c.Version != nil && *c.Version < 1:
		return diag.BadSetting.At(c.VersionAt, "the first version is 1")
	case c.Width != nil && (*c.Width < 0 || *c.Width > Widest):
		return diag.BadSetting.At(c.WidthAt, "the width must be from 1 to %d, or 0 for no limit", Widest)
	}
	for _, rule := range c.Files {
		if err := rule.validate(); err != nil {
			return err
		}
	}
	return nil
}
