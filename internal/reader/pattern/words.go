// Package pattern knows the words that patterns and templates are made of, and
// reads them in any dialect. Package match documents them.
package pattern

import (
	"strings"

	"github.com/sexprc/sexprc/ast"
)

// The words that are not variables.
const (
	Ellipsis = "..."
	Wildcard = "_"

	Has = "?:has"
	Not = "?:not"
	And = "?:and"
	Or  = "?:or"
)

// Word returns the name of a symbol, and "" for any other datum.
func Word(x ast.Sexpr) string {
	if symbol, _ := x.(*ast.Symbol); symbol != nil {
		return symbol.Name
	}
	return ""
}

// IsOperator reports whether a word is one that heads a list of patterns.
func IsOperator(word string) bool { return word == Has || word == Not || word == And || word == Or }

// Variable takes ?name:kind apart. The name of a wildcard is "".
func Variable(word string) (name, kind string, typed, ok bool) {
	rest, marked := strings.CutPrefix(word, "?")
	if !marked || rest == "" {
		return "", "", false, word == Wildcard
	}
	if name, kind, typed = strings.Cut(rest, ":"); name == Wildcard {
		name = ""
	}
	return name, kind, typed, true
}

// Escaped returns d if x is (... d), and otherwise nil.
func Escaped(x ast.Sexpr) ast.Sexpr {
	if list, _ := x.(*ast.Pair); list != nil && Word(list.Car) == Ellipsis {
		if items, err := ast.AsList(list); err == nil && len(items) == 2 {
			return items[1]
		}
	}
	return nil
}

// Split returns the items of a list and its tail, which is nil if it is proper.
// It finds a tail also where the reader has not: before an operator, since
// (a . (?:has b)) reads as (a ?:has b), and in dialects without dots.
func Split(list *ast.Pair) (items []ast.Sexpr, tail ast.Sexpr, dotted bool) {
	tail = list
	for cell := list; cell != nil; cell, _ = tail.(*ast.Pair) {
		if len(items) > 0 {
			if IsOperator(Word(cell.Car)) {
				return items, cell, true
			}
			if after := AfterDot(cell); after != nil {
				return items, after, true
			}
		}
		items, tail = append(items, cell.Car), cell.Cdr
	}
	if end, _ := tail.(*ast.Nil); end != nil {
		return items, nil, false
	}
	return items, tail, true
}

// AfterDot returns y if the rest of a list is the symbol "." and y, as
// (x . y) reads in a dialect without dots. Otherwise it returns nil.
func AfterDot(rest *ast.Pair) ast.Sexpr {
	if Word(rest.Car) == "." && rest.Car.Span().Text() == "." {
		if last, _ := rest.Cdr.(*ast.Pair); last != nil {
			if end, _ := last.Cdr.(*ast.Nil); end != nil {
				return last.Car
			}
		}
	}
	return nil
}
