package format_test

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/format"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/tools/arbitrary"
	"github.com/sexprc/sexprc/lexer"
	"github.com/sexprc/sexprc/lower"
)

// words returns every token as it is spelled, but for the blanks after a line
// comment and the indentation after dune's lines.
func words(src string, dialect grammar.Option) (texts []string) {
	for token, err := range grammar.Tokens(strings.NewReader(src), dialect) {
		if token.Kind == "LineComment" || token.Kind == "HereString" {
			token.Text = strings.TrimRight(token.Text, " \t\r")
		}
		texts = append(texts, fmt.Sprint(token.Kind, token.Text, err))
	}
	return texts
}

// checkPromises holds the formatter to what it promises of any text.
func checkPromises(t interface{ Fatalf(string, ...any) }, src string, d lexer.Dialect, width int) {
	dialect := grammar.WithDialect(d)
	before, mistakes := lower.ReadSexprs(src, dialect)
	once, err := format.Source(src, dialect, format.WithWidth(width))
	if mistakes != nil {
		if once != "" || !errors.As(err, new(lexer.Diagnostics)) {
			t.Fatalf("%q has mistakes, and became %q, %v", src, once, err)
		}
		return
	}
	after, _ := lower.ReadSexprs(once, dialect)
	if err != nil || !slices.Equal(words(src, dialect), words(once, dialect)) || !slices.EqualFunc(before, after, ast.Equal) {
		t.Fatalf("%q became %q, %v", src, once, err)
	}
	if twice, err := format.Source(once, dialect, format.WithWidth(width)); err != nil || twice != once {
		t.Fatalf("at width %d, %q became\n%s\nand then\n%s\n%q\n%q %v", width, src, once, twice, once, twice, err)
	}
}

func drawWidth(t *rapid.T) int {
	return rapid.OneOf(rapid.IntRange(1, 80), rapid.SampledFrom([]int{0, 0, format.Unlimited})).Draw(t, "width")
}

func TestOnlyWhiteSpaceChangesAndOnlyOnce(t *testing.T) {
	arbitrary.EachDialect(t, func(t *rapid.T, d lexer.Dialect) { checkPromises(t, arbitrary.Source(t, d), d, drawWidth(t)) })
}

func TestSoupIsRefusedOrKept(t *testing.T) {
	arbitrary.EachDialect(t, func(t *rapid.T, d lexer.Dialect) {
		soup := arbitrary.Soup(t)
		checkPromises(t, soup, d, drawWidth(t))
		checkPromises(t, "("+soup+" )", d, drawWidth(t))
	})
}

// code returns forms of all dialects, with the white space of a careless author.
func code(t *rapid.T, depth int) string {
	pick := func(choices ...string) string { return rapid.SampledFrom(choices).Draw(t, "choice") }
	if depth > 3 || (depth > 0 && rapid.Bool().Draw(t, "atom")) {
		return pick("a", "10", "7", "for", "do", ":key", "&rest", "block", "end", "some-long-name", `"text"`, "\"two\nlines\"", "()")
	}
	text := pick("(", "(", "(", "'(", "( ") + pick("f", "frob", "if", "let", "when", "begin", "do", "cond", "define", "defn", "with-x", "loop", "xy", "rule", "(g)", "1")
	for range rapid.IntRange(0, 6).Draw(t, "operands") {
		indent := "\n" + strings.Repeat(" ", rapid.IntRange(0, 12).Draw(t, "indent"))
		text += pick(" ", " ", " ", " ", "  ", "   ", "\t", indent, indent, indent, " ;; a"+indent, "   ;; b"+indent, indent+";; c"+indent) + code(t, depth+1)
	}
	return text + pick(")", ")", ")", "\n)")
}

func TestAuthorsChoicesAreStable(t *testing.T) {
	arbitrary.EachDialect(t, func(t *rapid.T, d lexer.Dialect) { checkPromises(t, code(t, 0), d, drawWidth(t)) })
}

func TestDatumReadsBack(t *testing.T) {
	arbitrary.EachDialect(t, func(t *rapid.T, d lexer.Dialect) {
		dialect := grammar.WithDialect(d)
		data, _ := lower.ReadSexprs(arbitrary.Source(t, d), dialect)
		for _, x := range data {
			if _, err := ast.Print(x, d); err != nil {
				continue
			}
			text, err := format.Datum(x, dialect, format.WithWidth(drawWidth(t)))
			if back, _ := lower.ReadSexpr(text, dialect); err != nil || !ast.Equal(x, back) {
				t.Fatalf("%v became %q, %v", x, text, err)
			}
		}
	})
}

func FuzzSource(f *testing.F) {
	for _, d := range lexer.Dialects() {
		f.Add("(let ((a   1) ; b\n\t(cd 2))\r\n\f\n  ( f ' x \"y\"z #w) )", uint8(d), uint8(20))
	}
	f.Fuzz(func(t *testing.T, src string, dialect, width uint8) {
		if strings.Contains(src, "\x00") || strings.HasPrefix(src, "\xFF\xFE") || strings.HasPrefix(src, "\xFE\xFF") {
			t.Skip("this may be taken for UTF-16")
		}
		dialects := lexer.Dialects()
		checkPromises(t, src, dialects[int(dialect)%len(dialects)], int(width))
	})
}

// What the formatter wrote can look like another choice than the one it made.
func TestOwnLayoutIsNotMisread(t *testing.T) {
	for _, src := range []string{
		"'(f (do (f) a))",
		"'(do (if 10) (with-x)\n) ; b\n",
		"'(frob ; a\nblock a \"text\"\n:key 10)",
	} {
		for width := range 30 {
			checkPromises(t, src, lexer.CommonLisp, width)
		}
	}
}
