package render

import (
	"math"
	"strings"

	"github.com/sexprc/sexprc/ast"
)

// A scalaWriter writes a program of Scheme--: List('+, 'x, 1).
type scalaWriter struct{ *buffer }

func (w scalaWriter) write(x ast.Sexpr) {
	switch x := x.(type) {
	case *ast.Pair, *ast.Nil:
		w.put("List(")
		i := 0
		for item := range ast.Items(x) {
			w.separate(i, ", ")
			w.write(item)
			i++
		}
		w.put(")")
	case *ast.String:
		w.buf = appendJSONString(w.buf, x.Value)
	case *ast.Symbol:
		if isScalaIdentifier(x.Name) {
			w.put("'" + x.Name)
		} else {
			w.buf = append(appendJSONString(append(w.buf, "Symbol("...), x.Name), ')')
		}
	default:
		if n, err := ast.AsInt(x); err == nil && n >= math.MinInt32 && n <= math.MaxInt32 {
			w.put(x.String())
		} else {
			w.put(`BigInt("` + x.String() + `")`)
		}
	}
}

// isScalaIdentifier reports whether 'name is one token in Scala: it is not for
// null? or set-x, which mix letters with operator characters.
func isScalaIdentifier(name string) bool {
	const digits, letters = "0123456789", "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_$"
	if name == "" || strings.Contains(name, "//") || strings.Contains(name, "/*") {
		return false
	}
	word := strings.Trim(name, letters+digits) == "" && strings.IndexByte(digits, name[0]) < 0
	return word || strings.Trim(name, "!#%&*+-/:<=>?@^|~") == ""
}
