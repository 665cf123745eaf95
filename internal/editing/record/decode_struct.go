package record

import (
	"reflect"

	"github.com/sexprc/sexprc/ast"
)

func (d *decoder) structure(p *plan, body *value, into reflect.Value) {
	// seen holds the first entry of each field. Most fit on the stack.
	var few [8]ast.Sexpr
	seen := few[:]
	if len(p.fields) > len(few) {
		seen = make([]ast.Sexpr, len(p.fields))
	}
	var unknown []ast.Sexpr
	outer := d.name
	r := entries{plan: p, body: *body}
	var e entry
	var pending []pendingElement
	shared := d.shares(p, body)
	for r.next(&e) && !d.mistakes.Full() {
		f := e.field
		if f == nil {
			if d.name = outer; p.unknown != nil {
				unknown = append(unknown, e.parts()...)
			} else if !d.IgnoreUnknown || (p.ocaml && e.kind == stray) {
				d.unknown(p, &e)
			}
			continue
		}
		d.name = f.name
		first := seen[f.number]
		switch target := reach(into, f.path); {
		case f.many && (first == nil || !e.holdsAll(f)):
			if first == nil {
				target.SetZero()
				target.Grow(r.countLike(&e))
			}
			switch {
			case e.isEmptyIn(f) || (d.IgnoreUnknown && f.arg && f.plan.elem.isUnknown(e.first)):
			case shared && e.kind == listed && !f.inline:
				pending = append(pending, pendingElement{e, target, extend(target)})
			default:
				d.element(f, &e, target)
			}
		case first != nil:
			d.duplicate(e.first, first)
		default:
			d.entry(f.plan, &e, target)
		}
		if first == nil {
			seen[f.number] = e.first
		}
	}
	d.finish(pending)
	d.name = outer
	d.ends(&r.body)
	d.complete(p, body.at, seen, unknown, into)
}

// complete fills what no entry does, given the first entry of each field.
func (d *decoder) complete(p *plan, record ast.Sexpr, seen, unknown []ast.Sexpr, into reflect.Value) {
	for _, f := range p.fields {
		if f.required && seen[f.number] == nil {
			d.missing(f, record)
		}
	}
	if p.unknown != nil {
		if _, present := p.unknown.in(into); present || unknown != nil {
			*reach(into, p.unknown.path).Addr().Interface().(*[]ast.Sexpr) = unknown
		}
	}
	for _, s := range p.spans {
		at := record
		if s.of != nil {
			at = seen[s.of.number]
		}
		if at != nil {
			*reach(into, s.path).Addr().Interface().(*ast.Span) = at.Span()
		}
	}
}

// element decodes one entry of a repeated field.
func (d *decoder) element(f *field, e *entry, slice reflect.Value) {
	if e.holdsAll(f) {
		d.decode(f.plan, &e.value, slice)
		return
	}
	d.entry(f.plan.elem, e, slice.Index(extend(slice)))
}

// extend adds a zero element to a slice, and returns its index.
func extend(slice reflect.Value) int {
	n := slice.Len()
	slice.Grow(1)
	slice.SetLen(n + 1)
	return n
}

// countLike guesses how many entries the field of e has, to save growing its slice.
func (r *entries) countLike(e *entry) int {
	n := 1
	for ahead := r.body.items; e.kind == listed && ahead.more(); {
		if list, _ := ahead.next().(*ast.Pair); list != nil {
			if head, _ := list.Car.(*ast.Symbol); head != nil && head.Name == e.field.name {
				n++
			}
		}
	}
	return n
}
