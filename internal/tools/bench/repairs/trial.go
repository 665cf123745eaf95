package main

import (
	"errors"
	"fmt"
	"log"
	"os"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/choose"
	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/lexer"
	"github.com/sexprc/sexprc/lower"
)

// A sample is a file that is well formed.
type sample struct {
	path, src string
	dialect   grammar.Option
	data      []ast.Sexpr
}

// load returns nil for a file that is of no use.
func load(path string, options []grammar.Option) *sample {
	bytes, err := os.ReadFile(path)
	if err != nil {
		log.Fatal(err)
	}
	s := &sample{path: path, src: string(bytes)}
	if len(s.src) > *largest || !utf8.ValidString(s.src) {
		return nil
	}
	s.dialect = grammar.WithDialect(choose.Request{Options: append(slices.Clip(options), grammar.WithFilename(path))}.ResolveString(s.src).Dialect)
	if s.data, err = s.read(s.src); err != nil {
		return nil
	}
	return s
}

// read reads a text in the sample's dialect, up to its first mistake.
func (s *sample) read(text string) ([]ast.Sexpr, error) {
	return lower.ReadSexprs(text, s.dialect, grammar.WithMaxErrors(1))
}

// isWellFormed spends no time on repairs.
func (s *sample) isWellFormed(text string) bool {
	_, err := lower.ReadSexprs(text, s.dialect, grammar.WithMaxErrors(1), func(c *config.Config) { c.Unrepaired = true })
	return err == nil
}

// compare reports whether a text is well formed, and reads as the sample does.
func (s *sample) compare(text string) (wellFormed, same bool) {
	got, err := s.read(text)
	return err == nil, err == nil && slices.EqualFunc(got, s.data, ast.Equal)
}

// A trial is one damaged sample.
type trial struct {
	*sample
	damage, damaged string
}

// An outcome is what came of a trial.
type outcome struct {
	text string
	// A trial is harmed if sure fixes made other data of it.
	mended, sure, harmed bool
}

// run applies the fix of the first diagnostic until there is none.
func (t trial) run() outcome {
	const mostFixes = 6
	o := outcome{text: t.damaged, sure: true}
	for fixes := 0; ; fixes++ {
		data, err := t.read(o.text)
		if err == nil {
			o.mended = slices.EqualFunc(data, t.data, ast.Equal)
			o.harmed = o.sure && !o.mended
			return o
		}
		var first *lexer.Diagnostic
		if !errors.As(err, &first) || first.Fix == nil || fixes == mostFixes {
			return o
		}
		o.text, o.sure = editOf(first.Fix).apply(o.text), o.sure && first.Fix.Sure
	}
}

// differences shows the first lines that differ between two texts.
func differences(want, got string) (shown string) {
	gotLines := strings.Split(got, "\n")
	for i, line := range strings.Split(want, "\n") {
		if i < len(gotLines) && line != gotLines[i] && strings.Count(shown, "\n") < 6 {
			shown += fmt.Sprintf("%5d - %s\n      + %s\n", i+1, line, gotLines[i])
		}
	}
	return shown
}
