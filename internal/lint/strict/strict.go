// Package strict finds what a dialect's own reader refuses, and ours takes.
//
// Ours is lax so that such a file can still be formatted and searched. The
// lint warns of these things, and what writes a file must not add one.
package strict

import (
	"slices"
	"strings"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/diag"
	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/internal/reader/spans"
	"github.com/sexprc/sexprc/lexer"
)

// Refused returns what the own reader of d refuses in the top-level datum x, in
// source order, and at most a hundred of them. A datum that was built is taken
// to be spelled as it would print.
func Refused(d *dialect.Syntax, x ast.Sexpr) lexer.Diagnostics {
	const most = 100
	var found lexer.Diagnostics
	Each(d, x, func(refusal *lexer.Diagnostic) bool {
		found = append(found, refusal)
		return len(found) < most
	})
	diag.Sort(found)
	return found
}

// Applies reports whether d's own reader is known to refuse anything that ours takes.
func Applies(d *dialect.Syntax) bool { return d.Lint.Rules != 0 || d.Lint.Literals != "" }

// Each hands what [Refused] finds to yield, in no fixed order. It stops and
// returns false when yield does.
func Each(d *dialect.Syntax, x ast.Sexpr, yield func(*lexer.Diagnostic) bool) bool {
	if !Applies(d) {
		return true
	}
	c := checker{dialect: d, rules: d.Lint.Rules, yield: yield}
	c.datum(x, place{})
	c.unresolved()
	return c.yield != nil
}

// A checker walks one top-level datum.
type checker struct {
	dialect *dialect.Syntax
	rules   dialect.Rules
	// yield is nil once the caller has had enough.
	yield func(*lexer.Diagnostic) bool

	values values
	labels labels
}

// A place is what a reader knows of the data around the one that it reads.
type place struct {
	// backquotes counts those that wait for a comma.
	backquotes int
	// function is the #( ) around, if there is one.
	function *ast.Marked
	// conditional says that some implementations skip this part.
	conditional bool
}

func (c *checker) refuse(d *lexer.Diagnostic) {
	if c.yield != nil && !c.yield(d) {
		c.yield = nil
	}
}

func (c *checker) datum(x ast.Sexpr, at place) {
	if c.yield == nil {
		return
	}
	switch x := x.(type) {
	case *ast.Pair:
		c.list(x, at)
	case *ast.Vector:
		c.items(x.Items, at)
	case *ast.Marked:
		c.marked(x, at)
	case *ast.TaggedSexpr:
		c.label(x, at)
		c.datum(x.Value, at)
	case *ast.TagRef:
		c.reference(x)
	case *ast.Symbol:
		c.parameter(x, at)
		c.name(x, x.Name)
		c.variables(x, x.Name)
	case *ast.Keyword:
		c.name(x, c.dialect.Symbols.Keyword+x.Name)
	case *ast.String:
		c.string(x, x.At.Text())
	case *ast.Verbatim:
		c.verbatim(x)
	}
}

func (c *checker) items(items []ast.Sexpr, at place) {
	if c.rules.Has(dialect.SpacedOpeners) {
		c.glued(items)
	}
	for _, item := range items {
		c.datum(item, at)
	}
}

func (c *checker) list(list *ast.Pair, at place) {
	if c.rules.Has(dialect.SpacedIdentifiers) {
		if isAnnotation(list) {
			return
		}
		c.touching(list)
	}
	// The head that a mark stands for touches its datum.
	if c.rules.Has(dialect.SpacedOpeners) && strings.HasPrefix(list.At.Text(), "(") {
		c.glued(slices.Collect(ast.Items(list)))
	}
	for item := range ast.Items(list) {
		c.datum(item, at)
	}
	tail := ast.Tail(list)
	c.splice(tail, "a dot")
	c.datum(tail, at)
}

// verbatim takes an atom that was kept as it is spelled.
func (c *checker) verbatim(x *ast.Verbatim) {
	switch quote := strings.IndexByte(x.Text, '"'); {
	case quote == 0:
		c.string(x, x.Text)
	case quote > 0 && x.Text[0] == '#':
		if c.regexp(x, quote); c.rules.Has(dialect.PrefixedStrings) {
			c.prefixedString(x, quote)
		}
	case c.rules.Has(dialect.ModifierKeys) && strings.HasPrefix(x.Text, c.dialect.Chars.Prefix+`\`):
		c.modifiedChar(x)
	case c.rules.Has(dialect.PackagedNames):
		c.packagedName(x, x.Text)
	}
	if c.rules.Has(dialect.FiniteNumbers) {
		c.number(x)
	}
}

// part returns the span of text[from:to] if x is spelled as text, and else all of x.
func part(x ast.Sexpr, text string, from, to int) lexer.Span {
	if span := x.Span(); spans.Len(span) == len(text) && !span.IsZero() {
		return spans.Part(span, from, to)
	}
	return x.Span()
}

// markOf returns the span of the mark or the opening bracket of x.
func markOf(x *ast.Marked) lexer.Span {
	if x.At.IsZero() {
		return x.At
	}
	return spans.Part(x.At, 0, min(len(x.Mark), spans.Len(x.At)))
}

// noting adds a note to d, if it has a place to point at.
func noting(d *lexer.Diagnostic, at lexer.Span, message string) *lexer.Diagnostic {
	if !at.IsZero() {
		d.Notes = append(d.Notes, lexer.Note{Span: at, Message: message})
	}
	return d
}
