package grammar_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"testing/iotest"

	"golang.org/x/text/encoding/unicode"
	"pgregory.net/rapid"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/internal/reader/scan"
	"github.com/sexprc/sexprc/internal/tools/arbitrary"
	"github.com/sexprc/sexprc/lexer"
	"github.com/sexprc/sexprc/lower"
	"github.com/sexprc/sexprc/report"
)

// FuzzRead takes the dialect from its first argument.
func FuzzRead(f *testing.F) {
	for _, in := range goldenInputs(f) {
		f.Add(uint8(in.dialect), in.text)
	}
	f.Fuzz(func(t *testing.T, d uint8, src string) {
		checkAnyText(t, src, arbitrary.Dialects[int(d)%len(arbitrary.Dialects)])
	})
}

func TestAnyText(t *testing.T) {
	arbitrary.EachDialect(t, func(t *rapid.T, d lexer.Dialect) {
		// A scrap in valid text leads deeper into recovery than scraps alone.
		src := arbitrary.Source(t, d)
		from := rapid.IntRange(0, len(src)).Draw(t, "from")
		to := rapid.IntRange(from, min(from+2, len(src))).Draw(t, "to")
		soup := arbitrary.Soup(t)
		checkAnyText(t, soup, d)
		checkAnyText(t, src[:from]+soup+src[to:], d)
	})
}

// checkAnyText holds for all input, and above all nothing in it may panic.
func checkAnyText(t failer, src string, d lexer.Dialect) {
	t.Helper()
	checkEnginesAgree(t, src, d)
	dialect := grammar.WithDialect(d)
	data, err := lower.ReadSexprs(src, dialect)
	if strings.ContainsFunc(report.Text(err), func(r rune) bool { return r != '\n' && (r < ' ' || (r >= 0x7F && r < 0xA0)) }) {
		t.Fatalf("%q: the report has a control character: %q", src, report.Text(err))
	}
	for _, datum := range data {
		checkRoundTrip(t, datum, d)
	}

	// Where a stream is cut into reads makes no difference.
	var streamed []ast.Sexpr
	var mistakes []string
	for datum, err := range lower.Stream(iotest.OneByteReader(strings.NewReader(src)), dialect) {
		if err != nil {
			mistakes = append(mistakes, positionOf(err))
		} else {
			streamed = append(streamed, datum)
		}
	}
	if !slices.EqualFunc(data, streamed, ast.Equal) || !slices.Equal(mistakes, positionsOf(err)) {
		t.Fatalf("%q: a stream gives %v and errors at %v, not %v and %v", src, streamed, mistakes, data, err)
	}

	for token, err := range grammar.Tokens(strings.NewReader(src), dialect) {
		if err == nil && token.At.Text() != token.Text {
			t.Fatalf("%q: the token %q spans %q", src, token.Text, token.At.Text())
		}
	}
}

func checkRoundTrip(t failer, datum ast.Sexpr, d lexer.Dialect) {
	t.Helper()
	if symbol, ok := datum.(*ast.Symbol); ok && scan.DependsOnLine(dialect.Of(d), symbol.Name) {
		return // on a line of its own it would be a comment
	}
	text, err := ast.Print(datum, d)
	if err != nil {
		t.Fatalf("%q was read but does not print: %v", datum.Span().Text(), err)
	}
	back, err := lower.ReadSexpr(text, grammar.WithDialect(d), grammar.WithEncoding(unicode.UTF8), grammar.WithMaxDigits(1e6))
	if err != nil || !ast.Equal(datum, back) {
		t.Fatalf("%q prints as %q, which reads as %v, %v", datum.Span().Text(), text, back, err)
	}
}

func positionOf(err error) string { return fmt.Sprint(diagnosticsOf(err)[0].Span) }

func positionsOf(err error) (positions []string) {
	for _, d := range diagnosticsOf(err) {
		positions = append(positions, positionOf(d))
	}
	return positions
}
