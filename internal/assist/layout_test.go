package assist

import (
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/choose"
	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/internal/reader/scan"
	"github.com/sexprc/sexprc/internal/tools/arbitrary"
)

func TestFormatRange(t *testing.T) {
	for text, want := range map[string]string{
		"(a   b)\n«(when c\nd)»\n(e   f)\n":       "(a   b)\n(when c\n  d)\n(e   f)\n",
		"(define (f)\n  (a b)\n\n«(when c\nd)»\n": "(define (f)\n  (a b)\n\n(when c\n  d)\n",
		"«(define (f x)\n (g   x»":                "(define (f x)\n  (g x",
		"(a \"b)\n«(c   d)»\n":                    "(a \"b)\n(c   d)\n",
	} {
		r := Range{strings.Index(text, "«"), strings.Index(text, "»") - len("«")}
		if got := Open(strings.NewReplacer("«", "", "»", "").Replace(text), named("a.sls")).FormatRange(r, Style{}); got != want {
			t.Errorf("%q: got %q, want %q", text, got, want)
		}
	}
}

func TestFormatRangeKeepsTheTokensOfABrokenText(t *testing.T) {
	arbitrary.Check(t, func(t *rapid.T) {
		d := rapid.SampledFrom(arbitrary.Dialects).Draw(t, "dialect")
		text := arbitrary.Source(t, d)
		at := rapid.IntRange(0, len(text)).Draw(t, "at")
		text = text[:at] + rapid.SampledFrom([]string{"(", ")", " ( ", ")\n"}).Draw(t, "typed") + text[at:]
		r := Range{rapid.IntRange(0, len(text)).Draw(t, "start"), len(text)}
		got := Open(text, choose.Request{Options: []grammar.Option{grammar.WithDialect(d)}}).FormatRange(r, Style{})
		tokens := func(text string) (all []string) {
			for t := range scan.Over(dialect.Of(d), text).All() {
				if !scan.Trivia.Has(t.Kind) {
					all = append(all, text[t.Start:t.End])
				}
			}
			return all
		}
		if !slices.Equal(tokens(text), tokens(got)) {
			t.Fatalf("%q became %q", text, got)
		}
	})
}

func TestIndent(t *testing.T) {
	for text, want := range map[string]string{
		"(define (f x)\n‸":                  "(define (f x)\n  ",
		"(define (f x)\n  (if (g x)\n‸\t))": "(define (f x)\n  (if (g x)\n      ))",
		"(f x)\n‸  (g":                      "(f x)\n(g",
		"(f \"a\n‸ b":                       "(f \"a\n b",
	} {
		d, line := atCursor("a.sls", text)
		got := d.text
		if edit, needed := d.Indent(line, Style{}); needed {
			got = apply(got, []Edit{edit})
		}
		if got != want {
			t.Errorf("%q: got %q, want %q", text, got, want)
		}
	}
}
