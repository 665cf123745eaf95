package record

import (
	"fmt"
	"math"
	"math/big"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/internal/reader/literal"
	"github.com/sexprc/sexprc/internal/reader/spans"
)

func (d *decoder) number(p *plan, x ast.Sexpr, into reflect.Value) {
	if p.shape == floating {
		d.float(x, into)
		return
	}
	if p.shape == signed {
		if n, err := ast.AsInt(x); err == nil && !into.OverflowInt(n) {
			into.SetInt(n)
			return
		}
	}
	if c, _ := x.(*ast.Char); c != nil && into.Kind() == reflect.Int32 {
		into.SetInt(int64(c.Value))
		return
	}
	switch exact := exactIn(x); {
	case exact == nil && p.shape == bigRat:
		d.expected("an exact number", x)
	case p.shape == bigRat:
		into.Set(reflect.ValueOf(exact).Elem())
	case exact == nil || !exact.IsInt():
		d.expected("an integer", x)
	case p.shape == bigInt:
		into.Set(reflect.ValueOf(exact.Num()).Elem())
	case p.shape == signed && exact.Num().IsInt64() && !into.OverflowInt(exact.Num().Int64()):
		into.SetInt(exact.Num().Int64())
	case p.shape == unsigned && exact.Num().IsUint64() && !into.OverflowUint(exact.Num().Uint64()):
		into.SetUint(exact.Num().Uint64())
	case p.shape == signed:
		highest := int64(math.MaxInt64) >> (64 - p.typ.Bits())
		d.expected(fmt.Sprintf("an integer from %d to %d", -highest-1, highest), x)
	default:
		d.expected(fmt.Sprintf("an integer from 0 to %d", uint64(math.MaxUint64)>>(64-p.typ.Bits())), x)
	}
}

// shortFloat is the quick way for a symbol such as 2.54, which fits any float.
func shortFloat(x ast.Sexpr) (f float64, ok bool) {
	if word, _ := x.(*ast.Symbol); word != nil && word.Name != "-" {
		if short, ok := literal.ShortDecimal(word.Name); ok {
			d := spans.Dialect(word.At)
			return short.Float(), d != nil && d.Untyped
		}
	}
	return 0, false
}

func (d *decoder) float(x ast.Sexpr, into reflect.Value) {
	if f, ok := shortFloat(x); ok {
		into.SetFloat(f)
		return
	}
	f, err := ast.AsFloat(x)
	_, isFloat := x.(*ast.Float)
	fits := isFloat || !math.IsInf(f, 0)
	if err != nil {
		if special, ok := specialIn(x); ok {
			f = special
		} else if exact := exactIn(x); exact != nil {
			f, _ = exact.Float64()
			fits = !math.IsInf(f, 0)
		} else {
			d.expected("a number", x)
			return
		}
	}
	if !fits || (into.Kind() == reflect.Float32 && math.IsInf(float64(float32(f)), 0) && !math.IsInf(f, 0)) {
		d.expected("a number that fits in a "+into.Kind().String(), x)
		return
	}
	into.SetFloat(f)
}

// specialIn reads inf and nan, for the dialects that have no such numbers.
func specialIn(x ast.Sexpr) (f float64, ok bool) {
	if word, _ := x.(*ast.Symbol); word != nil {
		f, err := strconv.ParseFloat(word.Name, 64)
		return f, err == nil && (math.IsInf(f, 0) || math.IsNaN(f))
	}
	return 0, false
}

// exactIn returns the value of a number as it was written, or nil.
func exactIn(x ast.Sexpr) *big.Rat {
	if exact, err := ast.AsRat(x); err == nil {
		return exact
	}
	if f, _ := x.(*ast.Float); f != nil {
		// The float may have lost digits that its text still has.
		if decimal := literal.SpelledDecimal(f.At.Text(), true); decimal != "" {
			exact, _ := literal.ExactDecimal(decimal, spans.Config(f.At).MaxDigits)
			return exact
		}
		if math.Abs(f.Value) < 1<<53 {
			return new(big.Rat).SetFloat64(f.Value)
		}
		return nil
	}
	// What is left are 0xFF, #xFF, #b11 and 1/3, where they are kept as spelled.
	spelled := keptSpelling(x)
	if spelled == "" || len(spelled) > configOf(x).MaxDigits {
		return nil
	}
	if digits := strings.TrimLeft(spelled, "+-"); len(digits) > 2 && slices.Contains([]string{"0x", "0X", "#x", "#b"}, digits[:2]) {
		if n, ok := new(big.Int).SetString(strings.Replace(spelled, "#", "0", 1), 0); ok {
			return new(big.Rat).SetInt(n)
		}
	}
	above, below, _ := strings.Cut(spelled, "/")
	if n, ok := new(big.Int).SetString(above, 10); ok {
		if m, ok := new(big.Int).SetString(below, 10); ok && m.Sign() > 0 {
			return new(big.Rat).SetFrac(n, m)
		}
	}
	return nil
}

// keptSpelling returns the text of an atom that may be a number which its
// dialect does not decode. A fraction may stand in a string, too.
func keptSpelling(x ast.Sexpr) string {
	switch x := x.(type) {
	case *ast.Verbatim:
		if x != nil {
			return x.Text
		}
	case *ast.Symbol:
		if d := spans.Dialect(x.Span()); d != nil && d.Numbers.Notation == dialect.Words {
			return x.Name
		}
	case *ast.String:
		if x != nil && strings.Contains(x.Value, "/") {
			return x.Value
		}
	}
	return ""
}

// spellsFraction holds for an atom such as 2.50 that is kept as it is spelled.
func spellsFraction(x ast.Sexpr) bool {
	_, err := ast.AsFloat(x)
	return err == nil && strings.ContainsAny(keptSpelling(x), ".eE")
}
