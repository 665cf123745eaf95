package shape

import (
	"slices"
	"strings"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/astutil"
	"github.com/sexprc/sexprc/internal/reader/dialect"
)

// A kind is the data that a slot takes.
type kind uint8

const (
	anExpression kind = iota
	aName
	aKeyword
	aString
	aNumber
	anInteger
	// anAtom includes those before it.
	anAtom
	aList
	aVector
	aMap
	aDatum
	// aWord is the symbol or the mark that the slot spells.
	aWord
)

func kindNamed(word string) kind {
	words := []string{"", "name", "keyword", "string", "number", "integer", "atom", "list", "vector", "map", "datum"}
	switch {
	case word[0] == '\'':
		return aWord
	case word == "opaque", word == "template":
		return aDatum
	}
	return kind(max(slices.Index(words, word), 0))
}

// isOfKind looks no deeper than x itself.
func isOfKind(d *dialect.Syntax, x ast.Sexpr, s *slot) bool {
	switch own := kindOf(d, x); s.takes {
	case anExpression, aDatum, own:
		return true
	case aWord:
		return isWord(d, x, s.word[1:])
	case anAtom:
		return own <= anAtom
	case aNumber:
		return own == anInteger
	case aName, aList:
		// Where nil is false, it is the empty list too.
		return d.Customs.Records.False == "nil" && (astutil.IsNil(x) || isWord(d, x, "nil"))
	default:
		return false
	}
}

func isWord(d *dialect.Syntax, x ast.Sexpr, word string) bool {
	switch x := x.(type) {
	case *ast.Symbol:
		return x.Name == word || (d.Symbols.AnyCase && strings.EqualFold(x.Name, word))
	case *ast.Marked:
		return x.Mark == word
	}
	return false
}

// kindOf returns the narrowest kind of x.
func kindOf(d *dialect.Syntax, x ast.Sexpr) kind {
	switch x := x.(type) {
	case *ast.Symbol:
		return aName
	case *ast.Pair, *ast.Nil:
		return aList
	case *ast.Vector:
		return aVector
	case *ast.Marked:
		if x.Mark == d.Map {
			return aMap
		}
		return aDatum
	case *ast.Keyword:
		return aKeyword
	case *ast.String:
		return aString
	case *ast.Int, *ast.BigInt:
		return anInteger
	case *ast.Float, *ast.Ratio, *ast.Complex:
		return aNumber
	case *ast.Verbatim:
		return kindOfSpelling(x.Text)
	}
	return anAtom
}

func kindOfSpelling(text string) kind {
	switch digits := strings.TrimLeft(text, "+-."); {
	case strings.HasSuffix(text, `"`):
		return aString
	case strings.HasPrefix(text, ":"):
		return aKeyword
	case digits != "" && '0' <= digits[0] && digits[0] <= '9' && !strings.ContainsAny(text, `|\`):
		return aNumber
	}
	return aName
}
