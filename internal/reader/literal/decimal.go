package literal

import (
	"math"
	"strconv"
)

// A float64 holds each of these powers of ten exactly.
var powersOfTen = [...]float64{1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15}

// A Decimal is a short number with no exponent, as nearly all numbers are. It
// means the same in every dialect.
type Decimal struct {
	digits   int64
	places   int // after the point
	negative bool
}

// ShortDecimal decodes a number token, if it is a Decimal.
func ShortDecimal(text string) (d Decimal, ok bool) {
	if len(text) == 0 || len(text) >= len(powersOfTen) {
		return d, false
	}
	if d.negative = text[0] == '-'; d.negative {
		text = text[1:]
	}
	if len(text) > 1 && text[0] == '0' && text[1] != '.' {
		return d, false // some dialects take it for octal
	}
	for i := range len(text) {
		if digit := text[i] - '0'; digit <= 9 {
			d.digits = d.digits*10 + int64(digit)
		} else if text[i] == '.' && d.places == 0 && i < len(text)-1 {
			d.places = len(text) - 1 - i
		} else {
			return d, false
		}
	}
	return d, true
}

// IsInt reports whether d has no point.
func (d Decimal) IsInt() bool { return d.places == 0 }

// Int returns the value of a Decimal that has no point.
func (d Decimal) Int() int64 {
	if d.negative {
		return -d.digits
	}
	return d.digits
}

// Float returns the value of d, correctly rounded: both operands of the
// division are exact.
func (d Decimal) Float() float64 {
	f := float64(d.digits) / powersOfTen[d.places]
	if d.negative {
		return -f
	}
	return f
}

// AppendFloat appends the shortest spelling that reads back as f. It always
// has a point or an exponent. Infinities and NaN are spelled as in Scheme.
func AppendFloat(dst []byte, f float64) []byte {
	switch {
	case math.IsNaN(f):
		return append(dst, "+nan.0"...)
	case math.IsInf(f, 1):
		return append(dst, "+inf.0"...)
	case math.IsInf(f, -1):
		return append(dst, "-inf.0"...)
	}
	if math.Signbit(f) {
		dst, f = append(dst, '-'), -f
	}
	// No two decimals of 15 digits are the same float, so one that gives f is
	// the shortest. This is several times as fast as the general method.
	if millionths := math.Floor(f*1e6 + 0.5); f < 1e9 && millionths/1e6 == f {
		return appendMillionths(dst, uint64(millionths))
	}
	if f < 1e-6 || f >= 1e21 {
		return appendExponential(dst, f)
	}
	dst = strconv.AppendFloat(dst, f, 'f', -1, 64)
	if f == math.Trunc(f) {
		dst = append(dst, ".0"...)
	}
	return dst
}

func appendMillionths(dst []byte, n uint64) []byte {
	dst = append(strconv.AppendUint(dst, n/1e6, 10), '.')
	for n %= 1e6; ; {
		dst = append(dst, byte('0'+n/1e5))
		if n = n % 1e5 * 10; n == 0 {
			return dst
		}
	}
}

// appendExponential writes no zero before an exponent: 1.5e-7, not 1.5e-07.
func appendExponential(dst []byte, f float64) []byte {
	dst = strconv.AppendFloat(dst, f, 'e', -1, 64)
	if n := len(dst); dst[n-2] == '0' && dst[n-4] == 'e' {
		dst = append(dst[:n-2], dst[n-1])
	}
	return dst
}

// AppendJavaScript appends f as JavaScript prints it: 10, 0.5, 1e+21, Infinity.
func AppendJavaScript(dst []byte, f float64) []byte {
	switch size := math.Abs(f); {
	case f == 0:
		return append(dst, '0')
	case math.IsInf(f, 1):
		return append(dst, "Infinity"...)
	case math.IsInf(f, -1):
		return append(dst, "-Infinity"...)
	case size < 1e-6 || size >= 1e21:
		return appendExponential(dst, f)
	}
	return strconv.AppendFloat(dst, f, 'f', -1, 64)
}
