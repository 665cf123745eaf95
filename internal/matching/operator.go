package matching

import "github.com/sexprc/sexprc/ast"

func (r *matcher) matchOperator(n *node, x ast.Sexpr, values []ast.Sexpr) mismatch {
	through := len(r.through)
	switch first := n.elements[0].node; n.op {
	case andOp:
		for _, e := range n.elements {
			if m := r.match(e.node, x, values); m.failed() {
				return m
			}
		}
		return mismatch{}
	case orOp:
		for _, e := range n.elements {
			if n.unbind(values); !r.match(e.node, x, values).failed() {
				return mismatch{}
			}
			r.through = r.through[:through]
		}
	case notOp:
		// A mere test may pass too much, so here it could fail too much.
		if !absent(x) && ((values == nil && n.compares) || r.match(first, x, values).failed()) {
			n.unbind(values)
			r.through = r.through[:through]
			return mismatch{}
		}
	default:
		found := r.search(n, x, values)
		if r.through = r.through[:through]; found != nil && values != nil {
			return r.match(first, found, values) // a result that was kept has bound nothing
		} else if found != nil {
			return mismatch{}
		}
	}
	return mismatch{wrongDatum, n, x}
}

func (n *node) unbind(values []ast.Sexpr) {
	if values != nil {
		for _, slot := range n.slots {
			values[slot] = nil
		}
	}
}
