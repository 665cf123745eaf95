package literal

import (
	"math"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"github.com/sexprc/sexprc/internal/diag"
	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/internal/reader/scan"
	"github.com/sexprc/sexprc/internal/reader/source"
)

// A Complex is any number. Its parts are both exact or both inexact.
type Complex struct {
	Real Real
	// Imag is nil for a real number.
	Imag *Real
}

// A numberDecoder decodes one number token.
type numberDecoder struct {
	text      string
	maxDigits int
	radix     int
	exactness byte // 'e', 'i' or 0
	fault     *Fault
}

// Number decodes a number token of at most maxDigits digits.
func Number(d *dialect.Syntax, text string, maxDigits int) (Complex, *Fault) {
	if i := slices.Index(d.Numbers.Special[:], text); i >= 0 && text != "" {
		return Complex{Real: Real{Inexact: specials[i]}}, nil
	}
	n := numberDecoder{text: text, maxDigits: maxDigits}
	spelled := text
	if d.Numbers.Respell != nil {
		spelled = d.Numbers.Respell(text)
	}
	body := n.prefixes(spelled)
	if n.fault != nil {
		return Complex{}, n.fault
	}
	if d.Numbers.Notation == dialect.Course {
		return n.course(body, d.Kin)
	}
	value, ok := n.complex(body)
	if !ok {
		n.fail("%s is not a number in radix %d", source.Quote(text), n.radix)
	} else if d.Numbers.Notation == dialect.Finite && !inRange(d, value.Real.Inexact) {
		return Complex{}, keep(text)
	}
	return value, n.fault
}

// specials holds the values of dialect.Numbers.Special.
var specials = [...]float64{math.Inf(1), math.Inf(-1), math.NaN()}

func inRange(d *dialect.Syntax, f float64) bool {
	const leastNormalSingle = 0x1p-126
	if f = math.Abs(f); d.Numbers.Single {
		return f == 0 || (f >= leastNormalSingle && f <= math.MaxFloat32)
	}
	return f <= math.MaxFloat64
}

// AppendInexact appends the spelling of a float, if the dialect has one.
func AppendInexact(dst []byte, d *dialect.Syntax, f float64) ([]byte, bool) {
	if math.Abs(f) <= math.MaxFloat64 {
		text := AppendFloat(dst, f)
		if d.Numbers.Notation == dialect.Words && scan.Classify(d, string(text[len(dst):])) == scan.Invalid {
			// The dialect has no exponents.
			if text = strconv.AppendFloat(dst, f, 'f', -1, 64); f == math.Trunc(f) {
				text = append(text, ".0"...)
			}
		}
		return text, inRange(d, f)
	}
	text := d.Numbers.Special[slices.IndexFunc(specials[:], func(s float64) bool { return s == f || math.IsNaN(s) })]
	return append(dst, text...), text != ""
}

func (n *numberDecoder) fail(format string, args ...any) {
	if n.fault == nil {
		n.fault = faultf(diag.BadNumber, 0, len(n.text), format, args...)
	}
}

// prefixes decodes #x, #e, #16r and the like, and returns the text after them.
func (n *numberDecoder) prefixes(rest string) string {
	for len(rest) > 1 && rest[0] == '#' && n.fault == nil {
		end := 1 + countDigits(rest[1:], 10)
		letter := rest[min(end, len(rest)-1)] | 0x20
		switch named := strings.IndexByte("bodx", letter); {
		case end > 1 && letter == 'r' && n.radix == 0:
			if n.radix, _ = strconv.Atoi(rest[1:end]); n.radix < 2 || n.radix > 36 {
				n.fault = faultf(diag.BadNumber, 0, max(len(n.text)-len(rest)+end+1, 1), "a radix must be from 2 to 36, not %s", source.Quote(rest[1:end]))
			}
		case end == 1 && named >= 0 && n.radix == 0:
			n.radix = [...]int{2, 8, 10, 16}[named]
		case end == 1 && (letter == 'e' || letter == 'i') && n.exactness == 0:
			n.exactness = letter
		default:
			n.fail("%s has a bad or repeated prefix", source.Quote(n.text))
		}
		rest = rest[min(end+1, len(rest)):]
	}
	if n.radix == 0 {
		n.radix = 10
	}
	return rest
}

