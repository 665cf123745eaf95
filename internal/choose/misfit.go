package choose

import (
	"cmp"
	"errors"
	"io"
	"slices"
	"strings"

	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/diag"
	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/lexer"
)

// Misfit returns one diagnostic to stand for all of the file's own, if they come
// from its being in another dialect. It goes by so many bytes, and stands at the
// first mistake.
func (f *File) Misfit(within int64) *lexer.Diagnostic {
	const (
		several = 3  // fewer mistakes than this are best shown as they are
		odds    = 10 // how many times fewer the right dialect must find
	)
	t, c := f.trial(), config.New(f.Options...)
	t.text = io.NewSectionReader(t.text, 0, min(t.text.Size(), within))
	others := suspects(t.head(Sample), c.Filename, unmarked(c.Dialect))
	if len(others) == 0 {
		return nil
	}
	count, _ := t.mistakes(c.Dialect, mostMistakes, counting)
	if count < several {
		return nil
	}
	for _, d := range others {
		left, _ := t.mistakes(d, count/odds+2, counting)
		if left > count/odds {
			continue
		}
		// One lost bracket may have been counted several times.
		if count, first := t.mistakes(c.Dialect, max(several, left*odds)+2); count >= several && left <= count/odds {
			summary := diag.WrongDialect.At(first.Span, "this looks like the %s dialect, but it is read as %s", d.Name, c.Dialect.Name)
			summary.Notes = []lexer.Note{{Message: "the first of its mistakes: " + first.Message}}
			return diag.TryDialect(d).On(summary)
		}
	}
	return nil
}

// mistakes counts them, and returns the first. It leaves out an early end, which
// may be that of the sample.
func (t trial) mistakes(d *dialect.Syntax, limit int, more ...grammar.Option) (count int, first *lexer.Diagnostic) {
	cut := false
	for _, err := range t.read(d, limit, more...) {
		var mistake *lexer.Diagnostic
		if !errors.As(err, &mistake) {
			continue
		}
		if first = cmp.Or(first, mistake); mistake.Incomplete && !cut {
			cut = true
		} else {
			count++
		}
	}
	return count, first
}

// suspects returns the other dialects that there is a reason to try, the
// likeliest first. An untyped one never gets there by reading alone.
func suspects(text, filename string, inUse *dialect.Syntax) []*dialect.Syntax {
	const byName, bySign = Sample, 2 * Sample
	scores := map[*dialect.Syntax]int{}
	for _, d := range ByName(filename) {
		if d != inUse { // a name may be wrong, so it does not defend the dialect in use
			scores[d] += byName
		}
	}
	for line := range strings.Lines(text) {
		for d := range dialect.All() {
			if slices.ContainsFunc(d.Signs, func(sign string) bool { return startsWith(line, sign) }) {
				scores[d] = max(scores[d], bySign)
			}
		}
		line = strings.TrimLeft(line, " \t")
		for d := range dialect.All() {
			if slices.ContainsFunc(d.Customs.Habits, func(word string) bool { return startsWith(line, word) }) {
				scores[d]++
			}
		}
	}
	all := slices.DeleteFunc(slices.Collect(dialect.All()), func(d *dialect.Syntax) bool {
		return d == inUse || scores[d] < max(scores[inUse], 1)
	})
	slices.SortStableFunc(all, func(a, b *dialect.Syntax) int { return scores[b] - scores[a] })
	return all
}
