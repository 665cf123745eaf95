package l1

import (
	"math"
	"reflect"
	"strings"

	"github.com/sexprc/sexprc/ast"
)

// source implements the Sexpr methods.
func source(node Node) ast.Sexpr {
	if v := reflect.ValueOf(node); node == nil || (v.Kind() == reflect.Pointer && v.IsNil()) {
		return nil
	}
	switch n := node.(type) {
	case *Program:
		return form(n, strings.ToLower(n.Level.String()), sexprs(n.Exps)...)
	case *DefineExp:
		return form(n, "define", source(n.Var), source(n.Val))
	case *VarDecl:
		return &ast.Symbol{Name: n.Var, At: n.At}
	case *VarRef:
		return &ast.Symbol{Name: n.Var, At: n.At}
	case *NumExp:
		return n.number()
	case *BoolExp:
		return &ast.Bool{Value: n.Val, At: n.At}
	case *PrimOp:
		return &ast.Symbol{Name: n.Op, At: n.At}
	case *AppExp:
		return list(n, source(n.Rator), sexprs(n.Rands))
	case *IfExp:
		return form(n, "if", source(n.Test), source(n.Then), source(n.Alt))
	case *CondExp:
		return form(n, "cond", n.clauses()...)
	case *CondClause:
		return list(n, source(n.Test), sexprs(n.Then))
	case *ProcExp:
		return binder(n, "lambda", sexprs(n.Args), n.Body)
	case *StrExp:
		return &ast.String{Value: n.Val, At: n.At}
	case *LetExp:
		return binder(n, "let", sexprs(n.Bindings), n.Body)
	case *Binding:
		return ast.ListAt(n.At, source(n.Var), source(n.Val))
	case *LitExp:
		return form(n, "quote", n.Val)
	}
	return node.Sexpr() // of a type that embeds a node
}

func (n *NumExp) number() ast.Sexpr {
	negativeZero := n.Val == 0 && math.Signbit(n.Val)
	if n.Val == math.Trunc(n.Val) && math.Abs(n.Val) < 1<<63 && !negativeZero {
		return &ast.Int{Value: int64(n.Val), At: n.At}
	}
	return &ast.Float{Value: n.Val, At: n.At}
}

func (n *CondExp) clauses() []ast.Sexpr {
	if !n.HasElse() {
		return sexprs(n.CondClauses)
	}
	end := len(n.CondClauses) - 1
	last := n.CondClauses[end]
	return append(sexprs(n.CondClauses[:end]), form(last, "else", sexprs(last.Then)...))
}

// HasElse reports whether the last test is #t, as that of an else clause is.
func (n *CondExp) HasElse() bool {
	clauses := orZero(n).CondClauses
	if len(clauses) == 0 {
		return false
	}
	test, _ := orZero(clauses[len(clauses)-1]).Test.(*BoolExp)
	return orZero(test).Val
}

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
		out[i] = source(n)
	}
	return out
}
