package scope

import (
	"slices"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/ast/l1"
	"github.com/sexprc/sexprc/internal/course/lang"
)

// bare resolves the forms of a program that has no header.
func (r *resolver) bare(forms []lang.Form) {
	var exps []l1.Exp
	for _, f := range forms {
		if f.Err == nil {
			exps = append(exps, f.Node.(l1.Exp))
		} else if name := definedBy(f.Datum); name != "" {
			r.bind(name, meaning{}) // its mistake has been reported
		}
	}
	r.program(exps)
}

// definedBy returns the name that a datum is meant to define, or "".
func definedBy(x ast.Sexpr) string {
	items := slices.Collect(ast.Items(x))
	if len(items) < 2 || nameOf(items[0]) != "define" {
		return ""
	}
	if signature, ok := items[1].(*ast.Pair); ok {
		return nameOf(signature.Car)
	}
	return nameOf(items[1])
}

// program resolves the expressions of one program. A global is looked up when it
// is used, so a procedure sees all of them.
func (r *resolver) program(exps []l1.Exp) {
	for _, e := range exps {
		define, ok := e.(*l1.DefineExp)
		if !ok {
			continue
		}
		if name := define.Var.Var; len(r.scope[name]) > 0 {
			r.scope[name] = []meaning{{}} // which value counts depends on when it is used
		} else {
			r.bind(name, r.meaningOf(define.Val, define.Var.At))
			r.pending[name] = define.Var.At
		}
	}
	for _, e := range exps {
		if define, ok := e.(*l1.DefineExp); ok {
			r.exp(define.Val)
			delete(r.pending, define.Var.Var)
		} else {
			r.exp(e.(l1.CExp))
		}
	}
}

func (r *resolver) meaningOf(e l1.CExp, at ast.Span) (m meaning) {
	switch e := e.(type) {
	case *l1.ProcExp:
		m = meaning{&lang.Arity{Count: len(e.Args)}, at}
	case *l1.PrimOp:
		m = r.lookUp(e.Op)
	case *l1.VarRef:
		m = r.lookUp(e.Var)
	}
	return m
}

func (r *resolver) exps(all ...l1.CExp) {
	for _, e := range all {
		r.exp(e)
	}
}

func (r *resolver) exp(e l1.CExp) {
	switch e := e.(type) {
	case *l1.VarRef:
		r.use(e.Var, e.At)
	case *l1.AppExp:
		r.application(e)
	case *l1.IfExp:
		r.exps(e.Test, e.Then, e.Alt)
	case *l1.CondExp:
		for _, clause := range e.CondClauses {
			r.exp(clause.Test)
			r.exps(clause.Then...)
		}
	case *l1.ProcExp:
		r.delayed++
		r.within(e.Args, make([]meaning, len(e.Args)), e.Body)
		r.delayed--
	case *l1.LetExp:
		var names []*l1.VarDecl
		var meanings []meaning
		for _, b := range e.Bindings {
			r.exp(b.Val)
			names, meanings = append(names, b.Var), append(meanings, r.meaningOf(b.Val, b.Var.At))
		}
		r.within(names, meanings, e.Body)
	}
}

func (r *resolver) within(names []*l1.VarDecl, meanings []meaning, body []l1.CExp) {
	for i, name := range names {
		r.bind(name.Var, meanings[i])
	}
	r.exps(body...)
	for _, name := range names {
		r.unbind(name.Var)
	}
}

func (r *resolver) application(e *l1.AppExp) {
	var name string
	switch rator := e.Rator.(type) {
	case *l1.VarRef:
		if name = rator.Var; !r.use(name, rator.At) {
			return // after `defien` or `let*`, the rest is likely no expressions
		}
	case *l1.PrimOp:
		name = rator.Op
	default:
		r.exp(rator)
	}
	r.call(name, r.meaningOf(e.Rator, ast.Span{}), len(e.Rands), e.At)
	r.exps(e.Rands...)
}
