package ast

import (
	"math/big"
	"strconv"
	"strings"

	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/reader/literal"
	"github.com/sexprc/sexprc/internal/reader/spans"
)

// AsInt returns the value of an exact integer that fits in 64 bits.
//
// Like [AsRat] and [AsFloat], it also takes an atom that is spelled as a decimal
// number and was kept as it is: a [Symbol] that was read in a dialect such as
// plain, or a [Verbatim].
func AsInt(x Sexpr) (int64, error) {
	const fits = "an integer that fits in 64 bits"
	switch n := present(x).(type) {
	case *Int:
		return n.Value, nil
	case *BigInt:
		return 0, Expected(fits, x)
	}
	text := decimalIn(x)
	if text == "" || strings.ContainsAny(text, ".e") {
		return 0, Expected("an integer", x)
	}
	n, err := strconv.ParseInt(text, 10, 64)
	if err != nil {
		return 0, Expected(fits, x)
	}
	return n, nil
}

// AsRat returns the value of any exact real number, as a new big.Rat. A kept
// spelling such as 2.50 is exact.
func AsRat(x Sexpr) (*big.Rat, error) {
	switch n := present(x).(type) {
	case *Int:
		return new(big.Rat).SetInt64(n.Value), nil
	case *BigInt:
		if n.Value != nil {
			return new(big.Rat).SetInt(n.Value), nil
		}
	case *Ratio:
		if n.Value != nil {
			return new(big.Rat).Set(n.Value), nil
		}
	}
	text := decimalIn(x)
	if text == "" {
		return nil, Expected("an exact number", x)
	}
	limit := config.DefaultDigits
	if c := spans.Config(x.Span()); c != nil {
		limit = c.MaxDigits
	}
	value, fault := literal.ExactDecimal(text, limit)
	if fault != nil {
		return nil, fault.At(x.Span())
	}
	return value, nil
}

// AsFloat returns the float64 nearest to any real number.
func AsFloat(x Sexpr) (float64, error) {
	switch n := present(x).(type) {
	case *Float:
		return n.Value, nil
	case *Int:
		return float64(n.Value), nil
	case *BigInt, *Ratio:
		if exact, err := AsRat(n); err == nil {
			f, _ := exact.Float64()
			return f, nil
		}
	}
	text := decimalIn(x)
	if text == "" {
		return 0, Expected("a real number", x)
	}
	if short, ok := literal.ShortDecimal(text); ok {
		return short.Float(), nil
	}
	f, err := strconv.ParseFloat(text, 64)
	if err != nil {
		return 0, Expected("a number that fits in a float64", x)
	}
	return f, nil
}

// decimalIn returns the decimal number that an atom keeps as its spelling, or "".
func decimalIn(x Sexpr) string {
	switch x := present(x).(type) {
	case *Symbol:
		return literal.WordDecimal(spans.Dialect(x.At), x.Name)
	case *Verbatim:
		return literal.SpelledDecimal(x.Text, true)
	}
	return ""
}

// present returns x, or nil for a nil pointer.
func present(x Sexpr) Sexpr {
	if absent(x) {
		return nil
	}
	return x
}
