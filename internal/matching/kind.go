package matching

import (
	"regexp"
	"strings"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/diag"
	"github.com/sexprc/sexprc/internal/reader/literal"
	"github.com/sexprc/sexprc/internal/reader/spans"
)

// A kind is what a typed variable accepts.
type kind struct {
	name, description string
	accepts           func(ast.Sexpr) bool
}

var anything = &kind{"", "a datum", func(x ast.Sexpr) bool { return !absent(x) }}

var kinds = [...]kind{
	{"atom", "an atom", isAtom},
	{"boolean", "a boolean", is[*ast.Bool]},
	{"char", "a character", is[*ast.Char]},
	{"integer", "an integer", isInteger},
	{"keyword", "a keyword", is[*ast.Keyword]},
	{"list", "a proper list", func(x ast.Sexpr) bool { return is[*ast.Nil](ast.Tail(x)) }},
	{"number", "a number", isNumber},
	{"pair", "a pair", is[*ast.Pair]},
	{"string", "a string", is[*ast.String]},
	{"symbol", "a symbol", is[*ast.Symbol]},
	{"vector", "a vector", is[*ast.Vector]},
}

// kindNamed returns the kind that follows a variable's colon.
func (c *compiler) kindNamed(name string, at ast.Span) (*kind, error) {
	if expr, opened := strings.CutPrefix(name, "/"); opened {
		expr, closed := strings.CutSuffix(expr, "/")
		if !closed {
			return nil, diag.BadPattern.At(at, "this regexp needs a `/` at its end")
		}
		re, err := regexp.Compile(expr)
		if err == nil && c.dialect.Symbols.AnyCase {
			re, err = regexp.Compile("(?i)" + expr)
		}
		if err != nil {
			return nil, diag.BadPattern.At(at, "%v", err)
		}
		return &kind{name, "an atom that matches " + name, func(x ast.Sexpr) bool {
			return isAtom(x) && !is[*ast.Nil](x) && !is[*ast.TaggedSexpr](x) && re.MatchString(textOf(x))
		}}, nil
	}
	var names []string
	for i := range kinds {
		if kinds[i].name == name {
			return &kinds[i], nil
		}
		names = append(names, kinds[i].name)
	}
	d := diag.BadPattern.At(at, "unknown kind `%s`", name)
	d.Hint = "the kinds are " + strings.Join(names, ", ") + " and /regexp/"
	return nil, d
}

func textOf(atom ast.Sexpr) string {
	switch atom := atom.(type) {
	case *ast.Symbol:
		return atom.Name
	case *ast.Keyword:
		return atom.Name
	case *ast.String:
		return atom.Value
	}
	if written := atom.Span().Text(); written != "" {
		return written
	}
	return atom.String()
}

// absent reports whether x is nil, or a nil pointer.
func absent(x ast.Sexpr) bool { return ast.Equal(x, nil) }

func is[T interface {
	ast.Sexpr
	comparable
}](x ast.Sexpr) bool {
	var none T
	node, _ := x.(T)
	return node != none
}

func isAtom(x ast.Sexpr) bool {
	return !absent(x) && !is[*ast.Pair](x) && !is[*ast.Vector](x) && !is[*ast.Marked](x)
}

func isInteger(x ast.Sexpr) bool {
	if decimal := decimalIn(x); decimal != "" {
		return !strings.ContainsAny(decimal, ".e")
	}
	return is[*ast.Int](x) || is[*ast.BigInt](x)
}

func isNumber(x ast.Sexpr) bool {
	return isInteger(x) || is[*ast.Float](x) || is[*ast.Ratio](x) || is[*ast.Complex](x) || decimalIn(x) != ""
}

// decimalIn returns the decimal number that an atom keeps as its spelling, or "".
func decimalIn(x ast.Sexpr) string {
	if symbol, _ := x.(*ast.Symbol); symbol != nil {
		return literal.WordDecimal(spans.Dialect(symbol.At), symbol.Name)
	}
	if kept, _ := x.(*ast.Verbatim); kept != nil {
		return literal.SpelledDecimal(kept.Text, true)
	}
	return ""
}
