package scope

import (
	"slices"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/astutil"
	"github.com/sexprc/sexprc/internal/reader/spans"
)

// exp resolves an expression. Any of its parts may be missing or malformed.
func (r *resolver) exp(x ast.Sexpr) {
	switch x := x.(type) {
	case *ast.Symbol:
		r.Uses = append(r.Uses, Use{x.Name, x.At, r.lookUp(x.Name), r.scope, r.owner, r.doubtful})
	case *ast.Pair:
		r.form(x)
	}
}

func (r *resolver) exps(list ast.Sexpr) (count int) {
	for cell, ok := list.(*ast.Pair); ok; cell, ok = cell.Cdr.(*ast.Pair) {
		r.exp(cell.Car)
		count++
	}
	return count
}

func (r *resolver) form(x *ast.Pair) {
	switch r.keyword(x) {
	case "":
		r.application(x)
	case "quote":
	case "cond":
		for clause := range ast.Items(x.Cdr) {
			if astutil.Head(clause) == "else" {
				clause = rest(clause)
			}
			r.exps(clause)
		}
	case "lambda":
		r.lambda(x, first(x.Cdr), first(x.Cdr), inside(x), func() { r.exps(rest(x.Cdr)) })
	case "define":
		r.define(x)
	case "let":
		r.let(x)
	case "val", "def":
		r.valOrDef(x)
	default:
		r.exps(x.Cdr)
	}
}

// keyword returns the keyword that starts x, or "".
func (r *resolver) keyword(x ast.Sexpr) string {
	if name := astutil.Head(x); name != "else" && r.language.HasKeyword(name) {
		return name
	}
	return ""
}

// (operator operand ...)
func (r *resolver) application(x *ast.Pair) {
	r.exp(x.Car)
	name, doubtful := astutil.Name(x.Car), r.doubtful
	r.doubtful = doubtful || (name != "" && r.lookUp(name) == nil)
	operands := r.exps(x.Cdr)
	r.doubtful = doubtful
	if p := r.procedureIn(x.Car, nil); p != nil && !doubtful {
		r.calls = append(r.calls, call{name, p, operands, x.At, x.Car.Span()})
	}
}

// lambda resolves a body in the scope of the parameters. It starts after the
// datum that holds them, and goes on to an offset.
func (r *resolver) lambda(x, holder, parameters ast.Sexpr, to int, body func()) {
	s := r.open()
	s.inProcedure = true
	s.cover(after(holder, x), to)
	for parameter := range ast.Items(parameters) {
		r.declare(Parameter, parameter, x, nil)
	}
	body()
	r.close()
}

// (define name value) or (define (name parameter ...) body ...), whose name has
// been hoisted.
func (r *resolver) define(x *ast.Pair) {
	body := func() { r.exps(rest(x.Cdr)) }
	if signature, ok := first(x.Cdr).(*ast.Pair); ok {
		r.lambda(x, signature, signature.Cdr, inside(x), body)
	} else {
		body()
	}
}

// (let ((name value) ...) body ...)
func (r *resolver) let(x *ast.Pair) {
	bindings := slices.Collect(ast.Items(first(x.Cdr)))
	procedures := make([]*Procedure, len(bindings))
	for i, b := range bindings {
		r.exps(rest(b))
		procedures[i] = r.procedureIn(first(rest(b)), first(b))
	}
	r.open().cover(after(first(x.Cdr), x), inside(x))
	for i, b := range bindings {
		r.declare(Local, first(b), b, procedures[i])
	}
	r.exps(rest(x.Cdr))
	r.close()
}

// (val name value rest), (def name value rest) or (def (name parameter ...) body rest).
// Only a def is in its own scope.
func (r *resolver) valOrDef(x *ast.Pair) {
	b, isVal := r.bindingOf(x), astutil.Name(x.Car) == "val"
	if isVal {
		r.exp(b.value)
		r.open().cover(after(b.value, x), inside(x))
	} else {
		r.open().cover(after(first(x.Cdr), x), inside(x))
	}
	r.declare(Local, b.name, x, b.procedure)
	switch {
	case isVal:
	case b.signature != nil:
		r.lambda(x, b.signature, b.signature.Cdr, after(b.value, x)-1, func() { r.exp(b.value) })
	default:
		r.exp(b.value)
	}
	r.exps(rest(rest(x.Cdr)))
	r.close()
}

// A binding is the start of a define, a val or a def.
type binding struct {
	name, value ast.Sexpr
	// signature is (name parameter ...), or nil.
	signature *ast.Pair
	procedure *Procedure
}

func (r *resolver) bindingOf(x ast.Sexpr) binding {
	target, value := first(rest(x)), first(rest(rest(x)))
	if signature, ok := target.(*ast.Pair); ok {
		return binding{signature.Car, value, signature, newProcedure(signature.Cdr, signature.Car)}
	}
	return binding{target, value, nil, r.procedureIn(value, target)}
}

// procedureIn returns the procedure that x is known to give, or nil. name is
// what x is the value of, or nil.
func (r *resolver) procedureIn(x, name ast.Sexpr) *Procedure {
	if r.keyword(x) == "lambda" {
		return newProcedure(first(rest(x)), name)
	}
	if d := r.lookUp(astutil.Name(x)); d != nil {
		return d.Procedure
	}
	return nil
}

func newProcedure(parameters, name ast.Sexpr) *Procedure {
	p := &Procedure{}
	for range ast.Items(parameters) {
		p.Arity.Count++
	}
	if name != nil {
		p.At = name.Span()
	}
	return p
}

// inside returns the last offset within the brackets of a form.
func inside(form ast.Sexpr) int { return spans.End(form.Span()) - 1 }

// after returns the first offset at which a name would not join a part of a
// form. If the part is missing, that is past the form.
func after(part, form ast.Sexpr) int {
	switch part.(type) {
	case nil:
		return spans.End(form.Span())
	case *ast.Pair, *ast.Nil:
		return spans.End(part.Span())
	}
	return spans.End(part.Span()) + 1
}

// first returns the first item of a list, or nil.
func first(x ast.Sexpr) ast.Sexpr {
	if list, ok := x.(*ast.Pair); ok {
		return list.Car
	}
	return nil
}

// rest returns a list without its first item, or nil.
func rest(x ast.Sexpr) ast.Sexpr {
	if list, ok := x.(*ast.Pair); ok {
		return list.Cdr
	}
	return nil
}
