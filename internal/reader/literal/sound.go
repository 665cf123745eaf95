package literal

import (
	"strings"
	"unicode"

	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/internal/reader/scan"
)

// FaultIn returns what is wrong with the value of a token, under no directive.
func FaultIn(d *dialect.Syntax, kind scan.Kind, text string, maxDigits int) (fault *Fault) {
	switch kind {
	case scan.Symbol, scan.Keyword:
		if !IsOwnName(text) {
			_, fault = Symbol(d, text, 0)
		}
	case scan.String, scan.HereString:
		_, fault = String(d, text, 0)
	case scan.Char:
		_, fault = Char(d, text, 0)
	case scan.Number:
		if _, short := ShortDecimal(text); !short || len(text) > maxDigits {
			_, fault = Number(d, text, maxDigits)
		}
	default:
	}
	return fault
}

// Escapes returns the bytes without which no name or string of a dialect has a fault.
func Escapes(d *dialect.Syntax) string {
	switch d.Symbols.Quoting {
	case dialect.Unquoted, dialect.Backslashes, dialect.Braces:
		return `\`
	default:
		return `\|`
	}
}

// IsPlainEscape reports whether a byte after a backslash is right in any string,
// whatever follows it.
func IsPlainEscape(d *dialect.Syntax, c byte) bool {
	s := &d.Strings
	isSign := c > ' ' && c < 0x7F && !unicode.IsLetter(rune(c)) && !unicode.IsDigit(rune(c))
	return strings.IndexByte(s.Letters, c) >= 0 || (isSign && s.Unknown != dialect.Refused && !opensCode(s.Codes, rune(c)))
}

// A PlainNumber follows a token, a byte at a time, to tell whether it is a
// decimal like -12.50. As a number, that has no fault but too many digits.
type PlainNumber uint8

// The values from oneDigit up count the digits before the point.
const (
	atStart PlainNumber = iota
	notPlain
	afterSign
	afterZero
	afterPoint
	inFraction
	oneDigit
	mostDigits = oneDigit + 15
)

// Then returns the state after one more byte.
func (n PlainNumber) Then(c byte) PlainNumber {
	switch isDigit := c >= '0' && c <= '9'; {
	case c == '-' && n == atStart:
		return afterSign
	case c == '.' && (n == afterZero || n >= oneDigit):
		return afterPoint
	case !isDigit:
	case n == atStart || n == afterSign:
		if c == '0' {
			return afterZero // with more digits, some dialects take it for octal
		}
		return oneDigit
	case n == afterPoint || n == inFraction:
		return inFraction
	case n >= oneDigit && n < mostDigits:
		return n + 1
	}
	return notPlain
}

// IsWhole reports whether the bytes so far are such a decimal.
func (n PlainNumber) IsWhole() bool { return n == afterZero || n >= inFraction }
