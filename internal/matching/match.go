package matching

import (
	"slices"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/forms"
	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/internal/reader/pattern"
)

// Match returns the bindings if x matches p, or else a diagnostic.
func (p *Pattern) Match(x ast.Sexpr) (Bindings, error) {
	r, values := matcher{dialect: p.dialect}, make([]ast.Sexpr, len(p.variables))
	if m := r.match(p.root, x, values); m.failed() {
		return Bindings{}, m.explain(p)
	}
	return Bindings{p.variables, values}, nil
}

// Matches reports whether x matches p.
func (p *Pattern) Matches(x ast.Sexpr) bool {
	// Nearly all data fail at once, before there is anything to bind.
	r := matcher{dialect: p.dialect}
	return !r.match(p.root, x, nil).failed() &&
		(!p.root.compares || !r.match(p.root, x, make([]ast.Sexpr, len(p.variables))).failed())
}

// A matcher is the state of matching one pattern.
type matcher struct {
	dialect *dialect.Syntax
	// opaque is a datum whose metadata is not looked through.
	opaque ast.Sexpr
	// through holds the data whose metadata has been looked through, while binding.
	through []ast.Sexpr
	// arranged holds the maps and sets that have fitted only in another order.
	arranged []ast.Sexpr
	searches
}

// threaded stands for the operand that a threading macro adds. It matches anything.
var threaded ast.Sexpr = &ast.Symbol{}

// match binds into values. If that is nil it only tests, and then does not
// compare variables that stand twice: it may pass what binding would fail.
func (r *matcher) match(n *node, x ast.Sexpr, values []ast.Sexpr) mismatch {
	if is[*ast.Marked](x) && !n.seesMetadata && x != r.opaque {
		bare := forms.Bare(r.dialect, x)
		if bare != x && values != nil {
			r.through = append(r.through, x)
		}
		x = bare
	}
	switch {
	case x == threaded:
	case n.op == literalOp:
		if !Equal(r.dialect, n.literal, x) {
			return mismatch{wrongDatum, n, x}
		}
	case n.op == listOp:
		return r.matchList(n, x, values)
	case n.op >= hasOp:
		return r.matchOperator(n, x, values)
	case n.op != variableOp:
		return r.matchBracketed(n, x, values)
	case !n.kind.accepts(x):
		return mismatch{wrongDatum, n, x}
	case n == r.probe:
		r.probed = x
	case values == nil || n.slot < 0:
	case !n.compares:
		values[n.slot] = x
	case !Equal(r.dialect, values[n.slot], x):
		return mismatch{unequal, n, x}
	}
	return mismatch{}
}

func (r *matcher) matchBracketed(n *node, x ast.Sexpr, values []ast.Sexpr) mismatch {
	if vector, _ := x.(*ast.Vector); vector != nil && n.op == vectorOp {
		return r.matchItems(n, x, vector.Items, values)
	}
	if marked, _ := x.(*ast.Marked); marked != nil && n.op == markedOp && marked.Mark == n.mark {
		if width := EntryWidth(r.dialect, x); width > 0 {
			return r.matchEntries(n, marked, width, values)
		}
		return r.matchItems(n, x, marked.Items, values)
	}
	return mismatch{wrongDatum, n, x}
}

func (r *matcher) matchList(n *node, x ast.Sexpr, values []ast.Sexpr) mismatch {
	cell, _ := x.(*ast.Pair)
	// (p ... . q) also matches what has no items and is all tail.
	if cell == nil && !is[*ast.Nil](x) && (n.tail == nil || n.repetitions < len(n.elements) || absent(x)) {
		return mismatch{wrongDatum, n, x}
	}
	// Most lists are told apart by their first item.
	if first := n.elements[0]; cell != nil && first.op == literalOp && !first.repeats {
		if m := r.match(first.node, cell.Car, nil); m.failed() {
			return m
		}
	}
	items, rest := make([]ast.Sexpr, 0, 8), x
	for ; cell != nil; cell, _ = rest.(*ast.Pair) {
		if n.tail != nil && len(items) >= len(n.elements)-n.repetitions {
			if after := pattern.AfterDot(cell); after != nil && len(items) > 0 {
				rest = after
				break
			} else if n.repetitions == 0 {
				break
			}
		}
		items, rest = append(items, cell.Car), cell.Cdr
	}
	if n.tail == nil && !is[*ast.Nil](rest) {
		return mismatch{dotted, n, rest}
	}
	if m := r.matchItems(n, x, items, values); m.failed() || n.tail == nil {
		return m
	}
	return r.match(n.tail, rest, values)
}

// matchItems matches the elements against the items of the sequence whole.
func (r *matcher) matchItems(n *node, whole ast.Sexpr, items, values []ast.Sexpr) mismatch {
	spare := len(items) - (len(n.elements) - n.repetitions)
	var counts []int
	if n.repetitions > 1 && spare >= 0 {
		if counts = r.divide(n, items); counts == nil {
			return mismatch{noDivision, n, whole}
		}
		if values == nil {
			return mismatch{}
		}
	}
	for i, e := range n.elements {
		var m mismatch
		switch count := max(spare, 0); {
		case e.repeats:
			if counts != nil {
				count = counts[i]
			}
			m, items = r.matchEach(e.node, whole, items[:count], values), items[count:]
		case len(items) == 0:
			m = mismatch{missing, e.node, whole}
		default:
			m, items = r.match(e.node, items[0], values), items[1:]
		}
		if m.failed() {
			return m
		}
	}
	if len(items) > 0 {
		return mismatch{surplus, n, items[0]}
	}
	return mismatch{}
}

// matchEach matches a repetition, and binds each of its variables to a list.
func (r *matcher) matchEach(n *node, whole ast.Sexpr, items, values []ast.Sexpr) mismatch {
	var matches [][]ast.Sexpr
	if values != nil {
		matches = make([][]ast.Sexpr, len(n.slots))
	}
	for _, item := range items {
		if m := r.match(n, item, values); m.failed() {
			return m
		}
		for i := range matches {
			if bound := values[n.slots[i]]; bound != nil {
				matches[i] = append(matches[i], bound)
			}
		}
	}
	for i := range matches {
		values[n.slots[i]] = ast.ListAt(whole.Span(), matches[i]...)
	}
	return mismatch{}
}

// divide shares the items out among several repetitions, by dynamic
// programming. It returns how many each element takes, or nil.
func (r *matcher) divide(n *node, items []ast.Sexpr) []int {
	// takes[j][i] says that element j can take item i, with the rest matching.
	takes := make([][]bool, len(n.elements))
	// fits[i] says that the elements from j on match the items from i on.
	fits := make([]bool, len(items)+1)
	fits[len(items)] = true
	for j, e := range slices.Backward(n.elements) {
		later, taken := fits, 0 // the keys and values from i on
		takes[j], fits = make([]bool, len(items)+1), make([]bool, len(items)+1)
		after := later
		if e.repeats {
			after, fits[len(items)] = fits, later[len(items)]
		}
		for i, item := range slices.Backward(items) {
			if e.atKey && !forms.Splices(item) {
				taken++
			}
			takes[j][i] = after[i+1] && taken%2 == 0 && !r.match(e.node, item, nil).failed()
			fits[i] = takes[j][i] || (e.repeats && later[i])
		}
	}
	if !fits[0] {
		return nil
	}
	counts, i := make([]int, len(n.elements)), 0
	for j, e := range n.elements {
		for ; takes[j][i] && (e.repeats || counts[j] == 0); i++ {
			counts[j]++
		}
	}
	return counts
}
