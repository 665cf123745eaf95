package search

import (
	"slices"

	"github.com/sexprc/sexprc/edit"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/choose"
	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/reader/spans"
	"github.com/sexprc/sexprc/lexer"
	"github.com/sexprc/sexprc/lower"
)

// A Replacement is a pattern, and what to put in the place of its matches.
type Replacement struct{ Pattern, Template string }

// In returns the new bytes of a file.
func (r Replacement) In(src string, opts []grammar.Option) (string, error) {
	doc, err := edit.Parse(src, opts...)
	if err != nil {
		return "", err
	}
	if _, err := doc.Rewrite(r.Pattern, r.Template); err != nil {
		return "", err
	}
	edited, err := doc.Bytes()
	return string(edited), err
}

// Confirm returns an error if result, which r made of src, rests on a guess:
// another dialect that the file may be in would give another.
func (r Replacement) Confirm(src, result string, file *choose.File) error {
	for _, rival := range file.Rivals {
		opts := append(slices.Clip(file.Options), grammar.WithDialect(rival), func(c *config.Config) { c.Unrepaired = true })
		// What cannot read the file or the pattern is not what the user has in mind.
		if other, err := r.In(src, opts); err == nil && other != result {
			return file.Unsure(r.disputed(src, file.Options, opts), rival)
		}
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
	pattern, err := Compile(r.Pattern, append(slices.Clip(opts), grammar.WithEncoding(nil)))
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
