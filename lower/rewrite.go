package lower

import (
	"slices"

	"github.com/sexprc/sexprc/ast/l1"
)

// IfToCond rewrites every (if test then alt) to (cond (test then) (else alt)).
// Like each rewrite, it keeps the value and leaves its input unchanged.
func IfToCond(n l1.Node) l1.Node {
	return rewrite(n, func(e l1.CExp, _ int) l1.CExp {
		x, ok := e.(*l1.IfExp)
		if !ok {
			return e
		}
		return &l1.CondExp{At: x.At, CondClauses: []*l1.CondClause{
			{Test: x.Test, Then: []l1.CExp{x.Then}, At: x.At},
			{Test: &l1.BoolExp{Val: true, At: x.Alt.Span()}, Then: []l1.CExp{x.Alt}, At: x.Alt.Span()},
		}}
	})
}

// LetToApp rewrites every (let ((var val) ...) body ...) to
// ((lambda (var ...) body ...) val ...).
func LetToApp(n l1.Node) l1.Node {
	return rewrite(n, func(e l1.CExp, _ int) l1.CExp {
		x, ok := e.(*l1.LetExp)
		if !ok {
			return e
		}
		vars := each(x.Bindings, func(b *l1.Binding) *l1.VarDecl { return b.Var })
		vals := each(x.Bindings, func(b *l1.Binding) l1.CExp { return b.Val })
		return &l1.AppExp{Rator: &l1.ProcExp{Args: vars, Body: x.Body, At: x.At}, Rands: vals, At: x.At}
	})
}

// CondToIf rewrites every cond to nested ifs of the given level.
//
// A cond without else has no equivalent. A clause with several expressions
// becomes ((lambda () exp ...)), so it has none in L1.
func CondToIf(n l1.Node, level l1.Level) (l1.Node, error) {
	var l lowering
	sequence := func(clause *l1.CondClause) l1.CExp {
		if len(clause.Then) == 1 {
			return clause.Then[0]
		}
		if level < l1.L2 {
			l.fail(hinted(clause.At.Errorf("L1 has no if for a clause with several expressions"), tryLevel(l1.L2)))
		}
		return &l1.AppExp{Rator: &l1.ProcExp{Body: clause.Then, At: clause.At}, At: clause.At}
	}
	rewritten := rewrite(n, func(e l1.CExp, depth int) l1.CExp {
		x, ok := e.(*l1.CondExp)
		if !ok || !l.nestable(depth+len(x.CondClauses)-1, x.At) {
			return e
		}
		if !x.HasElse() {
			l.fail(hinted(x.At.Errorf("a cond without else has no equivalent if"), "end it with (else exp)"))
			return e
		}
		last := len(x.CondClauses) - 1
		nested := sequence(x.CondClauses[last])
		for _, clause := range slices.Backward(x.CondClauses[:last]) {
			nested = &l1.IfExp{Test: clause.Test, Then: sequence(clause), Alt: nested, At: x.At}
		}
		return nested
	})
	return result(&l, rewritten)
}

// A rule rewrites one expression whose parts are rewritten already. depth
// counts the cond clauses that are tested before control can reach it.
type rule func(e l1.CExp, depth int) l1.CExp

// rewrite copies n, applying a rule to every expression from the leaves up.
func rewrite(n l1.Node, apply rule) l1.Node {
	r := rewriter{apply: apply}
	switch n := n.(type) {
	case *l1.Program:
		return &l1.Program{Level: n.Level, Exps: each(n.Exps, r.exp), At: n.At}
	case *l1.CondClause:
		return r.clause(n)
	case *l1.Binding:
		return r.binding(n)
	case l1.Exp:
		return r.exp(n)
	}
	return n
}

type rewriter struct {
	apply rule
	depth int
}

func (r rewriter) exp(e l1.Exp) l1.Exp {
	switch e := e.(type) {
	case *l1.DefineExp:
		return &l1.DefineExp{Var: e.Var, Val: r.cexp(e.Val), At: e.At}
	case l1.CExp:
		return r.cexp(e)
	}
	return e
}

func (r rewriter) cexp(e l1.CExp) l1.CExp {
	switch x := e.(type) {
	case *l1.AppExp:
		e = &l1.AppExp{Rator: r.cexp(x.Rator), Rands: each(x.Rands, r.cexp), At: x.At}
	case *l1.IfExp:
		e = &l1.IfExp{Test: r.cexp(x.Test), Then: r.cexp(x.Then), Alt: r.cexp(x.Alt), At: x.At}
	case *l1.CondExp:
		clauses := make([]*l1.CondClause, len(x.CondClauses))
		for i, clause := range x.CondClauses {
			clauses[i] = rewriter{r.apply, r.depth + i}.clause(clause)
		}
		e = &l1.CondExp{CondClauses: clauses, At: x.At}
	case *l1.ProcExp:
		e = &l1.ProcExp{Args: x.Args, Body: each(x.Body, r.cexp), At: x.At}
	case *l1.LetExp:
		e = &l1.LetExp{Bindings: each(x.Bindings, r.binding), Body: each(x.Body, r.cexp), At: x.At}
	}
	return r.apply(e, r.depth)
}

func (r rewriter) clause(c *l1.CondClause) *l1.CondClause {
	return &l1.CondClause{Test: r.cexp(c.Test), Then: each(c.Then, r.cexp), At: c.At}
}

func (r rewriter) binding(b *l1.Binding) *l1.Binding {
	return &l1.Binding{Var: b.Var, Val: r.cexp(b.Val), At: b.At}
}
