package inspect

import (
	"cmp"
	"slices"
	"strings"

	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/choose"
	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/diag"
	"github.com/sexprc/sexprc/internal/reader/source"
	"github.com/sexprc/sexprc/internal/reader/spans"
	"github.com/sexprc/sexprc/lexer"
)

// mostInRound bounds the mistakes that one reading looks for.
const mostInRound = 50_000

// A Mending is a text with its fixes applied.
type Mending struct {
	// Text is well formed, and in the encoding that it came in.
	Text string
	// Guesses holds the diagnostics whose fixes were applied but were not sure.
	Guesses lexer.Diagnostics
}

// Fix applies the sure fixes to src, the bytes of a file, and the others too if
// it may guess. Unless the result is well formed, the error holds src's mistakes.
func Fix(src string, file *choose.File, guess bool) (*Mending, error) {
	if file.Clean {
		return &Mending{Text: src}, nil
	}
	// All the mistakes are looked for at once: many alike vouch for each other.
	shown, effort := diag.Collector{Limit: config.New(file.Options...).MaxErrors}, &config.Effort{}
	report, err := Text(src, file.With(grammar.WithMaxErrors(mostInRound), sharing(effort)), false)
	if err != nil {
		return nil, err
	}
	// What is a mistake only in the wrong dialect must not be mended.
	if len(report.Unread) > 0 {
		if misfit := file.Misfit(int64(len(src))); misfit != nil {
			return nil, lexer.Diagnostics{misfit}
		}
	}
	m, ok := mend(report, effort)
	if ok && (guess || len(m.Guesses) == 0) {
		return m, nil
	}
	shown.Add(report.Unread...)
	mistakes := shown.Finish()
	if i := slices.IndexFunc(mistakes, func(d *lexer.Diagnostic) bool { return d.Fix != nil && !d.Fix.Sure }); ok {
		d := mistakes[max(i, 0)]
		d.Notes = append(d.Notes, lexer.Note{Message: "--guess applies guesses too"})
	}
	return nil, mistakes
}

// sharing has the repairs of several readings draw on one allowance.
func sharing(effort *config.Effort) grammar.Option {
	return func(c *config.Config) { c.Effort = effort }
}

// The steps of a [config.Effort] that it takes to read a byte, and to note a mistake.
const stepsToRead, stepsToNote = 8, 300

// Describe says what a fix does.
func Describe(fix *lexer.Fix) string {
	switch added, removed := strings.TrimSpace(fix.Insert), fix.Span.Text(); {
	case removed == "":
		return "insert " + source.Quote(added)
	case fix.Insert == "" || (added == "" && strings.Trim(removed, "()[]{}") == ""):
		return "delete " + source.Quote(removed)
	default:
		return "write " + source.Quote(fix.Insert) + " for " + source.Quote(removed)
	}
}

// mend goes in rounds, since one mistake may hide another. A guess waits until no
// sure fix is left, as one of those may clear it up.
func mend(report *Report, effort *config.Effort) (*Mending, bool) {
	const mostRounds = 20
	file, m := report.file, &Mending{Text: report.src}
	for round := range mostRounds {
		if len(report.Unread) == 0 {
			return m, true
		}
		// Without effort left, a round can only confirm the fixes that are known.
		effort.Spend(stepsToRead*len(m.Text) + stepsToNote*len(report.Unread))
		if effort.Left(len(m.Text)) < 0 && (round > 0 || len(report.Unread) == mostInRound || slices.ContainsFunc(report.Unread, hasNoFix)) {
			break
		}
		fixes, _ := fixesOf(report.Unread, true)
		if len(fixes) == 0 {
			var guesses lexer.Diagnostics
			fixes, guesses = fixesOf(report.Unread, false)
			m.Guesses = append(m.Guesses, guesses...)
		}
		fixed, ok := apply(source.Whole(m.Text, config.New(file.Options...)), m.Text, fixes)
		if !ok || fixed == m.Text {
			break
		}
		var err error
		if report, err = Text(fixed, file, false); err != nil {
			break
		}
		m.Text = fixed
	}
	return nil, false
}

func hasNoFix(d *lexer.Diagnostic) bool { return d.Fix == nil }

// fixesOf returns the fixes that are sure, or those that are not, in source order
// and with their diagnostics. Of two that touch, the later waits for another round.
func fixesOf(mistakes lexer.Diagnostics, sure bool) (fixes []*lexer.Fix, owners lexer.Diagnostics) {
	mistakes = slices.DeleteFunc(slices.Clone(mistakes), func(d *lexer.Diagnostic) bool { return d.Fix == nil || d.Fix.Sure != sure })
	slices.SortStableFunc(mistakes, func(a, b *lexer.Diagnostic) int { return cmp.Compare(spans.Start(a.Fix.Span), spans.Start(b.Fix.Span)) })
	for _, d := range mistakes {
		if len(fixes) == 0 || spans.Start(d.Fix.Span) > spans.End(fixes[len(fixes)-1].Span) {
			fixes, owners = append(fixes, d.Fix), append(owners, d)
		}
	}
	return fixes, owners
}

// apply returns src, which in holds decoded, with fixes that are in source order.
// It fails if the encoding would change any other byte.
func apply(in *source.Input, src string, fixes []*lexer.Fix) (string, bool) {
	if original, err := in.Encode([]byte(in.Text)); err != nil || string(original) != src {
		return "", false
	}
	var text []byte
	done := in.Base()
	for _, fix := range fixes {
		text = append(append(text, in.Slice(done, spans.Start(fix.Span))...), fix.Insert...)
		done = spans.End(fix.Span)
	}
	fixed, err := in.Encode(append(text, in.Slice(done, in.End())...))
	return string(fixed), err == nil
}
