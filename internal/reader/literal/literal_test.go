package literal_test

import (
	"fmt"
	"math"
	"strconv"
	"testing"

	"pgregory.net/rapid"

	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/internal/reader/literal"
	"github.com/sexprc/sexprc/internal/reader/scan"
	"github.com/sexprc/sexprc/internal/tools/arbitrary"
	"github.com/sexprc/sexprc/lexer"
)

// value decodes a token by its kind. It gives "fault" for one that has no value.
func value(d *dialect.Syntax, text string) (shown string) {
	var fault *literal.Fault
	switch kind := scan.Classify(d, text); kind {
	case scan.String:
		shown, fault = literal.String(d, text, 0)
	case scan.Symbol:
		shown, fault = literal.Symbol(d, text, 0)
	case scan.Char:
		var r rune
		r, fault = literal.Char(d, text, 0)
		shown = string(r)
	case scan.Number:
		var n literal.Complex
		n, fault = literal.Number(d, text, config.DefaultDigits)
		if shown = showReal(n.Real); n.Imag != nil {
			shown += " " + showReal(*n.Imag) + "i"
		}
	default:
		return "a token of kind " + kind.String()
	}
	if fault != nil {
		return "fault"
	}
	return shown
}

// showReal puts ~ before an inexact number.
func showReal(r literal.Real) string {
	if r.Exact != nil {
		return r.Exact.RatString()
	}
	return fmt.Sprint("~", r.Inexact)
}

func TestValues(t *testing.T) {
	for d, cases := range map[lexer.Dialect]map[string]string{
		lexer.Scheme: {
			"#xFF": "255", "#b-101": "-5", "6/4": "3/2", "#e1.25": "5/4", "#i1/4": "~0.25", "1e3": "~1000", "010": "10",
			"-inf.0": "~-Inf", "1+2i": "1 2i", "123456789012345678901": "123456789012345678901", "1/0": "fault",
			`"a\n\x41;"`: "a\nA", "\"a\\\n   b\"": "ab", `"\x110000;"`: "fault",
			`#\a`: "a", `#\space`: " ", `#\x3bb`: "λ", `#\x`: "x", "|a b|": "a b", "Ab": "Ab",
		},
		lexer.Extended:   {"Ab": "ab"},
		lexer.CommonLisp: {"1e2": "~100", "10.": "10", "#3r12": "5", `"a\nb"`: "anb", `#\Newline`: "\n"},
		lexer.Elisp:      {`?a`: "a", `?\n`: "\n", `"\101\u00e9"`: "Aé", `a\ b`: "a b"},
		lexer.Clojure:    {"010": "8", "0x1F": "31", "2r101": "5", `\newline`: "\n", `\u03bb`: "λ", `"\q"`: "fault"},
		lexer.Sexplib:    {`"\065\x42"`: "AB"},
	} {
		for text, want := range cases {
			if got := value(dialect.Of(d), text); got != want {
				t.Errorf("%v, %s: got %q, want %q", d, text, got, want)
			}
		}
	}
}

func TestDigitLimit(t *testing.T) {
	for text, fits := range map[string]bool{"12345": true, "123456": false, "#e1e99": false} {
		if _, fault := literal.Number(dialect.Of(lexer.Scheme), text, 5); (fault == nil) != fits {
			t.Errorf("%s in five digits: got the fault %v", text, fault)
		}
	}
}

func TestSpellingsDecodeToTheirValues(t *testing.T) {
	arbitrary.EachDialect(t, func(t *rapid.T, number lexer.Dialect) {
		d, text, char := dialect.Of(number), rapid.String().Draw(t, "text"), rapid.Rune().Draw(t, "char")
		check := func(spelling []byte, want string) {
			if got := value(d, string(spelling)); got != want {
				t.Fatalf("%q is spelled %s, which gives %q", want, spelling, got)
			}
		}
		check(literal.AppendString(nil, d, text), text)
		if spelling, ok := literal.AppendSymbol(nil, d, text); ok {
			check(spelling, text)
		}
		if spelling, ok := literal.AppendChar(nil, d, char); ok {
			check(spelling, string(char))
		}
	})
}

func TestShortDecimalsRoundAsStrconvDoes(t *testing.T) {
	arbitrary.Check(t, func(t *rapid.T) {
		text := rapid.StringMatching(`-?[1-9][0-9]{0,5}\.[0-9]{1,6}`).Draw(t, "text")
		want, _ := strconv.ParseFloat(text, 64)
		if short, ok := literal.ShortDecimal(text); !ok || short.IsInt() || short.Float() != want {
			t.Fatalf("%s: got %v, %v", text, short.Float(), ok)
		}
	})
}

func TestFloatSpellings(t *testing.T) {
	for f, want := range map[float64]string{10: "10.0 10", 0.5: "0.5 0.5", math.Inf(1): "+inf.0 Infinity"} {
		if got := fmt.Sprintf("%s %s", literal.AppendFloat(nil, f), literal.AppendJavaScript(nil, f)); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}
