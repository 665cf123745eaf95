// Package lang maps the names that --lang and --rewrite take to the functions
// of package lower.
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

// Of returns the language that a datum's header names, or else L3.
func Of(x ast.Sexpr) Language {
	if level, ok := l1.LevelOf(x); ok {
		return Language(strings.ToLower(level.String()))
	}
	return L3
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
