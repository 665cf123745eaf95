// Package inspect finds all that is wrong with a whole text, and mends it. It is
// what check, fix and the language server share.
package inspect

import (
	"errors"
	"math"
	"strings"

	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/choose"
	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/course/lang"
	"github.com/sexprc/sexprc/internal/diag"
	"github.com/sexprc/sexprc/internal/lint"
	"github.com/sexprc/sexprc/internal/reader/source"
	"github.com/sexprc/sexprc/lexer"
	"github.com/sexprc/sexprc/lower"
)

// A Report is what was found in a text.
type Report struct {
	// Diagnostics come in source order.
	Diagnostics lexer.Diagnostics
	// Options are those of the request, with the dialect that the text was read in.
	Options []grammar.Option
	// Unread holds the mistakes of reading. Without any, the text is well formed.
	Unread lexer.Diagnostics

	src  string
	file *choose.File
	// judging is the work that has gone into trying the alternatives of fixes.
	judging config.Effort
}

// Text inspects src, which is the bytes of a file. With warn, it adds the
// warnings, and takes a text with a header for a program too.
func Text(src string, file *choose.File, warn bool) (*Report, error) {
	report := &Report{Options: file.Options, src: src, file: file}
	var programs *lang.Source
	c := config.New(file.Options...)
	switch {
	case file.Foreign != "":
		return report, nil
	case file.Language != lang.Sexpr || (warn && file.HasHeader(src)):
		programs = file.Programs(src)
		report.Options = programs.Reading.AllOptions()
		for _, f := range programs.Forms {
			if err := report.add(report.judged(f.Err, c), f.Datum == nil); err != nil {
				return nil, err
			}
		}
	default:
		if err := report.read(); err != nil {
			return nil, err
		}
	}
	all, kept := report.Diagnostics, diag.Collector{Limit: c.MaxErrors}
	if warn && len(report.Unread) == 0 {
		all = append(all, lint.Run(src, programs, lint.AsWritten(src, report.Options, file.Rivals))...)
	}
	diag.Sort(all)
	kept.Add(all...)
	report.Diagnostics = kept.Finish()
	return report, nil
}

// read finds the mistakes of a text that is no program.
func (report *Report) read() error {
	for _, err := range lower.Stream(strings.NewReader(report.src), report.Options...) {
		if err := report.add(err, true); err != nil {
			return err
		}
	}
	return nil
}

// add takes in a mistake, and returns any other error.
func (report *Report) add(err error, unread bool) error {
	var d *lexer.Diagnostic
	if !errors.As(err, &d) {
		return err
	}
	if report.Diagnostics = append(report.Diagnostics, d); unread {
		report.Unread = append(report.Unread, d)
	}
	return nil
}

// judged returns the first explanation of a mistake whose fix leaves the language
// the least to object to.
func (report *Report) judged(err error, c *config.Config) error {
	const longest, longestTyped = 256 << 10, 4 << 10
	src := report.src
	var d *lexer.Diagnostic
	if !errors.As(err, &d) || len(d.Alternatives) == 0 || report.judging.Left(0) < 0 || len(src) > longest || (c.Typing != nil && len(src) > longestTyped) {
		return err
	}
	in, file := source.Whole(src, c), report.file.With(sharing(&report.judging))
	best, fewest := d, math.MaxInt
	for _, other := range append([]*lexer.Diagnostic{d}, d.Alternatives...) {
		// A program is read in two dialects, and lowered.
		const readings = 5
		if report.judging.Spend(readings * stepsToRead * len(src)); fewest == 0 || report.judging.Left(0) < 0 {
			break
		}
		if fixed, ok := apply(in, src, []*lexer.Fix{other.Fix}); ok {
			// Once the effort runs out, one mistake may hide the others.
			if left := len(file.Programs(fixed).Mistakes()); left < fewest && report.judging.Left(0) >= 0 {
				best, fewest = other, left
			}
		}
	}
	return best
}
