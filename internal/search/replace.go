package search

import (
	"slices"
	"sync"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/edit"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/choose"
	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/matching"
	"github.com/sexprc/sexprc/internal/reader/spans"
	"github.com/sexprc/sexprc/lexer"
	"github.com/sexprc/sexprc/lower"
)

// A Replacement is a pattern, and what to put in the place of its matches.
type Replacement struct {
	Pattern, Template string
	// Code passes over the matches that are not evaluated.
	Code bool
	// Only, unless it is nil, passes over the matches that it does not hold.
	Only map[Place]bool
}

// A Place names a match by its offsets, and so in any reading of its file.
type Place struct{ start, end int }

func placeOf(x ast.Sexpr) Place {
	start, end := spans.Offsets(x.Span())
	return Place{start, end}
}

// A Result is what a [Replacement] makes of a file.
type Result struct {
	// Text is its new bytes.
	Text string
	// NotCode counts the matches that were replaced though they are not evaluated.
	NotCode int
	// Steps holds those of threading macros that Code has passed over.
	Steps []ast.Sexpr

	// declined holds the matches that Only has passed over.
	declined []ast.Sexpr
}

// In rewrites a file.
func (r Replacement) In(src string, opts []grammar.Option) (Result, error) {
	if len(src) > 4*pieceSize {
		if text, ok := r.inPieces(src, pieceSize, opts); ok {
			return Result{Text: text}, nil
		}
	}
	return r.inWhole(src, opts)
}

func (r Replacement) inWhole(src string, opts []grammar.Option) (result Result, err error) {
	doc, err := edit.Parse(src, opts...)
	if err != nil {
		return result, err
	}
	pattern, err := r.compile(opts)
	if err != nil {
		return result, err
	}
	survey := sync.OnceValue(func() matching.Survey { return pattern.Survey(doc.Data()...) })
	notCode := map[ast.Sexpr]bool{}
	_, err = doc.RewriteFunc(r.Pattern, r.Template, func(x ast.Sexpr) bool {
		switch aside := survey().Aside[x]; {
		case aside && r.Code:
			return false
		case r.Only != nil && !r.Only[placeOf(x)]:
			result.declined = append(result.declined, x)
			return false
		case aside:
			notCode[x] = true
		}
		return true
	})
	if err != nil {
		return result, err
	}
	if result.NotCode = len(notCode); r.Code {
		result.Steps = survey().Steps
	}
	edited, err := doc.Bytes()
	result.Text = string(edited)
	return result, err
}

func (r Replacement) compile(opts []grammar.Option) (*matching.Pattern, error) {
	return Compile(r.Pattern, append(slices.Clip(opts), grammar.WithEncoding(nil)))
}

// Confirm returns an error if result, which r made of src, rests on a guess:
// another dialect that the file may be in would give another.
func (r Replacement) Confirm(src, result string, file *choose.File) error {
	const short = 2 << 20 // of a longer text, only one reading is held at a time
	readAs := func(rival lexer.Dialect) []grammar.Option {
		return append(slices.Clip(file.Options), grammar.WithDialect(rival), func(c *config.Config) { c.Unrepaired = true })
	}
	differs := make([]bool, len(file.Rivals))
	var trials sync.WaitGroup
	for i, rival := range file.Rivals {
		trials.Go(func() {
			// What cannot read the file or the pattern is not what the user has in mind.
			other, err := r.In(src, readAs(rival))
			differs[i] = err == nil && other.Text != result
		})
		if len(src) > short {
			trials.Wait()
		}
	}
	trials.Wait()
	if i := slices.Index(differs, true); i >= 0 {
		return file.Unsure(r.disputed(src, file.Options, readAs(file.Rivals[i])), file.Rivals[i])
	}
	return nil
}

// disputed returns the first match that only one of two readings has, or else
// the first of both.
func (r Replacement) disputed(src string, a, b []grammar.Option) lexer.Span {
	ours, theirs := r.matches(src, a), r.matches(src, b)
	for i := range max(len(ours), len(theirs)) {
		switch {
		case i == len(theirs) || (i < len(ours) && spans.Start(ours[i]) < spans.Start(theirs[i])):
			return ours[i]
		case i == len(ours) || spans.Start(ours[i]) > spans.Start(theirs[i]):
			return theirs[i]
		}
	}
	if len(ours) == 0 {
		return lexer.Span{}
	}
	return ours[0]
}

// matches returns none if the pattern cannot be read.
func (r Replacement) matches(src string, opts []grammar.Option) (found []lexer.Span) {
	pattern, err := r.compile(opts)
	if err != nil {
		return nil
	}
	data, _ := lower.ReadSexprs(src, opts...) // it has been read before
	for _, datum := range data {
		for match := range pattern.All(datum) {
			found = append(found, match.Datum.Span())
		}
	}
	return found
}
