package l1

import (
	"math"
	"strings"

	"github.com/sexprc/sexprc/ast"
)

// Sexpr implements [Node]. The keyword is in lower case, which every dialect
// can spell.
func (n *Program) Sexpr() ast.Sexpr {
	return form(n, strings.ToLower(n.Level.String()), sexprs(n.Exps)...)
}

// Sexpr implements [Node].
func (n *DefineExp) Sexpr() ast.Sexpr { return form(n, "define", n.Var.Sexpr(), n.Val.Sexpr()) }

// Sexpr implements [Node].
func (n *VarDecl) Sexpr() ast.Sexpr { return &ast.Symbol{Name: n.Var, At: n.At} }

// Sexpr implements [Node].
func (n *VarRef) Sexpr() ast.Sexpr { return &ast.Symbol{Name: n.Var, At: n.At} }

// Sexpr implements [Node]. A whole number is written as an integer.
func (n *NumExp) Sexpr() ast.Sexpr {
	negativeZero := n.Val == 0 && math.Signbit(n.Val)
	if n.Val == math.Trunc(n.Val) && math.Abs(n.Val) < 1<<63 && !negativeZero {
		return &ast.Int{Value: int64(n.Val), At: n.At}
	}
	return &ast.Float{Value: n.Val, At: n.At}
}

// Sexpr implements [Node].
func (n *BoolExp) Sexpr() ast.Sexpr { return &ast.Bool{Value: n.Val, At: n.At} }

// Sexpr implements [Node].
func (n *PrimOp) Sexpr() ast.Sexpr { return &ast.Symbol{Name: n.Op, At: n.At} }

// Sexpr implements [Node].
func (n *AppExp) Sexpr() ast.Sexpr { return list(n, n.Rator.Sexpr(), sexprs(n.Rands)) }

// Sexpr implements [Node].
func (n *IfExp) Sexpr() ast.Sexpr {
	return form(n, "if", n.Test.Sexpr(), n.Then.Sexpr(), n.Alt.Sexpr())
}

// Sexpr implements [Node]. A last test of #t is written as else.
func (n *CondExp) Sexpr() ast.Sexpr {
	if !n.HasElse() {
		return form(n, "cond", sexprs(n.CondClauses)...)
	}
	end := len(n.CondClauses) - 1
	last := n.CondClauses[end]
	return form(n, "cond", append(sexprs(n.CondClauses[:end]), form(last, "else", sexprs(last.Then)...))...)
}

// HasElse reports whether the last test is #t, as that of an else clause is.
func (n *CondExp) HasElse() bool {
	if len(n.CondClauses) == 0 {
		return false
	}
	test, ok := n.CondClauses[len(n.CondClauses)-1].Test.(*BoolExp)
	return ok && test.Val
}

// Sexpr implements [Node].
func (n *CondClause) Sexpr() ast.Sexpr { return list(n, n.Test.Sexpr(), sexprs(n.Then)) }

// Sexpr implements [Node].
func (n *ProcExp) Sexpr() ast.Sexpr { return binder(n, "lambda", sexprs(n.Args), n.Body) }

// Sexpr implements [Node].
func (n *StrExp) Sexpr() ast.Sexpr { return &ast.String{Value: n.Val, At: n.At} }

// Sexpr implements [Node].
func (n *LetExp) Sexpr() ast.Sexpr { return binder(n, "let", sexprs(n.Bindings), n.Body) }

// Sexpr implements [Node].
func (n *Binding) Sexpr() ast.Sexpr { return ast.ListAt(n.At, n.Var.Sexpr(), n.Val.Sexpr()) }

// Sexpr implements [Node].
func (n *LitExp) Sexpr() ast.Sexpr { return form(n, "quote", n.Val) }

func binder(n Node, keyword string, bound []ast.Sexpr, body []CExp) ast.Sexpr {
	return form(n, keyword, append([]ast.Sexpr{ast.ListAt(n.Span(), bound...)}, sexprs(body)...)...)
}

func form(n Node, keyword string, operands ...ast.Sexpr) ast.Sexpr {
	return list(n, &ast.Symbol{Name: keyword, At: n.Span()}, operands)
}

func list(n Node, first ast.Sexpr, rest []ast.Sexpr) ast.Sexpr {
	return &ast.Pair{Car: first, Cdr: ast.ListAt(n.Span(), rest...), At: n.Span()}
}

func sexprs[N Node](nodes []N) []ast.Sexpr {
	out := make([]ast.Sexpr, len(nodes))
	for i, n := range nodes {
		out[i] = n.Sexpr()
	}
	return out
}
