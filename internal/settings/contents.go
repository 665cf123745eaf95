package settings

import (
	"github.com/sexprc/sexprc/codec"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/diag"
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

// (files "*.txt" (dialect scheme))
type filesRule struct {
	Patterns []Glob        `sexpr:",arg,required"`
	Dialect  lexer.Dialect `sexpr:",required"`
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
	Codes []string `sexpr:",arg,required"`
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
	case c.Width != nil && (*c.Width < 1 || *c.Width > Widest):
		return diag.BadSetting.At(c.WidthAt, "the width must be from 1 to %d", Widest)
	}
	return nil
}
