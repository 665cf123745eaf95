package forms

import (
	"iter"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/astutil"
	"github.com/sexprc/sexprc/internal/reader/dialect"
)

// InPairs reports whether the items of x come in twos, as those of a map do, or
// Clojure's bindings. x stands in outer, which may be nil.
func InPairs(d *dialect.Syntax, x, outer ast.Sexpr) bool {
	if marked, ok := x.(*ast.Marked); ok && marked.Mark == d.Map {
		return true
	}
	t := tableOf(d)
	if form, _ := t.slotsOf(x); form != nil && form.group == 2 {
		return true
	}
	form, operands := t.slotsOf(outer)
	if form == nil {
		return false
	}
	// Only the first operand is ever such a bracket, and a look at all would be slow.
	for first := range operands {
		slot, _ := t.take(form, 0, first)
		return first == x && slot.inside != nil && slot.inside.group == 2
	}
	return false
}

// slotsOf returns those of a known form or mark, or nil, and its operands.
func (t *table) slotsOf(x ast.Sexpr) (*sequence, iter.Seq[ast.Sexpr]) {
	marked, isMarked := x.(*ast.Marked)
	if isMarked && marked.Mark != t.dialect.Customs.Call {
		return t.heads[marked.Mark], astutil.Children(x)
	}
	if _, isList := x.(*ast.Pair); !isList && !isMarked {
		return nil, nil
	}
	head, operands := split(x)
	return t.lookUp(astutil.Name(head)), operands
}
