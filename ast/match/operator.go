package match

import "github.com/sexprc/sexprc/ast"

// A matcher is the state of one match.
type matcher struct {
	// searching says that a ?:has is being matched. Another within it would go
	// over the same data again and again, so found keeps its results.
	searching bool
	found     map[search]ast.Sexpr
}

// A search is for the first match of a pattern within a datum.
type search struct {
	pattern *node
	within  ast.Sexpr
	binding bool
}

func (r *matcher) matchOperator(n *node, x ast.Sexpr, values []ast.Sexpr) mismatch {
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
		}
	case notOp:
		// A mere test may pass too much, so here it could fail too much.
		if !absent(x) && ((values == nil && n.compares) || r.match(first, x, values).failed()) {
			n.unbind(values)
			return mismatch{}
		}
	default:
		nested := r.searching
		r.searching = true
		found := r.find(first, x, values, nested)
		if found != nil && values != nil && nested {
			r.match(first, found, values) // a result that was kept has bound nothing
		}
		if r.searching = nested; found != nil {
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

// find returns the first datum in x that matches n, or nil.
func (r *matcher) find(n *node, x ast.Sexpr, values []ast.Sexpr, keep bool) (found ast.Sexpr) {
	key := search{n, x, values != nil}
	if keep = keep && !is[*ast.Symbol](x); keep {
		if found, known := r.found[key]; known {
			return found
		}
	}
	if !r.match(n, x, values).failed() {
		found = x
	}
	ast.Walk(x, func(part ast.Sexpr) bool {
		if found == nil && part != x {
			found = r.find(n, part, values, keep)
		}
		return found == nil && part == x
	})
	if keep {
		if r.found == nil {
			r.found = map[search]ast.Sexpr{}
		}
		r.found[key] = found
	}
	return found
}
