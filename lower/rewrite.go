package lower

import (
	"slices"

	"github.com/sexprc/sexprc/ast/l1"
	"github.com/sexprc/sexprc/internal/diag"
)

// IfToCond rewrites every (if test then alt) to (cond (test then) (else alt)).
// Like each rewrite, it keeps the value and leaves its input unchanged.
// A form that lacks a part that the rewrite needs stays as it is.
func IfToCond(n l1.Node) l1.Node {
	return l1.Rewrite(n, func(e l1.CExp) l1.CExp {
		x, ok := e.(*l1.IfExp)
		if !ok || x.Alt == nil {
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
	return l1.Rewrite(n, func(e l1.CExp) l1.CExp {
		x, ok := e.(*l1.LetExp)
		if !ok || slices.Contains(x.Bindings, nil) {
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
			l.fail(tryLevel(l1.L2).On(diag.NoEquivalent.At(clause.At, "L1 has no if for a clause with several expressions")))
		}
		return &l1.AppExp{Rator: &l1.ProcExp{Body: clause.Then, At: clause.At}, At: clause.At}
	}
	l.checkNesting(n, 0)
	rewritten := l1.Rewrite(n, func(e l1.CExp) l1.CExp {
		x, ok := e.(*l1.CondExp)
		if !ok || slices.Contains(x.CondClauses, nil) {
			return e
		}
		if !x.HasElse() {
			l.fail(hinted(diag.NoEquivalent.At(x.At, "a cond without else has no equivalent if"), "end it with (else exp)"))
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

// checkNesting refuses conds that would be too deep as ifs. depth counts the
// clauses that are tested before control can reach n.
func (l *lowering) checkNesting(n l1.Node, depth int) {
	l1.Walk(n, func(n l1.Node) bool {
		cond, ok := n.(*l1.CondExp)
		if ok {
			for i, clause := range cond.CondClauses {
				l.checkNesting(clause, depth+i)
			}
			l.nestable(depth+len(cond.CondClauses)-1, cond.At)
		}
		return !ok
	})
}
