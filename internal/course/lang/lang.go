// Package lang knows the teaching languages: which one a datum is in, how its
// course reads it, and what names it has. Package lower does the lowering.
package lang

import (
	"slices"
	"strings"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/ast/l1"
	"github.com/sexprc/sexprc/internal/astutil"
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

// Teaching lists the languages that have programs, which is all but Sexpr.
func Teaching() []Language { return []Language{L1, L2, L3, SchemeMinus, Arith} }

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

// An OpenBinding is a val or a def of Scheme-- without its rest: all that is
// entered later in the session is its rest.
type OpenBinding struct {
	Keyword, Name string
	Value         ast.Sexpr
	At            ast.Span
}

// Span implements [Node].
func (b *OpenBinding) Span() ast.Span { return b.At }

// Sexpr returns the binding in its core form.
func (b *OpenBinding) Sexpr() ast.Sexpr {
	return ast.ListAt(b.At, &ast.Symbol{Name: b.Keyword, At: b.At}, &ast.Symbol{Name: b.Name, At: b.At}, b.Value)
}

// LowerEntry is like Lower, but takes an *[OpenBinding] too.
func (l Language) LowerEntry(x ast.Sexpr) (Node, error) {
	if l != SchemeMinus || (astutil.Head(x) != "val" && astutil.Head(x) != "def") {
		return l.Lower(x)
	}
	items, err := ast.AsList(x)
	if err != nil || len(items) != 3 {
		return l.Lower(x)
	}
	closed, err := l.Lower(ast.ListAt(x.Span(), append(items, &ast.Int{})...))
	if err != nil {
		return nil, err
	}
	items = slices.Collect(ast.Items(closed.(ast.Sexpr)))
	return &OpenBinding{astutil.Name(items[0]), astutil.Name(items[1]), items[2], x.Span()}, nil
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
	level, _ := l.Level()
	for i := 0; i < len(rewrites) && err == nil; i++ {
		n, err = lowering.Rewrite(rewrites[i], n, level)
	}
	return n, err
}
