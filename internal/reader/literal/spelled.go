package literal

import (
	"math/big"
	"strings"

	"github.com/sexprc/sexprc/internal/reader/dialect"
)

// SpelledDecimal returns text as strconv takes it, or "" if it is no decimal
// number. If sized is set it may name a type, as 1.0d0, 1N and 1.5M do.
func SpelledDecimal(text string, sized bool) string {
	markers := "eE"
	if sized {
		if bare, big := strings.CutSuffix(text, "N"); big && (bare == "0" || !strings.HasPrefix(strings.TrimLeft(bare, "+-"), "0")) {
			text = bare
		}
		text, markers = strings.TrimSuffix(text, "M"), "esfdltESFDLT"
	}
	c := cursor{text, 10}
	c.skip("+-")
	digits := len(c.digits())
	if c.skip(".") {
		digits += len(c.digits())
	}
	if marker := len(text) - len(c.rest); c.skip(markers) {
		if _, found := c.exponent(); !found {
			return ""
		}
		text = text[:marker] + "e" + text[marker+1:]
	}
	if digits == 0 || c.rest != "" {
		return ""
	}
	return text
}

// WordDecimal is [SpelledDecimal] for the name of a symbol that was read in d,
// which may be nil. Only where numbers are words can a symbol be one.
func WordDecimal(d *dialect.Syntax, name string) string {
	if d == nil || d.Numbers.Notation != dialect.Words {
		return ""
	}
	return SpelledDecimal(name, false)
}

// ExactDecimal returns the exact value of a result of [SpelledDecimal].
func ExactDecimal(text string, maxDigits int) (*big.Rat, *Fault) {
	n := numberDecoder{text: text, maxDigits: maxDigits, radix: 10, exactness: 'e'}
	value, _ := n.real(text)
	return value.Exact, n.fault
}
