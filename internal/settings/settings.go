// Package settings finds and reads the .sexprc file that applies to a path.
package settings

import (
	"cmp"
	"path/filepath"
	"slices"

	"github.com/sexprc/sexprc/format"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/lexer"
)

// Settings are those of one file. A nil *Settings sets nothing.
type Settings struct {
	contents
	// folder holds the file, and work is where relative paths start.
	folder, work string
}

// Dialect returns the dialect that is set for a file. The last rule that fits counts.
func (s *Settings) Dialect(path string) (d lexer.Dialect, set bool) {
	if s != nil {
		for _, rule := range slices.Backward(s.Files) {
			if rule.Dialect != nil && s.fits(rule.Patterns, path) {
				return *rule.Dialect, true
			}
		}
	}
	return lexer.Extended, false
}

// Marks returns the reader macros of all the rules that fit a file.
func (s *Settings) Marks(path string) (marks []string) {
	if s != nil {
		for _, rule := range s.Files {
			if len(rule.Marks) > 0 && s.fits(rule.Patterns, path) {
				marks = append(marks, rule.Marks...)
			}
		}
	}
	slices.Sort(marks)
	return slices.Compact(marks)
}

// Excludes reports whether a search should pass over a file or a folder.
func (s *Settings) Excludes(path string) bool {
	return s != nil && slices.ContainsFunc(s.Exclude, func(e exclusion) bool { return s.fits(e.Patterns, path) })
}

// Options returns the settings of the layout and of the lint.
func (s *Settings) Options() (options []grammar.Option) {
	if s == nil {
		return nil
	}
	if s.Width != nil {
		options = append(options, format.WithWidth(cmp.Or(*s.Width, format.Unlimited)))
	}
	for _, rule := range s.Indent {
		options = append(options, format.WithIndent(rule.Head, int(rule.Operands)))
	}
	for _, rule := range s.Ignore {
		for _, code := range rule.Codes {
			options = append(options, func(c *config.Config) { c.Ignored = append(c.Ignored, string(code)) })
		}
	}
	return options
}

func (s *Settings) fits(patterns []Glob, path string) bool {
	inside, _ := filepath.Rel(s.folder, absolute(path, s.work)) // the file was found above it
	return slices.ContainsFunc(patterns, func(g Glob) bool { return g.Matches(inside) })
}