// course decodes a number that has no exponent after a radix, and is finite.
func (n *numberDecoder) course(body string, kin *dialect.Syntax) (Complex, *Fault) {
	for i := len(n.text) - len(body); len(body) < len(n.text) && i < len(n.text); i++ {
		if digit := n.text[i : i+1]; !strings.ContainsAny(digit, "+-.") && countDigits(digit, n.radix) == 0 {
			fault := faultf(diag.BadNumber, i, i+1, "%s is not a digit in radix %d", source.Quote(digit), n.radix)
			if _, ok := n.complex(body); ok {
				fault.hint = diag.TryDialect(kin)
			}
			return Complex{}, fault
		}
	}
	value, ok := n.real(body)
	if !ok {
		n.fail("%s is not a number", source.Quote(n.text))
	} else if math.IsInf(value.Inexact, 0) {
		n.fail("%s is too large for a float", source.Quote(n.text))
		n.fault.hint = diag.TryDialect(kin).Because("which reads it as infinity")
	}
	return Complex{Real: value}, n.fault
}

func (n *numberDecoder) complex(body string) (Complex, bool) {
	if value, ok := n.real(body); ok {
		return Complex{Real: value}, true
	}
	if magnitude, angle, ok := strings.Cut(body, "@"); ok {
		return n.polar(magnitude, angle)
	}
	if body == "" || body[len(body)-1]|0x20 != 'i' {
		return Complex{}, false
	}
	// The last sign starts the imaginary part, or else that part's exponent.
	body = body[:len(body)-1]
	last := strings.LastIndexAny(body, "+-")
	for _, sign := range []int{last, strings.LastIndexAny(body[:max(last, 0)], "+-")} {
		if sign < 0 {
			break
		}
		if value, ok := n.rectangular(body[:sign], body[sign:]); ok {
			return value, true
		}
	}
	return Complex{}, false
}

func (n *numberDecoder) rectangular(realText, imagText string) (Complex, bool) {
	if realText == "" {
		realText = "0"
	}
	if len(imagText) == 1 {
		imagText += "1"
	}
	re, im, ok := n.twoReals(realText, imagText)
	switch {
	case im.isExactZero():
		return Complex{Real: re}, ok
	case re.Exact == nil || im.Exact == nil:
		return Complex{Real{Inexact: re.Float()}, &Real{Inexact: im.Float()}}, ok
	}
	return Complex{re, &im}, ok
}

func (n *numberDecoder) polar(magnitudeText, angleText string) (Complex, bool) {
	magnitude, angle, ok := n.twoReals(magnitudeText, angleText)
	if !ok || magnitude.isExactZero() || angle.isExactZero() {
		return Complex{Real: magnitude}, ok
	}
	if n.exactness == 'e' {
		n.fail("%s has no exact value", source.Quote(n.text))
	}
	sin, cos := math.Sincos(angle.Float())
	return Complex{Real{Inexact: magnitude.Float() * cos}, &Real{Inexact: magnitude.Float() * sin}}, true
}

func (n *numberDecoder) twoReals(first, second string) (a, b Real, ok bool) {
	x, okX := splitReal(first, n.radix)
	y, okY := splitReal(second, n.radix)
	if !okX || !okY {
		return a, b, false
	}
	return n.evaluate(x), n.evaluate(y), true
}

func (n *numberDecoder) real(text string) (Real, bool) {
	s, ok := splitReal(text, n.radix)
	if !ok {
		return Real{}, false
	}
	return n.evaluate(s), true
}

func (n *numberDecoder) evaluate(s realSyntax) Real {
	exact := n.exactness == 'e' || (n.exactness == 0 && !s.inexact && s.special == 0)
	var value *big.Rat
	switch {
	case max(len(s.numerator), len(s.denominator)) > n.maxDigits || (exact && s.exactDigits() > n.maxDigits):
		n.fail("this number has more than %d digits", n.maxDigits)
		n.fault.code, n.fault.hint = diag.TooManyDigits, diag.Say("--max-digits raises the limit")
	case !exact:
		return Real{Inexact: s.float()}
	case s.special != 0:
		n.fail("%s has no exact value", source.Quote(n.text))
	default:
		if value = s.exact(); value == nil {
			n.fail("%s divides by zero", source.Quote(n.text))
		}
	}
	return Real{Exact: value}
}
