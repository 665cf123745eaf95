package lower_test

import (
	"errors"
	"fmt"
	"math/big"
	"slices"
	"strconv"
	"strings"
	"sync"
	"testing"

	"pgregory.net/rapid"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/internal/tools/arbitrary"
	"github.com/sexprc/sexprc/lexer"
	"github.com/sexprc/sexprc/lower"
)

var scheme = grammar.WithDialect(lexer.Scheme)

func TestReadSexprWantsOneDatum(t *testing.T) {
	for src, want := range map[string]string{
		"":          "1:1: expected a datum, but the input has none, incomplete",
		"; a\n#;b ": "2:5: expected a datum, but the input has none, incomplete",
		"a\n b":     "2:2: expected only one datum, found a second",
	} {
		var d *lexer.Diagnostic
		if datum, err := lower.ReadSexpr(src); datum != nil || !errors.As(err, &d) {
			t.Fatalf("%q: got %v, %v", src, datum, err)
		}
		if d.Error() != strings.TrimSuffix(want, ", incomplete") || d.Incomplete != strings.HasSuffix(want, "incomplete") {
			t.Errorf("%q: got %v, %v; want %s", src, d, d.Incomplete, want)
		}
	}
}

// Chez Scheme reads each of these the same way.
func TestBarsInWhatLooksLikeANumber(t *testing.T) {
	for src, want := range map[string]string{
		`1.5|53 b`:         `1.5 b`,
		`1|2|a b c`:        `\x31;\x7c;2\x7c;a b c`,
		`0|||0|ߟ`:          `\x30;\x7c;\x7c;\x7c;0\x7c;ߟ`,
		`-a|b +| .|`:       `\x2d;a\x7c;b \x2b;\x7c; \x2e;\x7c;`,
		`1#|1`:             `\x31;\x23;\x7c;1`,
		`1|2_|a b| c`:      `\x31;\x7c;2_a\x20;b c`,
		`->|a b| ..|c|`:    `|->a b| ..c`,
		`1_#t -#t -a#t`:    `1_ #t - #t -a#t`,
		`#:1|2|a #:1\|2`:   `#:12a #:\x31;\x7c;2`,
		`#!fold-case 1A|B`: `\x31;a\x7c;b`,
	} {
		data, err := lower.ReadSexprs(src, scheme)
		var got []string
		for _, datum := range data {
			text, printErr := ast.Print(datum, lexer.Scheme)
			got, err = append(got, text), errors.Join(err, printErr)
		}
		if err != nil || strings.Join(got, " ") != want {
			t.Errorf("%s: got %v, %v; want %s", src, got, err, want)
		}
	}
}

func TestSpansCutOutTheirNodes(t *testing.T) {
	arbitrary.EachDialect(t, func(t *rapid.T, d lexer.Dialect) {
		src := arbitrary.Source(t, d)
		data, err := lower.ReadSexprs(src, grammar.WithDialect(d))
		if err != nil {
			t.Fatal(err)
		}
		ast.Walk(&ast.Vector{Items: data}, func(x ast.Sexpr) bool {
			start, text := x.Span().Start(), src[x.Span().Start().Offset:x.Span().End().Offset]
			if x.Span().IsZero() || dialect.Of(d).HeadOf(text) != "" {
				return true // the vector made here, or the symbol that a mark stands for
			}
			if back, err := lower.ReadSexpr(text, grammar.WithDialect(d)); err != nil || !ast.Equal(x, back) {
				t.Fatalf("%v spans %q, which reads as %v, %v", x, text, back, err)
			}
			lines := strings.Split(src[:start.Offset], "\n")
			if start.Line != len(lines) || start.Column != 1+len([]rune(lines[len(lines)-1])) {
				t.Fatalf("%v in %q is said to be at %v", x, src, start)
			}
			return true
		})
	})
}

func TestEveryWayInGivesTheSameData(t *testing.T) {
	arbitrary.EachDialect(t, func(t *rapid.T, d lexer.Dialect) {
		src, dialect := arbitrary.Source(t, d), grammar.WithDialect(d)
		want, _ := lower.ReadSexprs(src, dialect)
		interpreted, err := lower.ReadSexprs(src, dialect, grammar.WithEngine(grammar.Participle))
		if err != nil || !slices.EqualFunc(want, interpreted, ast.Equal) {
			t.Fatalf("%q: participle gives %v, %v; want %v", src, interpreted, err, want)
		}
		file, _ := grammar.Parse("", src, dialect)
		for i, node := range file.Items {
			if got, err := lower.Tree(node); err != nil || !ast.Equal(got, want[i]) || got.Span().End() != want[i].Span().End() {
				t.Fatalf("%q: Tree gives %v, %v; want %v", src, got, err, want[i])
			}
		}
	})
}

