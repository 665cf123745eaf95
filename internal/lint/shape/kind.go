package shape

import (
	"slices"
	"strings"

	"github.com/sexprc/sexprc/ast"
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
	case word == "opaque":
		return aDatum
	}
	return kind(max(slices.Index(words, word), 0))
}

// isOfKind looks no deeper than x itself.
func isOfKind(d *dialect.Syntax, x ast.Sexpr, s *slot) bool {
	k := s.takes
	if k == anExpression || k == aDatum {
		return true
	}
	nilIsEmpty := d.Customs.Records.False == "nil"
	switch x := x.(type) {
	case *ast.Symbol:
		if k == aWord {
			return x.Name == s.word[1:] || (d.Symbols.AnyCase && strings.EqualFold(x.Name, s.word[1:]))
		}
		return k == aName || k == anAtom || (k == aList && x.Name == "nil" && nilIsEmpty)
	case *ast.Nil:
		return k == aList || (k == aName && nilIsEmpty)
	case *ast.Pair:
		return k == aList
	case *ast.Vector:
		return k == aVector
	case *ast.Marked:
		return (k == aMap && x.Mark == d.Map) || (k == aWord && x.Mark == s.word[1:])
	case *ast.Keyword:
		return k == aKeyword || k == anAtom
	case *ast.String:
		return k == aString || k == anAtom
	case *ast.Int, *ast.BigInt:
		return k == anInteger || k == aNumber || k == anAtom
	case *ast.Float, *ast.Ratio, *ast.Complex:
		return k == aNumber || k == anAtom
	case *ast.Verbatim:
		return k == kindOfSpelling(x.Text) || k == anAtom
	}
	return k == anAtom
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
