// Package spans holds the operations on a lexer.Span that importers do not get.
// It is the only place outside lexer that knows a Span to be a source.Range.
package spans

import (
	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/internal/reader/source"
	"github.com/sexprc/sexprc/lexer"
)

// Between returns the span of text between two offsets in the whole input.
func Between(text *source.Anchor, start, end int) lexer.Span {
	return lexer.Span(text.Range(start, end))
}

// Offsets returns where s starts and ends in the whole input.
func Offsets(s lexer.Span) (start, end int) { return source.Range(s).Offsets() }

// Start returns where s starts in the whole input.
func Start(s lexer.Span) int {
	start, _ := Offsets(s)
	return start
}

// End returns where s ends in the whole input.
func End(s lexer.Span) int {
	_, end := Offsets(s)
	return end
}

// Len returns the length of s in bytes.
func Len(s lexer.Span) int { return source.Range(s).Len() }

// Part returns a part of s, given by indexes into its text.
func Part(s lexer.Span, from, to int) lexer.Span { return lexer.Span(source.Range(s).Sub(from, to)) }

// Through returns the span from the start of first to the end of last.
func Through(first, last lexer.Span) lexer.Span {
	return lexer.Span(source.Range(first).Through(source.Range(last)))
}

// Window returns the text around s, or nil if s is zero.
func Window(s lexer.Span) *source.Window { return source.Range(s).Window() }

// Config returns the settings that s was read with, or nil if s is zero.
func Config(s lexer.Span) *config.Config {
	if w := Window(s); w != nil {
		return w.Config
	}
	return nil
}

// Dialect returns the dialect that s was read in, or nil if s is zero.
func Dialect(s lexer.Span) *dialect.Syntax {
	if c := Config(s); c != nil {
		return c.Dialect
	}
	return nil
}

// Mode returns what the directives before s have switched on.
func Mode(s lexer.Span) dialect.Mode { return source.Range(s).Mode() }
