// Package lint warns of text that is well formed, but likely not what was meant.
//
// A [Check] is a value. The command, the editor and mend.WithLint all run the
// same ones, through [Run].
package lint

import (
	"iter"
	"slices"
	"strings"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/course/lang"
	"github.com/sexprc/sexprc/internal/diag"
	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/internal/reader/source"
	"github.com/sexprc/sexprc/internal/reader/spans"
	"github.com/sexprc/sexprc/lexer"
	"github.com/sexprc/sexprc/lower"
)

// A Check looks for one sort of mistake.
type Check struct {
	Name string
	// Doc says what it warns of.
	Doc string
	// Codes are those that its warnings may have.
	Codes []diag.Code
	// Run hands each warning to report, until that returns false.
	Run func(text *Text, report func(*lexer.Diagnostic) bool)
}

// Checks returns them all. Each asks the dialect's table how much of it applies.
func Checks() []*Check { return []*Check{&ownReader, &curlyQuotes, &coreForms, &indentation, &names} }

// Codes returns those of all warnings, sorted.
func Codes() []string {
	var codes []string
	for _, check := range Checks() {
		for _, code := range check.Codes {
			codes = append(codes, string(code))
		}
	}
	slices.Sort(codes)
	return slices.Compact(codes)
}

// A Text is what a check is given.
type Text struct {
	*source.Input
	Dialect *dialect.Syntax
	// Programs is nil unless the text is in a course language.
	Programs *lang.Source

	src     string
	options []grammar.Option
}

// Data reads the top-level data anew, so that only one need be in memory.
func (t *Text) Data() iter.Seq[ast.Sexpr] {
	return func(yield func(ast.Sexpr) bool) {
		for x, err := range lower.Stream(strings.NewReader(t.src), t.options...) {
			if err == nil && !yield(x) {
				return
			}
		}
	}
}

// Run returns the warnings about src, in source order and up to the error limit
// for each check. src is a file's bytes, and reads without a mistake. programs may be nil.
func Run(src string, programs *lang.Source, opts []grammar.Option) lexer.Diagnostics {
	c := config.New(opts...)
	text := &Text{source.Whole(src, c), c.Dialect, programs, src, opts}
	off := switchedOff(text)
	var all lexer.Diagnostics
	for _, check := range Checks() {
		ignored := func(code diag.Code) bool { return slices.Contains(c.Ignored, string(code)) }
		if !slices.ContainsFunc(check.Codes, func(code diag.Code) bool { return !ignored(code) }) {
			continue
		}
		found := diag.Collector{Limit: c.MaxErrors}
		check.Run(text, func(d *lexer.Diagnostic) bool {
			if d.Warning = true; !ignored(diag.Of(d)) && !off.holds(spans.Start(d.Span)) {
				found.Add(d)
			}
			return !found.Full()
		})
		all = append(all, found.Take()...)
	}
	diag.Sort(all)
	return all
}
