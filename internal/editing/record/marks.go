package record

import (
	"strings"
	"unicode"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/reader/dialect"
)

// The tags that EDN itself defines. Each only says what its string holds, so it
// may be looked through. Any other may mean anything, as #env "HOME" does.
const (
	instantTag = "#inst"
	uuidTag    = "#uuid"
)

// unquoted returns the datum of 'datum, or else x. It leaves (quote datum)
// alone, where quote may be a field's name.
func unquoted(x ast.Sexpr) ast.Sexpr {
	if list, _ := x.(*ast.Pair); list != nil {
		if head, _ := list.Car.(*ast.Symbol); head != nil && head.Name == "quote" && head.At.Text() == "'" {
			if rest, _ := list.Cdr.(*ast.Pair); rest != nil {
				return rest.Car
			}
		}
	}
	return x
}

// bare returns x without its quote and its metadata.
func bare(x ast.Sexpr) ast.Sexpr {
	for x = unquoted(x); ; {
		marked, _ := x.(*ast.Marked)
		if marked == nil || len(marked.Items) != 2 || !dialect.IsMetadata(marked.Mark) {
			return x
		}
		x = marked.Items[1]
	}
}

// atomIn is like bare, and also looks through #inst and #uuid.
func atomIn(x ast.Sexpr) ast.Sexpr {
	x = bare(x)
	if tag, operand := tagOf(x); tag == instantTag || tag == uuidTag {
		if s, _ := operand.(*ast.String); s != nil {
			return s
		}
	}
	return x
}

// tagOf takes #tag datum apart. The tag of any other datum is "".
func tagOf(x ast.Sexpr) (tag string, operand ast.Sexpr) {
	marked, _ := x.(*ast.Marked)
	if marked == nil || len(marked.Items) != 1 || len(marked.Mark) < 2 || !unicode.IsLetter(rune(marked.Mark[1])) || strings.ContainsAny(marked.Mark, "([{") {
		return "", nil
	}
	return marked.Mark, marked.Items[0]
}

// isAtom holds for an atom, and for one with a tag, which stands where atoms do.
func isAtom(x ast.Sexpr) bool {
	x = bare(x)
	if tag, operand := tagOf(x); tag != "" {
		x = operand
	}
	switch x.(type) {
	case *ast.Pair, *ast.Nil, *ast.Vector, *ast.Marked:
		return false
	}
	return true
}

func isMap(x ast.Sexpr) bool {
	v, _ := itemsOf(x)
	return v.paired
}

// isSet asks every dialect, since a datum that was built has none.
func isSet(x ast.Sexpr) bool {
	if marked, _ := x.(*ast.Marked); marked != nil && marked.Mark != "{" {
		for d := range dialect.All() {
			if set := d.Customs.Records.Set; set != "" && set == marked.Mark {
				return true
			}
		}
	}
	return false
}

// namespaceOf returns the name in #:name{…}, or "". Only a running Clojure knows
// that of #::{…}.
func namespaceOf(x *ast.Marked) string {
	if x == nil || len(x.Items) != 1 || !strings.HasPrefix(x.Mark, "#:") || strings.HasPrefix(x.Mark, "#::") {
		return ""
	}
	return x.Mark[len("#:"):]
}

// renamed returns a key that is a keyword or a symbol under the name that a
// namespace gives it, and any other as it is.
func renamed(key ast.Sexpr, namespace string, rename func(namespace, name string) string) ast.Sexpr {
	if namespace == "" {
		return key
	}
	if k, _ := key.(*ast.Keyword); k != nil {
		return &ast.Keyword{Name: rename(namespace, k.Name), At: k.At}
	}
	if s, _ := bare(key).(*ast.Symbol); s != nil && s.Name != "nil" {
		return &ast.Symbol{Name: rename(namespace, s.Name), At: s.At}
	}
	return key
}
