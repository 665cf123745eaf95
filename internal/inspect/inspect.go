// Package inspect finds all that is wrong with a whole text, and mends it. It is
// what check, fix and the language server share.
package inspect

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/course/lang"
	"github.com/sexprc/sexprc/internal/course/scope"
	"github.com/sexprc/sexprc/internal/reader/repair"
	"github.com/sexprc/sexprc/internal/reader/source"
	"github.com/sexprc/sexprc/internal/reader/spans"
	"github.com/sexprc/sexprc/lexer"
	"github.com/sexprc/sexprc/lower"
)

// A Request says how to read a text.
type Request struct {
	// Language is the one that the user named. If it is "", the text is a program
	// only if its file's suffix says so, or with Lint its header.
	Language lang.Language
	// Named says that the dialect in Options was chosen, and is not the default.
	Named   bool
	Options []grammar.Option
	// Lint asks for warnings too.
	Lint bool
}

// A Report is what was found in a text.
type Report struct {
	// Diagnostics come in source order.
	Diagnostics lexer.Diagnostics
	// Options are those of the request, with the dialect that the text was read in.
	Options []grammar.Option
	// Unread holds the mistakes of reading. Without any, the text is well formed.
	Unread lexer.Diagnostics

	src     string
	request Request
}

// Text inspects src, which is the bytes of a file.
func Text(src string, r Request) (*Report, error) {
	report, warnings := &Report{Options: r.Options, src: src, request: r}, lexer.Diagnostics(nil)
	c := config.New(r.Options...)
	if r.isProgram(src, c) {
		programs := r.read(src)
		report.Options = append(slices.Clip(r.Options), grammar.WithDialect(programs.Dialect))
		for _, f := range programs.Forms {
			if err := report.add(r.judged(f.Err, src, c), f.Datum == nil); err != nil {
				return nil, err
			}
		}
		if r.Lint {
			warnings = scope.Source(programs, c.MaxErrors)
		}
	} else if err := report.read(); err != nil {
		return nil, err
	}
	if r.Lint && len(report.Unread) == 0 {
		warnings = append(warnings, repair.Lint(src, config.New(report.Options...))...)
	}
	report.Diagnostics = append(report.Diagnostics, warnings...)
	slices.SortStableFunc(report.Diagnostics, func(a, b *lexer.Diagnostic) int { return cmp.Compare(spans.Start(a.Span), spans.Start(b.Span)) })
	if len(report.Diagnostics) > c.MaxErrors {
		report.Diagnostics = report.Diagnostics[:c.MaxErrors]
		last, note := report.Diagnostics[c.MaxErrors-1], lexer.Note{Message: config.ErrorLimitNote(c.MaxErrors)}
		if !slices.Contains(last.Notes, note) {
			last.Notes = append(last.Notes, note)
		}
	}
	return report, nil
}

func (r Request) isProgram(src string, c *config.Config) bool {
	if r.Language != "" {
		return r.Language != lang.Sexpr
	}
	// In a format for data, (L1 ...) is more likely a layer or a coil.
	return lang.OfFile(c.Filename) != "" || (r.Lint && !c.Dialect.Untyped && lang.OfText(src, r.Options...) != "")
}

func (r Request) read(src string) *lang.Source {
	return lang.Read(src, lang.Request{Language: r.Language, Named: r.Named, Options: r.Options})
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
func (r Request) judged(err error, src string, c *config.Config) error {
	const longest = 256 << 10
	var d *lexer.Diagnostic
	if !errors.As(err, &d) || len(d.Alternatives) == 0 || len(src) > longest {
		return err
	}
	in := source.Whole(src, c)
	left := func(d *lexer.Diagnostic) int {
		if fixed, ok := apply(in, src, []*lexer.Fix{d.Fix}); ok {
			return len(r.read(fixed).Mistakes())
		}
		return c.MaxErrors
	}
	best, fewest := d, left(d)
	for i := 0; i < len(d.Alternatives) && fewest > 0; i++ {
		if count := left(d.Alternatives[i]); count < fewest {
			best, fewest = d.Alternatives[i], count
		}
	}
	return best
}
