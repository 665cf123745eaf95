package record

import (
	"math"
	"math/big"
	"reflect"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/reader/literal"
	"github.com/sexprc/sexprc/internal/reader/scan"
)

// number writes a number of the kind that like is, which may be nil.
func (w *encoder) number(p *plan, s style, v reflect.Value, like ast.Sexpr) {
	var exact *big.Rat
	switch p.shape {
	case floating:
		f := v.Float()
		if p.typ.Kind() == reflect.Float32 && float32(single(f)) == float32(f) {
			f = single(f)
		}
		w.float(s, f, like)
		return
	case signed:
		if like == nil {
			w.putInt(v.Int())
			return
		}
		exact = new(big.Rat).SetInt64(v.Int())
	case unsigned:
		if like == nil && v.Uint() <= math.MaxInt64 {
			w.putInt(int64(v.Uint()))
			return
		}
		exact = new(big.Rat).SetUint64(v.Uint())
	case bigInt:
		exact = new(big.Rat).SetInt(address(v).(*big.Int))
	default:
		exact = new(big.Rat).Set(address(v).(*big.Rat))
	}
	if _, isChar := like.(*ast.Char); isChar && v.Kind() == reflect.Int32 {
		if _, ok := literal.AppendChar(nil, w.dialect, rune(v.Int())); ok && utf8.ValidRune(rune(v.Int())) {
			w.put(&ast.Char{Value: rune(v.Int())})
			return
		}
	}
	w.put(w.fraction(exact, like))
}

func (w *encoder) fraction(r *big.Rat, like ast.Sexpr) ast.Sexpr {
	if places, ends := r.FloatPrec(); ends && like != nil {
		if x := w.suffixed(r.FloatString(places), like); x != nil {
			return x
		}
		if w.dialect.Untyped && !strings.Contains(keptSpelling(like), "/") {
			return &ast.Symbol{Name: r.FloatString(places)}
		}
	}
	if w.dialect == nil || r.IsInt() || scan.Classify(w.dialect, r.String()) == scan.Number {
		return ast.Exact(ast.Span{}, r)
	}
	if w.dialect.Untyped {
		return &ast.Symbol{Name: r.String()}
	}
	return &ast.String{Value: r.String()}
}

// suffixed returns a decimal with the suffix of a number such as 1N or 1.50M, and
// with no fewer places. It returns nil if like is no such number, or none will do.
func (w *encoder) suffixed(decimal string, like ast.Sexpr) ast.Sexpr {
	kept, _ := like.(*ast.Verbatim)
	if kept == nil {
		return nil
	}
	old := strings.TrimRight(kept.Text, "MN")
	if old == kept.Text || literal.SpelledDecimal(old, false) == "" {
		return nil
	}
	whole, fraction, _ := strings.Cut(decimal, ".")
	if _, places, _ := strings.Cut(old, "."); len(places) > len(fraction) && !strings.ContainsAny(places, "eE") {
		decimal = whole + "." + fraction + strings.Repeat("0", len(places)-len(fraction))
	}
	if text := decimal + kept.Text[len(old):]; literal.IsKept(w.dialect, text) {
		return &ast.Verbatim{Text: text}
	}
	return nil
}

func (w *encoder) float(s style, f float64, like ast.Sexpr) {
	d, size := w.dialect, math.Abs(f)
	switch {
	case d != nil && d.Untyped && size < 1e21 && (size >= 1e-12 || f == 0):
		w.decimal(f)
	case d != nil && size <= math.MaxFloat64 && !w.collecting && !d.Numbers.Single:
		w.text, _ = literal.AppendInexact(w.begin(), d, w.rounded(f))
	case d != nil:
		w.put(w.floatLike(s, w.rounded(f), like))
	default:
		w.put(&ast.Float{Value: f})
	}
}

// decimal writes a float as a word without an exponent.
func (w *encoder) decimal(f float64) {
	var room [48]byte
	digits := appendDecimal(room[:0], f)
	if most := w.dialect.Customs.Records.Digits; most > 0 && len(digits) > most {
		digits = appendDecimal(room[:0], w.rounded(f))
	}
	if w.collecting {
		w.put(&ast.Symbol{Name: string(digits)})
	} else {
		w.text = append(w.begin(), digits...)
	}
}

func appendDecimal(dst []byte, f float64) []byte {
	// Most are coordinates of a few places, which need no search for their digits.
	const scale = 1_000_000
	n := int64(math.Round(math.Abs(f) * scale))
	if math.Abs(f) >= 1e9 || float64(n)/scale != math.Abs(f) {
		return strconv.AppendFloat(dst, f, 'f', -1, 64)
	}
	if math.Signbit(f) {
		dst = append(dst, '-')
	}
	if dst = strconv.AppendInt(dst, n/scale, 10); n%scale != 0 {
		dst = append(dst, '.')
	}
	for rest := n % scale; rest != 0; rest = rest * 10 % scale {
		dst = append(dst, byte('0'+rest*10/scale))
	}
	return dst
}

// rounded returns f with the digits that the dialect keeps, and all of its whole part.
func (w *encoder) rounded(f float64) float64 {
	if digits := w.dialect.Customs.Records.Digits; digits > 0 && !w.exact && math.Abs(f) < math.Pow10(digits) {
		f, _ = strconv.ParseFloat(strconv.FormatFloat(f, 'e', digits-1, 64), 64)
	}
	return f
}

func (w *encoder) floatLike(s style, f float64, like ast.Sexpr) ast.Sexpr {
	d, size := w.dialect, math.Abs(f)
	_, wasInt := like.(*ast.Int)
	switch isNegativeZero := f == 0 && math.Signbit(f); {
	case size > math.MaxFloat64 || math.IsNaN(f):
		if d.Numbers.Special[0] == "" {
			return &ast.Symbol{Name: strings.ToLower(strings.TrimPrefix(strconv.FormatFloat(f, 'g', -1, 64), "+"))}
		}
	case wasInt && !s.inAny && f == math.Trunc(f) && size < 1<<53 && !isNegativeZero:
		return &ast.Int{Value: int64(f)}
	case d.Numbers.Single:
		if _, fits := literal.AppendInexact(nil, d, f); !fits || f != single(f) || strings.ContainsAny(keptSpelling(like), "dD") {
			return double(f, like != nil)
		}
	case !isNegativeZero && (!s.inAny || spellsFraction(like)):
		if x := w.suffixed(string(appendDecimal(nil, f)), like); x != nil {
			return x
		}
	}
	return &ast.Float{Value: f}
}

// double spells Common Lisp's double-float: for a file of someone's, as they would.
func double(f float64, asWritten bool) ast.Sexpr {
	if size := math.Abs(f); asWritten && size < 1e7 && (size >= 1e-3 || f == 0) {
		return &ast.Verbatim{Text: string(literal.AppendFloat(nil, f)) + "d0"}
	}
	return &ast.Verbatim{Text: strings.Replace(strconv.FormatFloat(f, 'e', -1, 64), "e", "d", 1)}
}

// single returns the float32 nearest to f as it is spelled: 0.1, not 0.10000000149.
func single(f float64) float64 {
	f, _ = strconv.ParseFloat(strconv.FormatFloat(f, 'g', -1, 32), 64)
	return f
}
