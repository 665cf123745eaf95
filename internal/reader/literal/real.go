package literal

import (
	"math"
	"math/big"
	"strconv"
	"strings"
)

// A Real is an exact or an inexact real number.
type Real struct {
	// Exact is nil if the number is inexact.
	Exact   *big.Rat
	Inexact float64
}

// Float returns the float nearest to r.
func (r Real) Float() float64 {
	if r.Exact == nil {
		return r.Inexact
	}
	f, _ := r.Exact.Float64()
	return f
}

func (r Real) isExactZero() bool { return r.Exact != nil && r.Exact.Sign() == 0 }

// A realSyntax is a real number split into its parts. Its value is
// numerator / denominator * radix^scale.
type realSyntax struct {
	radix                  int
	negative               bool
	numerator, denominator string // digits; no denominator means 1
	scale                  int
	// inexact is set by a point, an exponent, a "#" or a mantissa width.
	inexact bool
	// special is Inf or NaN, or 0 for a finite number.
	special float64
}

// splitReal reports whether all of text is a real number.
func splitReal(text string, radix int) (s realSyntax, ok bool) {
	s.radix = radix
	c := cursor{text, radix}
	signed := c.skip("+-")
	s.negative = signed && text[0] == '-'
	switch {
	case signed && strings.EqualFold(c.rest, "inf.0"):
		s.special = math.Inf(1)
		return s, true
	case signed && strings.EqualFold(c.rest, "nan.0"):
		s.special = math.NaN()
		return s, true
	}

	whole, vague := c.paddedDigits()
	s.numerator, s.inexact = whole, vague
	if c.skip("/") {
		s.denominator, vague = c.paddedDigits()
		s.inexact = s.inexact || vague
		ok = s.denominator != ""
	} else if ok = true; c.skip(".") {
		var fraction string
		if !vague {
			fraction = c.digits()
		}
		c.hashes()
		s.numerator, s.scale, s.inexact = whole+fraction, -len(fraction), true
	}
	if c.skip("esfdlESFDL") {
		exponent, found := c.exponent()
		s.scale, s.inexact, ok = s.scale+exponent, true, ok && found
	}
	if s.denominator == "" && c.skip("|") {
		c.radix = 10
		s.inexact, ok = true, ok && c.digits() != ""
	}
	return s, ok && s.numerator != "" && c.rest == ""
}

// exactDigits returns how many digits the longer half of s takes, as an exact
// fraction written out in full.
func (s realSyntax) exactDigits() int {
	if strings.Trim(s.numerator, "0") == "" {
		return len(s.numerator)
	}
	return max(len(s.numerator)+max(s.scale, 0), max(len(s.denominator), 1)+max(-s.scale, 0))
}

// exact returns the value of s, which is finite, or nil if it divides by zero.
func (s realSyntax) exact() *big.Rat {
	numerator, _ := new(big.Int).SetString(s.numerator, s.radix)
	denominator := big.NewInt(1)
	if s.denominator != "" {
		denominator.SetString(s.denominator, s.radix)
	}
	if denominator.Sign() == 0 {
		return nil
	}
	if s.scale != 0 && numerator.Sign() != 0 {
		scaled := numerator
		if s.scale < 0 {
			scaled = denominator
		}
		power := big.NewInt(int64(s.radix))
		scaled.Mul(scaled, power.Exp(power, big.NewInt(int64(max(s.scale, -s.scale))), nil))
	}
	if s.negative {
		numerator.Neg(numerator)
	}
	if s.denominator == "" && s.scale >= 0 {
		return new(big.Rat).SetInt(numerator)
	}
	return new(big.Rat).SetFrac(numerator, denominator)
}

// float returns the value of s, correctly rounded.
func (s realSyntax) float() float64 {
	if s.negative {
		s.negative = false
		return -s.float()
	}
	// No float64 is this many digits from the point, even in radix 2.
	const outOfRange = 1100
	numerator, denominator := strings.TrimLeft(s.numerator, "0"), strings.TrimLeft(s.denominator, "0")
	magnitude := len(numerator) - len(denominator) + s.scale
	byZero := s.denominator != "" && denominator == ""
	switch {
	case s.special != 0:
		return s.special
	case byZero && numerator == "":
		return math.NaN()
	case numerator == "" || (magnitude < -outOfRange && !byZero):
		return 0
	case byZero || magnitude > outOfRange:
		return math.Inf(1)
	case s.radix == 10 && s.denominator == "" && len(numerator) < 100:
		f, _ := strconv.ParseFloat(numerator+"e"+strconv.Itoa(s.scale), 64) // ±Inf if out of range
		return f
	}
	return Real{Exact: s.exact()}.Float()
}

// A cursor takes the parts of a number off the front of its text.
type cursor struct {
	rest  string
	radix int
}

func (c *cursor) skip(oneOf string) bool {
	found := c.rest != "" && strings.IndexByte(oneOf, c.rest[0]) >= 0
	if found {
		c.rest = c.rest[1:]
	}
	return found
}

func (c *cursor) digits() string {
	digits := c.rest[:countDigits(c.rest, c.radix)]
	c.rest = c.rest[len(digits):]
	return digits
}

func (c *cursor) hashes() (count int) {
	for c.skip("#") {
		count++
	}
	return count
}

// paddedDigits takes digits and then any "#", each of which counts as a zero.
func (c *cursor) paddedDigits() (digits string, padded bool) {
	if digits = c.digits(); digits == "" {
		return "", false
	}
	count := c.hashes()
	return digits + strings.Repeat("0", count), count > 0
}

// exponent takes a signed integer. One that is out of all range saturates.
func (c *cursor) exponent() (int, bool) {
	text := c.rest
	c.skip("+-")
	found := c.digits() != ""
	n, _ := strconv.ParseInt(text[:len(text)-len(c.rest)], c.radix, 31)
	return int(n), found
}

// countDigits returns the length of the run of digits that text starts with.
func countDigits(text string, radix int) int {
	for i := range len(text) {
		c := text[i]
		isDigit := c >= '0' && c <= '9' && int(c-'0') < radix
		isLetter := c|0x20 >= 'a' && c|0x20 <= 'z' && int(c|0x20-'a')+10 < radix
		if !isDigit && !isLetter {
			return i
		}
	}
	return len(text)
}
