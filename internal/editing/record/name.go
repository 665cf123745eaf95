package record

import (
	"strings"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/reader/spans"
)

// wordOf returns the text of a symbol, a string or a keyword.
func wordOf(x ast.Sexpr) (word string, ok bool) {
	switch x := x.(type) {
	case *ast.Symbol:
		if x != nil {
			return x.Name, true
		}
	case *ast.String:
		if x != nil {
			return x.Value, true
		}
	case *ast.Keyword:
		if x != nil {
			return x.Name, true
		}
	case *ast.Verbatim:
		if x != nil && strings.HasPrefix(x.Text, "#:") {
			return cutKeyword(x.Text)
		}
	}
	return "", false
}

// nameOf is like wordOf, but takes :name and #:name for keywords in all dialects.
func nameOf(x ast.Sexpr) (name string, keyword, ok bool) {
	if symbol, _ := x.(*ast.Symbol); symbol != nil {
		name, keyword = cutKeyword(symbol.Name)
		return name, keyword, true
	}
	name, ok = wordOf(x)
	_, quoted := x.(*ast.String)
	return name, ok && !quoted, ok
}

func isKeyword(x ast.Sexpr) bool {
	_, keyword, _ := nameOf(x)
	return keyword
}

func cutKeyword(word string) (name string, found bool) {
	switch {
	case len(word) > 1 && word[0] == ':':
		return word[1:], true
	case len(word) > 2 && word[0] == '#' && word[1] == ':':
		return word[2:], true
	}
	return word, false
}

// lookUp returns the field that a key names, or nil.
func lookUp(fields []*field, key ast.Sexpr) *field {
	name, _, ok := nameOf(key)
	if !ok {
		return nil
	}
	if f := find(fields, name); f != nil {
		return f
	}
	if foldsCase(key) {
		return lookUpFolded(fields, name)
	}
	return nil
}

func lookUpFolded(fields []*field, name string) *field {
	for _, f := range fields {
		if len(f.name) == len(name) && strings.EqualFold(f.name, name) {
			return f
		}
	}
	return nil
}

func foldsCase(x ast.Sexpr) bool {
	d := spans.Dialect(x.Span())
	return d != nil && d.Symbols.Lower
}
