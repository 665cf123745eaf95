package matching

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/reader/pattern"
	"github.com/sexprc/sexprc/internal/reader/source"
)

// Slips returns a remark on each word that is valid, but probably not meant.
func (p *Pattern) Slips() (remarks []string) {
	note := func(word, is, meant string) {
		remark := fmt.Sprintf("in the pattern, %s %s; did you mean %s?", source.Quote(word), is, source.Quote(meant))
		if meant != "" && !slices.Contains(remarks, remark) {
			remarks = append(remarks, remark)
		}
	}
	ast.Walk(p.source, func(x ast.Sexpr) bool {
		if list, ok := x.(*ast.Pair); ok {
			head := pattern.Word(list.Car)
			if operator := "?:" + strings.TrimPrefix(head, "?"); strings.HasPrefix(head, "?") && pattern.IsOperator(operator) {
				note(head, "is a variable", operator)
			}
			return pattern.Escaped(x) == nil
		}
		if word := x.Span().Text(); isAtom(x) && !is[*ast.String](x) && !strings.HasPrefix(word, `"`) {
			if _, _, _, variable := pattern.Variable(word); variable {
				note(word, "is one variable", repetitionIn(word))
			} else {
				note(word, "matches only itself", cmp.Or(typedIn(word), repetitionIn(word)))
			}
		}
		return true
	})
	return remarks
}

// typedIn returns the variable that a word such as _:symbol or x:/a/ resembles.
func typedIn(word string) string {
	name, kindName, _ := strings.Cut(word, ":")
	isKind := slices.ContainsFunc(kinds[:], func(k kind) bool { return k.name == kindName })
	isRegexp := len(kindName) > len("//") && kindName[0] == '/' && kindName[1] != '/' && strings.HasSuffix(kindName, "/")
	// A longer name is more likely a package, as in cl:list.
	if len(name) == 1 && name != "#" && (isKind || isRegexp) {
		return "?" + word
	}
	return ""
}

// repetitionIn returns the repetition that a word such as ?x... or .. resembles.
func repetitionIn(word string) string {
	switch stem := strings.TrimRight(word, ".…"); {
	case word == pattern.Ellipsis || len(word)-len(stem) < len(".."):
	case stem == "" && word != "..": // that one is a macro in Clojure, and a folder
		return pattern.Ellipsis
	case stem == pattern.Wildcard || (strings.HasPrefix(stem, "?") && !strings.Contains(stem, ":")):
		return stem + " " + pattern.Ellipsis
	}
	return ""
}
