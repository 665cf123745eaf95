package ast

import (
	"slices"

	"github.com/sexprc/sexprc/internal/diag"
	"github.com/sexprc/sexprc/internal/reader/source"
)

// AsList returns the items of a proper list. Like every accessor, it returns a
// *lexer.Diagnostic at x if x is of another kind.
func AsList(x Sexpr) ([]Sexpr, error) {
	if !isNil(Tail(x)) {
		return nil, Expected("a proper list", x)
	}
	return slices.Collect(Items(x)), nil
}

// AsSymbol returns the name of a symbol.
func AsSymbol(x Sexpr) (string, error) {
	if symbol, _ := x.(*Symbol); symbol != nil {
		return symbol.Name, nil
	}
	return "", Expected("a symbol", x)
}

// AsString returns the value of a string.
func AsString(x Sexpr) (string, error) {
	if s, _ := x.(*String); s != nil {
		return s.Value, nil
	}
	return "", Expected("a string", x)
}

// AsBool returns the value of a boolean.
func AsBool(x Sexpr) (bool, error) {
	if b, _ := x.(*Bool); b != nil {
		return b.Value, nil
	}
	return false, Expected("a boolean", x)
}

// AsChar returns the value of a character.
func AsChar(x Sexpr) (rune, error) {
	if c, _ := x.(*Char); c != nil {
		return c.Value, nil
	}
	return 0, Expected("a character", x)
}

// Expected returns the error that the accessors give: a *lexer.Diagnostic at
// found that reads "expected a symbol, found the number `1`".
func Expected(what string, found Sexpr) error {
	if absent(found) {
		return diag.WrongShape.At(Span{}, "expected %s, found nothing", what)
	}
	return diag.WrongShape.At(found.Span(), "expected %s, found %s", what, describe(found))
}

func describe(x Sexpr) string {
	var kind string
	switch x := x.(type) {
	case *Nil:
		return "the empty list"
	case *Pair:
		if isNil(Tail(x)) {
			return "a list"
		}
		return "a dotted list"
	case *Vector:
		return "a vector"
	case *Bytevector:
		return "a bytevector"
	case *TaggedSexpr:
		return "a tagged datum"
	case *Marked:
		return "a datum marked " + source.Quote(x.Mark)
	case *Verbatim:
		kind = "atom"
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
