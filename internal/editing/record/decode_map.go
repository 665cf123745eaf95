package record

import (
	"fmt"
	"math"
	"reflect"

	"github.com/sexprc/sexprc/ast"
)

func (d *decoder) mapping(p *plan, body *value, into reflect.Value) {
	if into.IsNil() {
		into.Set(reflect.MakeMap(p.typ))
	}
	outer, seen := d.name, map[any]ast.Sexpr{}
	r := entries{plan: p, body: *body}
	var e entry
	for ; r.next(&e) && !d.mistakes.Full(); d.name = outer {
		if e.kind == stray || (e.kind == flagged && p.elem.base().shape != boolean) {
			d.expected("a key with its value", e.first)
			continue
		}
		if e.kind == inSet && !p.isSet() {
			d.expected("a map", r.body.at)
			break
		}
		key, ok := d.key(p.key, e.key)
		if !ok {
			continue
		}
		if d.name = outer; isAtom(e.key) {
			d.name = fmt.Sprint(key.Interface())
		}
		if first := seen[key.Interface()]; first != nil {
			d.duplicate(e.key, first)
			continue
		}
		seen[key.Interface()] = e.key
		elem := reflect.New(p.elem.typ).Elem()
		if e.kind != inSet || p.elem.shape == boolean {
			d.entry(p.elem, &e, elem)
		}
		into.SetMapIndex(key, elem)
	}
	d.ends(&r.body)
}

func (d *decoder) key(p *plan, x ast.Sexpr) (key reflect.Value, ok bool) {
	before, isExact := d.mistakes.Len(), p.ocaml || (d.Exact && p.shape == dynamic)
	key = reflect.New(p.typ).Elem()
	if name, keyword, _ := nameOf(x); keyword && !isExact {
		x = &ast.String{Value: name, At: x.Span()}
	}
	switch handler, _ := d.handlerOf(x); {
	case p.shape == dynamic && !canBeKey(x):
		key.Set(reflect.ValueOf(x))
	case p.shape.hasItems() || isExact || handler != nil:
		d.decode(p, &value{at: x}, key)
	default:
		d.datum(p, x, key)
	}
	if !key.Comparable() {
		d.expected("a key that Go can compare", x)
	}
	return key, d.mistakes.Len() == before
}

// canBeKey reports whether a Go map could find what an any makes of x.
func canBeKey(x ast.Sexpr) bool {
	if _, operand := tagOf(x); operand != nil {
		x = operand
	}
	if f, _ := x.(*ast.Float); f != nil {
		return !math.IsNaN(f.Value)
	}
	_, isMarked := bare(x).(*ast.Marked)
	return x == nil || (isAtom(x) && !isMarked)
}
