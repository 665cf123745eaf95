// Package l1 declares the nodes of the teaching languages L1, L2 and L3, from
// the BGU course Principles of Programming Languages. One set of nodes serves
// all three, under the names that the course gives them.
//
// Package lower builds the nodes from s-expressions, and rewrites them.
package l1

import "github.com/sexprc/sexprc/ast"

// A Node is a pointer to one of the structs in this package.
type Node interface {
	// Span returns the source text of the node.
	Span() ast.Span
	// Sexpr returns source that lowers to an equal node. Where a node is nil,
	// so is its datum, which [ast.Print] refuses.
	Sexpr() ast.Sexpr

	node()
}

// An Exp may stand at the top level: it is a *[DefineExp] or a [CExp].
type Exp interface {
	Node
	exp()
}

// A CExp is a constituent expression, one that may stand inside another.
type CExp interface {
	Exp
	cexp()
}

// A Program is (L1 exp ...), or the same with L2 or L3.
type Program struct {
	Level Level
	Exps  []Exp
	At    ast.Span
}

// A DefineExp is (define var val). It stands only at the top level.
type DefineExp struct {
	Var *VarDecl
	Val CExp
	At  ast.Span
}

// A VarDecl is a name where it is bound.
type VarDecl struct {
	Var string
	At  ast.Span
}

// A VarRef is a name where it is used.
type VarRef struct {
	Var string
	At  ast.Span
}

// A NumExp is a number.
type NumExp struct {
	Val float64
	At  ast.Span
}

// A BoolExp is #t or #f.
type BoolExp struct {
	Val bool
	At  ast.Span
}

// A PrimOp is the name of a primitive.
type PrimOp struct {
	Op string
	At ast.Span
}

// An AppExp is (rator rand ...).
type AppExp struct {
	Rator CExp
	Rands []CExp
	At    ast.Span
}

// An IfExp is (if test then alt).
type IfExp struct {
	Test, Then, Alt CExp
	At              ast.Span
}

// A CondExp is (cond clause ...).
type CondExp struct {
	CondClauses []*CondClause
	At          ast.Span
}

// A CondClause is (test then ...). The Test of an else clause is #t.
type CondClause struct {
	Test CExp
	Then []CExp
	At   ast.Span
}

// A ProcExp is (lambda (arg ...) body ...), from L2 on.
type ProcExp struct {
	Args []*VarDecl
	Body []CExp
	At   ast.Span
}

// A StrExp is a string, in L3.
type StrExp struct {
	Val string
	At  ast.Span
}

// A LetExp is (let (binding ...) body ...), in L3.
type LetExp struct {
	Bindings []*Binding
	Body     []CExp
	At       ast.Span
}

// A Binding is the (var val) of a let.
type Binding struct {
	Var *VarDecl
	Val CExp
	At  ast.Span
}

// A LitExp is (quote val), in L3. Val is made of real numbers, booleans,
// strings, symbols, pairs and the empty list.
type LitExp struct {
	Val ast.Sexpr
	At  ast.Span
}
