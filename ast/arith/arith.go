// Package arith declares the nodes of ArithC, the first language of Shriram
// Krishnamurthi's "Programming Languages: Application and Interpretation".
//
// lower.Arith builds them from s-expressions.
package arith

import "github.com/sexprc/sexprc/ast"

// An Exp is a *[NumC], a *[PlusC] or a *[MultC].
type Exp interface {
	// Span returns the source text of the node.
	Span() ast.Span
	// Sexpr returns source that lowers to an equal node. Where a node is nil,
	// so is its datum, which [ast.Print] refuses.
	Sexpr() ast.Sexpr

	exp()
}

// A NumC is a real number: an ast.Int, ast.BigInt, ast.Ratio or ast.Float.
type NumC struct {
	N  ast.Sexpr
	At ast.Span
}

// A PlusC is (+ l r).
type PlusC struct {
	L, R Exp
	At   ast.Span
}

// A MultC is (* l r).
type MultC struct {
	L, R Exp
	At   ast.Span
}

// Span implements [Exp].
func (e *NumC) Span() ast.Span { return orZero(e).At }

// Span implements [Exp].
func (e *PlusC) Span() ast.Span { return orZero(e).At }

// Span implements [Exp].
func (e *MultC) Span() ast.Span { return orZero(e).At }

// Sexpr implements [Exp].
func (e *NumC) Sexpr() ast.Sexpr { return orZero(e).N }

// Sexpr implements [Exp].
func (e *PlusC) Sexpr() ast.Sexpr {
	if e == nil {
		return nil
	}
	return binary(e.At, "+", e.L, e.R)
}

// Sexpr implements [Exp].
func (e *MultC) Sexpr() ast.Sexpr {
	if e == nil {
		return nil
	}
	return binary(e.At, "*", e.L, e.R)
}

func binary(at ast.Span, operator string, l, r Exp) ast.Sexpr {
	return ast.ListAt(at, &ast.Symbol{Name: operator, At: at}, source(l), source(r))
}

func source(e Exp) ast.Sexpr {
	if e == nil {
		return nil
	}
	return e.Sexpr()
}

// orZero lets the fields of a nil node be read.
func orZero[E any](e *E) *E {
	if e == nil {
		return new(E)
	}
	return e
}

func (*NumC) exp()  {}
func (*PlusC) exp() {}
func (*MultC) exp() {}
