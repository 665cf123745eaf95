package ast

import (
	"math/big"

	"github.com/sexprc/sexprc/internal/reader/source"
)

// AsList returns the items of a proper list. Like every accessor, it returns a
// *lexer.Diagnostic at x if x is of another kind.
func AsList(x Sexpr) ([]Sexpr, error) {
	var items []Sexpr
	for rest := x; ; {
		switch cell := rest.(type) {
		case *Nil:
			return items, nil
		case *Pair:
			items, rest = append(items, cell.Car), cell.Cdr
		default:
			return nil, Expected("a proper list", x)
		}
	}
}

// AsSymbol returns the name of a symbol.
func AsSymbol(x Sexpr) (string, error) {
	if symbol, ok := x.(*Symbol); ok {
		return symbol.Name, nil
	}
	return "", Expected("a symbol", x)
}

// AsString returns the value of a string.
func AsString(x Sexpr) (string, error) {
	if s, ok := x.(*String); ok {
		return s.Value, nil
	}
	return "", Expected("a string", x)
}

// AsBool returns the value of a boolean.
func AsBool(x Sexpr) (bool, error) {
	if b, ok := x.(*Bool); ok {
		return b.Value, nil
	}
	return false, Expected("a boolean", x)
}

// AsChar returns the value of a character.
func AsChar(x Sexpr) (rune, error) {
	if c, ok := x.(*Char); ok {
		return c.Value, nil
	}
	return 0, Expected("a character", x)
}

// AsInt returns the value of an exact integer that fits in 64 bits.
func AsInt(x Sexpr) (int64, error) {
	switch n := x.(type) {
	case *Int:
		return n.Value, nil
	case *BigInt:
		return 0, Expected("an integer that fits in 64 bits", x)
	}
	return 0, Expected("an integer", x)
}

// AsRat returns the value of any exact real number, as a new big.Rat.
func AsRat(x Sexpr) (*big.Rat, error) {
	switch n := x.(type) {
	case *Int:
		return new(big.Rat).SetInt64(n.Value), nil
	case *BigInt:
		return new(big.Rat).SetInt(n.Value), nil
	case *Ratio:
		return new(big.Rat).Set(n.Value), nil
	}
	return nil, Expected("an exact number", x)
}

// AsFloat returns the float64 nearest to any real number.
func AsFloat(x Sexpr) (float64, error) {
	switch n := x.(type) {
	case *Float:
		return n.Value, nil
	case *Int:
		return float64(n.Value), nil
	case *BigInt, *Ratio:
		exact, err := AsRat(n)
		f, _ := exact.Float64()
		return f, err
	}
	return 0, Expected("a real number", x)
}

// Expected returns the error that the accessors give: a *lexer.Diagnostic at
// found that reads "expected a symbol, found the number `1`".
func Expected(what string, found Sexpr) error {
	if found == nil {
		return Span{}.Errorf("expected %s, found nothing", what)
	}
	return found.Span().Errorf("expected %s, found %s", what, describe(found))
}

func describe(x Sexpr) string {
	var kind string
	switch x := x.(type) {
	case *Nil:
		return "the empty list"
	case *Pair:
		if _, proper := Tail(x).(*Nil); proper {
			return "a list"
		}
		return "a dotted list"
	case *Vector:
		return "a vector"
	case *Bytevector:
		return "a bytevector"
	case *TaggedSexpr:
		return "a tagged datum"
	case *Bool:
		kind = "boolean"
	case *Char:
		kind = "character"
	case *String:
		kind = "string"
	case *Symbol:
		kind = "symbol"
	case *Keyword:
		kind = "keyword"
	case *TagRef:
		kind = "tag"
	case *Int, *BigInt, *Ratio, *Float, *Complex:
		kind = "number"
	}
	return "the " + kind + " " + source.Quote(x.String())
}
