package matching

import "github.com/sexprc/sexprc/ast"

// searches keeps the results of ?:has. Another within it, or the same at each
// level of a deep datum, would go over the same data again and again.
type searches struct {
	// found holds for any match, and compared only for the present bindings.
	found, compared map[search]ast.Sexpr
	// steps counts the data that have been tried. A result that is kept counts as one.
	steps int
	indexes
}

// A search is for the first match of a pattern within a datum.
type search struct {
	pattern *node
	within  ast.Sexpr
}

// worthKeeping is the number of steps that cost more than keeping their result.
const worthKeeping = 32

// find returns the first datum in x that matches n, or nil.
func (r *matcher) find(n *node, x ast.Sexpr, values []ast.Sexpr) ast.Sexpr {
	kept := &r.compared
	if values == nil || !n.compares {
		kept, values = &r.found, nil
	} else if r.find(n, x, nil) == nil {
		return nil
	}
	if values != nil {
		r.comparisons++
	}
	if r.steps++; isAtom(x) && !is[*ast.TaggedSexpr](x) {
		return r.try(n, x, values)
	}
	found, known := (*kept)[search{n, x}]
	if known {
		return found
	}
	start := r.steps
	found = r.try(n, x, values)
	ast.Walk(x, func(part ast.Sexpr) bool {
		if found == nil && part != x {
			found = r.find(n, part, values)
		}
		return found == nil && part == x
	})
	if r.steps-start >= worthKeeping {
		if *kept == nil {
			*kept = map[search]ast.Sexpr{}
		}
		(*kept)[search{n, x}], r.steps = found, start
	}
	return found
}

// try returns x, or the call that it holds, if that matches n.
func (r *matcher) try(n *node, x ast.Sexpr, values []ast.Sexpr) ast.Sexpr {
	if x != threaded && !r.match(n, x, values).failed() {
		return x
	}
	if call := r.callIn(x); call != nil && !r.match(n, call, values).failed() {
		return call
	}
	return nil
}

// callIn returns the list (f x) if x is such a bracket as Clojure's #(f x).
func (r *matcher) callIn(x ast.Sexpr) ast.Sexpr {
	if marked, _ := x.(*ast.Marked); marked != nil && marked.Mark == r.dialect.Customs.Call && len(marked.Items) > 0 {
		return ast.ListAt(marked.At, marked.Items...)
	}
	return nil
}
