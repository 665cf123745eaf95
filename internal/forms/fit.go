package forms

import (
	"cmp"
	"iter"
	"strings"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/astutil"
)

// assign yields each item with its slot. A dotted tail counts as an item.
func (t *table) assign(s *sequence, items iter.Seq[ast.Sexpr]) iter.Seq2[ast.Sexpr, *slot] {
	return func(yield func(ast.Sexpr, *slot) bool) {
		next, left, start := 0, 0, len(s.operands)-s.group
		if s.group > 0 {
			for range items {
				left++
			}
		}
		var announced *slot
		for item := range items {
			if s.group > 0 && (next == start || next == len(s.operands)) {
				if next = start; left < s.group {
					next = len(s.operands)
				}
			}
			left--
			var taken *slot
			if taken, next = t.take(s, next, item); !yield(item, cmp.Or(announced, taken)) {
				return
			}
			if announced == nil && s.after != nil {
				announced = s.after[cmp.Or(t.bare(astutil.Name(item)), keywordOf(item))]
			} else {
				announced = nil
			}
		}
	}
}

// take returns the slot for an item, from an index on, and the index for the next.
func (t *table) take(s *sequence, from int, item ast.Sexpr) (taken *slot, next int) {
	for i := from; i < len(s.operands); i++ {
		switch o, fit := s.operands[i], t.fit(s.operands[i].slot, item); {
		case fit != nil && o.many:
			return fit, i
		case fit != nil:
			return fit, i + 1
		case !o.optional:
			return expression, i + 1
		case o.many && i == len(s.operands)-1:
			return expression, i // one odd item does not end the run
		}
	}
	return expression, len(s.operands)
}

// fit returns the slot, or the alternative of it, that takes x, or nil.
func (t *table) fit(s *slot, x ast.Sexpr) *slot {
	if s.choices == nil {
		if s.takes == anyDatum || (t.hasShape(t.core(x), s.takes) && t.startsAs(s.inside, t.core(x))) {
			return s
		}
		return nil
	}
	for _, choice := range s.choices {
		if fit := t.fit(choice, x); fit != nil {
			return fit
		}
	}
	return nil
}

// startsAs reports whether the first item of a bracket fits the slots for it, if any.
func (t *table) startsAs(inside *sequence, x ast.Sexpr) bool {
	if inside == nil || len(inside.operands) == 0 || inside.operands[0].optional {
		return true
	}
	first := inside.operands[0].slot
	if first.choices != nil {
		return true // these may lead back here, at each level of a deep datum
	}
	for item := range astutil.Children(x) {
		return t.fit(first, item) != nil
	}
	return true
}

func (t *table) hasShape(x ast.Sexpr, s shape) bool {
	switch x := x.(type) {
	case *ast.Symbol:
		return s == aSymbol || s == aName
	case *ast.Keyword:
		return s == aKeyword || s == aName
	case *ast.Verbatim:
		return s == aName
	case *ast.String:
		return s == aString
	case *ast.Pair:
		return s == aList && !t.isUnquote(x)
	case *ast.Nil:
		return s == aList
	case *ast.Vector:
		return s == aVector
	case *ast.Marked:
		return s == aMap && x.Mark == t.dialect.Map
	}
	return false
}

// core returns the datum inside such marks as metadata, which leave it its role.
func (t *table) core(x ast.Sexpr) ast.Sexpr {
	for {
		marked, ok := x.(*ast.Marked)
		if !ok || len(marked.Items) == 0 || t.heads[marked.Mark].last() != it {
			return x
		}
		x = marked.Items[len(marked.Items)-1]
	}
}

func (s *sequence) last() *slot {
	if s == nil || len(s.operands) == 0 {
		return nil
	}
	return s.operands[len(s.operands)-1].slot
}

// levelOf returns what a form adds to the depth of templates.
func (t *table) levelOf(x ast.Sexpr) int {
	var last *slot
	switch x := x.(type) {
	case *ast.Marked:
		last = cmp.Or(t.heads[x.Mark], t.lookUp(t.dialect.HeadOf(x.Mark))).last()
	case *ast.Pair:
		if rest, ok := x.Cdr.(*ast.Pair); ok && astutil.IsNil(rest.Cdr) {
			last = t.lookUp(astutil.Name(x.Car)).last()
		}
	}
	if last == nil {
		return 0
	}
	return last.level
}

func (t *table) isUnquote(x ast.Sexpr) bool { return t.levelOf(x) < 0 }

// split returns the first part of a call, and the others.
func split(call ast.Sexpr) (head ast.Sexpr, operands iter.Seq[ast.Sexpr]) {
	for head = range astutil.Children(call) {
		break
	}
	return head, func(yield func(ast.Sexpr) bool) {
		first := true
		for part := range astutil.Children(call) {
			if !first && !yield(part) {
				return
			}
			first = false
		}
	}
}

func keywordOf(x ast.Sexpr) string {
	if keyword, ok := x.(*ast.Keyword); ok {
		return keyword.Name
	}
	return ""
}

// isCollection reports whether a mark opens a map or a set, or gives one a namespace.
func isCollection(mark string) bool {
	return strings.HasSuffix(mark, "{") || strings.HasPrefix(mark, "#:")
}
