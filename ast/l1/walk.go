package l1

import "reflect"

// Walk calls visit on n and then, if visit returns true, walks the nodes inside
// n in source order. It passes over a part that is nil.
func Walk(n Node, visit func(Node) bool) {
	if isHole(n) || !visit(n) {
		return
	}
	switch n := n.(type) {
	case *Program:
		walkEach(visit, n.Exps...)
	case *DefineExp:
		walkEach[Node](visit, n.Var, n.Val)
	case *AppExp:
		Walk(n.Rator, visit)
		walkEach(visit, n.Rands...)
	case *IfExp:
		walkEach(visit, n.Test, n.Then, n.Alt)
	case *CondExp:
		walkEach(visit, n.CondClauses...)
	case *CondClause:
		Walk(n.Test, visit)
		walkEach(visit, n.Then...)
	case *ProcExp:
		walkEach(visit, n.Args...)
		walkEach(visit, n.Body...)
	case *LetExp:
		walkEach(visit, n.Bindings...)
		walkEach(visit, n.Body...)
	case *Binding:
		walkEach[Node](visit, n.Var, n.Val)
	}
}

func walkEach[N Node](visit func(Node) bool, nodes ...N) {
	for _, n := range nodes {
		Walk(n, visit)
	}
}

// Rewrite returns n with each expression replaced by what rule makes of it, from
// the leaves up and in source order. rule gets an expression whose parts are
// rewritten already, and returns that to keep it. A part that is nil stays so.
//
// n is not changed. The result shares its leaves, so rule must not change one.
func Rewrite(n Node, rule func(CExp) CExp) Node { return rewrite(n, rule) }

// rewrite keeps the type N, since only a CExp may become another kind of node.
func rewrite[N Node](n N, rule func(CExp) CExp) N {
	if isHole(n) {
		return n
	}
	copied := withParts(n, rule)
	if e, ok := copied.(CExp); ok {
		copied = rule(e)
	}
	n, _ = copied.(N)
	return n
}

// withParts returns a copy of n whose parts are rewritten, or n if it has none.
func withParts(n Node, rule func(CExp) CExp) Node {
	switch n := n.(type) {
	case *Program:
		return &Program{Level: n.Level, Exps: rewriteEach(n.Exps, rule), At: n.At}
	case *DefineExp:
		return &DefineExp{Var: n.Var, Val: rewrite(n.Val, rule), At: n.At}
	case *AppExp:
		return &AppExp{Rator: rewrite(n.Rator, rule), Rands: rewriteEach(n.Rands, rule), At: n.At}
	case *IfExp:
		return &IfExp{Test: rewrite(n.Test, rule), Then: rewrite(n.Then, rule), Alt: rewrite(n.Alt, rule), At: n.At}
	case *CondExp:
		return &CondExp{CondClauses: rewriteEach(n.CondClauses, rule), At: n.At}
	case *CondClause:
		return &CondClause{Test: rewrite(n.Test, rule), Then: rewriteEach(n.Then, rule), At: n.At}
	case *ProcExp:
		return &ProcExp{Args: n.Args, Body: rewriteEach(n.Body, rule), At: n.At}
	case *LetExp:
		return &LetExp{Bindings: rewriteEach(n.Bindings, rule), Body: rewriteEach(n.Body, rule), At: n.At}
	case *Binding:
		return &Binding{Var: n.Var, Val: rewrite(n.Val, rule), At: n.At}
	}
	return n
}

func rewriteEach[N Node](nodes []N, rule func(CExp) CExp) []N {
	rewritten := make([]N, len(nodes))
	for i, n := range nodes {
		rewritten[i] = rewrite(n, rule)
	}
	return rewritten
}

// isHole reports whether n is nil, or a nil pointer.
func isHole(n Node) bool {
	v := reflect.ValueOf(n)
	return n == nil || (v.Kind() == reflect.Pointer && v.IsNil())
}
