package matching

import (
	"slices"
	"sort"
	"strings"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/forms"
	"github.com/sexprc/sexprc/internal/reader/spans"
)

// The result of (let ?v (?:has (use ?v))) at one level says nothing of the next,
// where ?v is another. So once such searches have grown costly, each (use _) is
// listed under what it has for ?v, and a search looks at one of those lists.

// indexes is the part of a matcher that keeps them.
type indexes struct {
	// comparisons counts the data that have been tried with bindings to compare.
	comparisons int
	byOperator  map[*node]*index
	// probe is a variable that is not compared, but leaves its datum in probed.
	probe  *node
	probed ast.Sexpr
}

// An index holds the data between two offsets that may match, by their keys and in order.
type index struct {
	start, end int
	byKey      map[string][]ast.Sexpr
}

const worthIndexing = 10_000

// probeIn returns a variable that n always compares with one that is not its own, or nil.
func probeIn(n *node, own []int) *node {
	if n.op == variableOp && n.compares && !slices.Contains(own, n.slot) {
		return n
	}
	if n.op == hasOp || n.op == notOp || n.op == orOp {
		return nil
	}
	for _, e := range n.elements {
		if probe := probeIn(e.node, own); probe != nil {
			return probe
		}
	}
	return nil
}

// search returns the first datum in x that matches the operand of a ?:has, or nil.
func (r *matcher) search(has *node, x ast.Sexpr, values []ast.Sexpr) ast.Sexpr {
	n := has.elements[0].node
	if values == nil || has.probe == nil || r.comparisons < worthIndexing || absent(x) || x.Span().IsZero() {
		return r.find(n, x, values)
	}
	if found := r.try(n, x, values); found != nil {
		return found // it may be the rest of a list, which no index has
	}
	start, end := extentOf(x)
	all := r.indexOf(has, x).byKey[r.keyOf(values[has.probe.slot])]
	for _, y := range all[sort.Search(len(all), func(i int) bool { return spans.Start(all[i].Span()) >= start }):] {
		if spans.Start(y.Span()) >= end {
			break
		}
		if spans.End(y.Span()) <= end && !r.match(n, y, values).failed() {
			return y
		}
	}
	return nil
}

func (r *matcher) indexOf(has *node, x ast.Sexpr) *index {
	start, end := extentOf(x)
	if known := r.byOperator[has]; known != nil && known.start <= start && end <= known.end {
		return known
	}
	made := &index{start, end, map[string][]ast.Sexpr{}}
	r.probe = has.probe
	ast.Walk(x, func(part ast.Sexpr) bool {
		if found := r.try(has.elements[0].node, part, nil); found != nil {
			key := r.keyOf(r.probed)
			made.byKey[key] = append(made.byKey[key], found)
		}
		return true
	})
	if r.probe = nil; r.byOperator == nil {
		r.byOperator = map[*node]*index{}
	}
	r.byOperator[has] = made
	return made
}

// extentOf returns the offsets of the parts of x. The rest of a list may have the span of all of it.
func extentOf(x ast.Sexpr) (start, end int) {
	if start, end = spans.Offsets(x.Span()); is[*ast.Pair](x) {
		start = end
		for item := range ast.Items(x) {
			start = min(start, spans.Start(item.Span()))
		}
	}
	return start, end
}

// keyOf gives equal data the same text, from the first few of their parts.
func (r *matcher) keyOf(x ast.Sexpr) string {
	var key strings.Builder
	left := 8
	ast.Walk(forms.Bare(r.dialect, x), func(part ast.Sexpr) bool {
		if left--; left >= 0 && isAtom(part) && !is[*ast.TaggedSexpr](part) {
			key.WriteString(strings.ToLower(part.String()))
		} else if left >= 0 {
			key.WriteByte('(')
		}
		return left > 0
	})
	return key.String()
}