func TestTreeRefusesWhatWasNotParsed(t *testing.T) {
	file, _ := grammar.Parse("", `"\q" 'a`)
	file.Items[1].Quoted.Datum = nil
	for _, node := range append(file.Items, nil, &grammar.Sexpr{}) {
		if datum, err := lower.Tree(node); err == nil {
			t.Errorf("got %v, want an error", datum)
		}
	}
}

func TestFloatsAreCorrectlyRounded(t *testing.T) {
	arbitrary.Check(t, func(t *rapid.T) {
		radix := rapid.SampledFrom([]int{10, 10, 2, 3, 16, 36}).Draw(t, "radix")
		digits := rapid.Map(rapid.SliceOfN(rapid.IntRange(0, radix-1), 1, 60), func(values []int) (text string) {
			for _, value := range values {
				text += strconv.FormatInt(int64(value), radix)
			}
			return text
		})
		whole, fraction := digits.Draw(t, "whole"), digits.Draw(t, "fraction")
		src := whole + "." + fraction
		if radix != 10 {
			src = fmt.Sprintf("#%dr%s", radix, src)
		}
		numerator, _ := new(big.Int).SetString(whole+fraction, radix)
		denominator, _ := new(big.Int).SetString("1"+strings.Repeat("0", len(fraction)), radix)
		want, _ := new(big.Rat).SetFrac(numerator, denominator).Float64()
		if got, err := lower.ReadSexpr(src); err != nil || !ast.Equal(got, &ast.Float{Value: want}) {
			t.Fatalf("%s: got %v, %v; want %v", src, got, err, want)
		}
	})
}

func TestNumbersAtTheEdges(t *testing.T) {
	for src, want := range map[string]string{
		"9007199254740993.0": "9007199254740992.0", "9007199254740993.000000000000000000001": "9007199254740994.0",
		"2.4703282292062327e-324": "0.0", "2.4703282292062328e-324": "5e-324", "-1e-99999999999999999999": "-0.0",
		"1" + strings.Repeat("0", 900) + "e-900": "1.0", "0e99999999999999999999": "0.0", "#e0e999999999": "0",
		"-9223372036854775808": "-9223372036854775808", "#i1/0": "+inf.0", "#i0/0": "+nan.0", "#i-0": "-0.0", "1/2e2": "50.0",
		"#b1e10": "4.0", "#19r+i": "18", "#x1+ai": "1+10i", "1e1-1e-1i": "10.0-0.1i", "1+0.0i": "1.0+0.0i", "0@1": "0",
		"1#/2": "5.0", "#e1e-2": "1/100", "1e+": "1e+", "+.": "+.", "1/2.5": "1/2.5",
	} {
		if got, err := lower.ReadSexpr(src, scheme); err != nil || got.String() != want {
			t.Errorf("%.30s: got %v, %v; want %s", src, got, err, want)
		}
	}
}

func TestDigitLimit(t *testing.T) {
	for src, fits := range map[string]bool{
		"-12345": true, "123456": false, "123.45": true, "123.456": false, "#xFFFFF": true, "12345/12345": true, "1/123456": false,
		"#e1e4": true, "#e1e5": false, "#e1e-5": false, "1e300": true, "123456a": true,
	} {
		_, err := lower.ReadSexpr(src, scheme, grammar.WithMaxDigits(5))
		if (err == nil) != fits || (!fits && !strings.Contains(err.Error(), "--max-digits")) {
			t.Errorf("%s: got %v", src, err)
		}
	}
}

func TestConcurrentUse(t *testing.T) {
	data, results := make(chan ast.Sexpr), make([]int, 4)
	var workers sync.WaitGroup
	for i := range results {
		workers.Go(func() {
			for datum := range data {
				if again, err := lower.ReadSexpr(datum.Span().Text()); err == nil && ast.Equal(datum, again) {
					results[i] += datum.Span().Start().Line
				}
			}
		})
	}
	const lines = 20_000
	for datum, err := range lower.Stream(repeat("(a (b \"c\") 1.5)\n", lines)) {
		if err != nil {
			t.Fatal(err)
		}
		data <- datum
	}
	close(data)
	if workers.Wait(); results[0]+results[1]+results[2]+results[3] != lines*(lines+1)/2 {
		t.Errorf("the line numbers add up to %v", results)
	}
}

// Each is read as the dialect's own reader reads it.
func TestCarriageReturnsInComments(t *testing.T) {
	for _, c := range []struct {
		dialect   lexer.Dialect
		src, want string
	}{
		{lexer.Elisp, "; old Mac\r(a)\r", "[(a)]"},
		{lexer.Elisp, "; types\rb\n(a)\n", "[(a)]"},
		{lexer.Guile, "; types\r(b)\n(a)\r\n", "[(a)]"},
		{lexer.Clojure, "; types\r(b)\n(a)\n", "[(b) (a)]"},
	} {
		if data, err := lower.ReadSexprs(c.src, grammar.WithDialect(c.dialect)); err != nil || fmt.Sprint(data) != c.want {
			t.Errorf("%q in %v: got %v, %v; want %s", c.src, c.dialect, data, err, c.want)
		}
	}
}
