// Package search finds the data that match a pattern, for sexprc grep.
package search

import (
	"iter"
	"strings"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/ast/match"
	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/internal/reader/literal"
	"github.com/sexprc/sexprc/internal/reader/scan"
	"github.com/sexprc/sexprc/lexer"
)

// All yields x and each datum inside it that matches, outer ones first.
func All(p *match.Pattern, x ast.Sexpr) iter.Seq2[ast.Sexpr, match.Bindings] {
	return func(yield func(ast.Sexpr, match.Bindings) bool) {
		more := true
		ast.Walk(x, func(part ast.Sexpr) bool {
			if more && p.Matches(part) {
				bindings, err := p.Match(part)
				more = err == nil && yield(part, bindings)
			}
			return more
		})
	}
}

// OneLine returns the source of a datum without line breaks, and so without
// the comments that need them.
func OneLine(x ast.Sexpr, d lexer.Dialect) string {
	text := x.Span().Text()
	if !strings.ContainsAny(text, "\r\n") {
		return text
	}
	var line []byte
	previous := scan.Token{Kind: scan.LParen}
	for t := range scan.Over(dialect.Of(d), text).All() {
		if scan.Comments.Has(t.Kind) {
			continue
		}
		if t.Start > previous.End && !scan.Openers.Has(previous.Kind) && !scan.Closers.Has(t.Kind) {
			line = append(line, ' ')
		}
		word := text[t.Start:t.End]
		if value, fault := literal.String(dialect.Of(d), word, 0); t.Kind == scan.String && fault == nil && strings.ContainsAny(word, "\r\n") {
			line = literal.AppendString(line, dialect.Of(d), value)
		} else {
			line = append(line, word...)
		}
		previous = t
	}
	return string(line)
}
