package l1

import (
	"fmt"
	"slices"
	"strings"

	"github.com/sexprc/sexprc/ast"
)

// A Level is one of the three languages. Each contains those below it.
type Level int

const (
	// L1 has numbers, booleans, variables, application, define, if and cond.
	L1 Level = 1 + iota
	// L2 adds lambda.
	L2
	// L3 adds strings, let and quote.
	L3
)

// String returns the keyword of the level's programs, such as "L1".
func (l Level) String() string { return fmt.Sprintf("L%d", int(l)) }

// primitives and keywords list what each level adds.
var primitives = [...][]string{
	L1: {"+", "-", "*", "/", "<", ">", "=", "not"},
	L2: {"and", "or", "eq?", "number?", "boolean?"},
	L3: {"string=?", "cons", "car", "cdr", "list", "pair?", "symbol?", "string?"},
}

var keywords = [...][]string{
	L1: {"define", "if", "cond", "else"},
	L2: {"lambda"},
	L3: {"let", "quote"},
}

// HasPrimitive reports whether a name is a [PrimOp] at this level.
func (l Level) HasPrimitive(name string) bool { return l.has(primitives, name) }

// HasKeyword reports whether a name is a keyword at this level. A keyword of a
// higher level is an ordinary variable.
func (l Level) HasKeyword(name string) bool { return l.has(keywords, name) }

func (l Level) has(added [L3 + 1][]string, name string) bool {
	for level := L1; level <= min(l, L3); level++ {
		if slices.Contains(added[level], name) {
			return true
		}
	}
	return false
}

// LevelOf returns the level whose keyword, in either case, starts the list x.
func LevelOf(x ast.Sexpr) (Level, bool) {
	if list, ok := x.(*ast.Pair); ok && list != nil {
		if keyword, ok := list.Car.(*ast.Symbol); ok && keyword != nil {
			level := Level(1 + slices.Index([]string{"l1", "l2", "l3"}, strings.ToLower(keyword.Name)))
			return level, level >= L1
		}
	}
	return 0, false
}
