// Package lang knows the teaching languages: which one a text is in, how its
// course reads it, and what names it has. Package lower does the lowering.
package lang

import (
	"slices"
	"strings"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/ast/l1"
	"github.com/sexprc/sexprc/lower"
)

// A Language is a value of --lang.
type Language string

// The languages.
const (
	Sexpr       Language = "sexpr"
	L1          Language = "l1"
	L2          Language = "l2"
	L3          Language = "l3"
	SchemeMinus Language = "scheme--"
	Arith       Language = "arith"
)

// A Node is a datum, or a node of one of the languages.
type Node interface{ Span() ast.Span }

// UnmarshalText takes a name in either case, since the courses write L3.
func (l *Language) UnmarshalText(name []byte) error {
	*l = Language(strings.ToLower(string(name)))
	return nil
}

// Title returns the name that the language's course gives it.
func (l Language) Title() string {
	switch l {
	case SchemeMinus:
		return "Scheme--"
	case Arith:
		return "ArithC"
	}
	return strings.ToUpper(string(l))
}

// Level reports whether l is L1, L2 or L3.
func (l Language) Level() (l1.Level, bool) {
	level := l1.Level(1 + slices.Index([]Language{L1, L2, L3}, l))
	return level, level >= l1.L1
}

// Lower lowers a top-level datum.
func (l Language) Lower(x ast.Sexpr) (Node, error) {
	switch l {
	case L1:
		return lower.L1(x)
	case L2:
		return lower.L2(x)
	case L3:
		return lower.L3(x)
	case SchemeMinus:
		return lower.Normalize(x)
	case Arith:
		return lower.Arith(x)
	default:
		return x, nil
	}
}

// A Rewrite is a value of --rewrite.
type Rewrite string

// The rewrites.
const (
	IfToCond Rewrite = "if-to-cond"
	CondToIf Rewrite = "cond-to-if"
	LetToApp Rewrite = "let-to-app"
)

// Rewrite applies rewrites, in order, to a node of L1, L2 or L3.
func (l Language) Rewrite(node Node, rewrites []Rewrite) (_ Node, err error) {
	n, ok := node.(l1.Node)
	if !ok {
		return node, nil
	}
	for i := 0; i < len(rewrites) && err == nil; i++ {
		switch rewrites[i] {
		case IfToCond:
			n = lower.IfToCond(n)
		case LetToApp:
			n = lower.LetToApp(n)
		case CondToIf:
			level, _ := l.Level()
			n, err = lower.CondToIf(n, level)
		}
	}
	return n, err
}
