package forms

import (
	"cmp"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/astutil"
	"github.com/sexprc/sexprc/internal/reader/dialect"
)

// A Role is what a datum is for, where it stands.
type Role uint8

// The roles.
const (
	// Code is evaluated, or is the head of a call.
	Code Role = iota
	// Quoted is data.
	Quoted
	// Binding is a list of parameters or bindings, or a part of one that is not evaluated.
	Binding
	// Key chooses a clause, as in case.
	Key
	// Step is a call that a threading macro gives one more operand.
	Step
	// Name is what a definition defines.
	Name
	// Clause is a bracket that only groups the parts of a form, as in cond.
	Clause
)

// Walk is [ast.Walk] for the top-level form x, and gives each datum's role. In a
// dialect that has no forms, all lists are code.
func Walk(d *dialect.Syntax, x ast.Sexpr, visit func(ast.Sexpr, Role) bool) {
	walker{tableOf(d), visit}.walk(x, expression, expression)
}

type walker struct {
	*table
	visit func(ast.Sexpr, Role) bool
}

// walk takes the slot of x, and that of the nearest mark around it.
func (w walker) walk(x ast.Sexpr, s, outer *slot) {
	if s == it {
		s = outer
	}
	if s.level > 0 {
		w.template(x, s.level)
		return
	}
	role := s.role
	if s.inside != nil {
		role = s.bracketRole()
	}
	if !w.visit(x, role) {
		return
	}
	switch marked, _ := x.(*ast.Marked); {
	case role == Quoted:
		w.each(x, s)
	case marked != nil && w.heads[marked.Mark] != nil:
		w.operands(w.heads[marked.Mark], x, s)
	case marked != nil && w.dialect.HeadOf(marked.Mark) != "":
		// Before a conditional, a mark such as ' is kept as it is.
		w.operands(cmp.Or(w.lookUp(w.dialect.HeadOf(marked.Mark)), &sequence{}), x, s)
	case s.inside != nil:
		w.operands(s.inside, x, outer)
	case role == Code || role == Step:
		w.code(x, role)
	case marked != nil && role == Binding:
		w.mapTarget(marked, s)
	default:
		w.each(x, s)
	}
}

// mapTarget walks a map that binds, in which a keyword may lead to defaults.
func (w walker) mapTarget(x *ast.Marked, s *slot) {
	var form *sequence
	for _, item := range x.Items {
		if form != nil && w.hasShape(item, aMap) {
			w.walk(item, &slot{inside: form}, s)
		} else {
			w.walk(item, s, s)
		}
		form = w.heads[":"+keywordOf(item)]
	}
}

func (w walker) operands(s *sequence, x ast.Sexpr, outer *slot) {
	for item, slot := range w.assign(s, astutil.Children(x)) {
		w.walk(item, slot, outer)
	}
}

func (w walker) each(x ast.Sexpr, s *slot) {
	for item := range astutil.Children(x) {
		w.walk(item, s, s)
	}
}

// code walks the parts of an expression.
func (w walker) code(x ast.Sexpr, role Role) {
	customs, inside := &w.dialect.Customs, expression
	switch x := x.(type) {
	case *ast.Pair:
		w.call(x, role)
		return
	case *ast.Vector:
		if !customs.EvaluatesCollections {
			inside = data
		}
	case *ast.Marked:
		if x.Mark == customs.Call && len(x.Items) > 0 {
			w.call(x, Code)
			return
		}
		if !customs.EvaluatesCollections || !isCollection(x.Mark) {
			inside = data
		}
	}
	w.each(x, inside)
}

func (w walker) call(x ast.Sexpr, role Role) {
	head, operands := split(x)
	form := w.formOf(x, astutil.Name(head))
	if form == nil {
		w.each(x, expression)
		return
	}
	if role == Step && len(form.operands) > max(form.group, 1) && form.operands[0].slot == expression {
		form = &sequence{operands: form.operands[1:], group: form.group} // the macro gives the first
	}
	w.walk(head, expression, expression)
	for item, slot := range w.assign(form, operands) {
		w.walk(item, slot, expression)
	}
}

// template walks data that are so many templates deep.
func (w walker) template(x ast.Sexpr, level int) {
	if level == 0 {
		w.walk(x, expression, expression)
		return
	}
	if !w.visit(x, Quoted) {
		return
	}
	list, isList := x.(*ast.Pair)
	if !isList {
		for item := range astutil.Children(x) {
			w.template(item, level+w.levelOf(x))
		}
		return
	}
	for {
		// The rest of (a . ,b) reads as (unquote b).
		inner := level + w.levelOf(list)
		w.template(list.Car, level)
		rest, more := list.Cdr.(*ast.Pair)
		if !more {
			break
		}
		list, level = rest, inner
	}
	if !astutil.IsNil(list.Cdr) {
		w.template(list.Cdr, level)
	}
}

// bracketRole takes a bracket that can start with a variable for a Binding.
func (s *slot) bracketRole() Role {
	for first := s; ; {
		switch {
		case first.choices != nil:
			first = first.choices[0]
		case first.inside != nil && len(first.inside.operands) > 0:
			first = first.inside.operands[0].slot
		case first.role == Binding || first.role == Name:
			return Binding
		default:
			return Clause
		}
	}
}
