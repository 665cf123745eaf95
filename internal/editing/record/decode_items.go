package record

import (
	"fmt"
	"reflect"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/diag"
)

// compound decodes a struct, a slice or a map.
func (d *decoder) compound(p *plan, from *value, into reflect.Value) {
	if from.open && (p.shape != sequence || from.single() == nil) {
		d.items(p, from, into)
	} else if body, ok := bodyOf(p, from); ok {
		d.items(p, &body, into)
	} else {
		d.expected("a list", from.at)
	}
}

func (d *decoder) items(p *plan, body *value, into reflect.Value) {
	if d.depth > d.maxDepth {
		d.mistakes.Add(diag.TooDeep.At(body.at.Span(), "this nests deeper than the limit of %d", d.maxDepth))
		return
	}
	d.depth++
	switch p.shape {
	case structure:
		d.structure(p, body, into)
	case mapping:
		d.mapping(p, body, into)
	default:
		d.sequence(p, body, into)
	}
	d.depth--
}

// bodyOf returns the items of a struct, a slice or a map.
func bodyOf(p *plan, from *value) (body value, ok bool) {
	if p.shape == sequence {
		x := from.single()
		if bytes, _ := x.(*ast.Bytevector); bytes != nil && p.elem.shape.isAtom() {
			items := make([]ast.Sexpr, len(bytes.Value))
			for i, b := range bytes.Value {
				items[i] = &ast.Int{Value: int64(b), At: bytes.At}
			}
			return value{at: bytes, items: cursor{slice: items}, open: true}, true
		}
		if inner, ok := itemsOf(x); ok && (!from.open || holdsElements(p.elem.base(), &inner)) {
			return inner, !inner.paired
		}
	}
	if from.open {
		return *from, true
	}
	return itemsOf(from.at)
}

// holdsElements reports whether the one item of a record holds the elements of
// a slice, as in (ports (80 443)), and is not itself the one element.
func holdsElements(elem *plan, inner *value) bool {
	if _, vector := inner.at.(*ast.Vector); vector && len(elem.args) == 0 && (elem.shape == structure || elem.shape == mapping) {
		first, _ := itemsOf(inner.items.peek())
		return first.paired || !inner.items.more()
	}
	return elem.shape.isAtom()
}

func (d *decoder) sequence(p *plan, body *value, into reflect.Value) {
	n := body.items.count()
	switch {
	case into.Kind() == reflect.Array && n != into.Len():
		d.mistakes.Add(diag.BadValue.At(body.at.Span(), "expected %d values%s, found %d", into.Len(), d.forName(), n))
		return
	case into.Kind() == reflect.Array:
	case n == 0:
		into.Set(reflect.MakeSlice(p.typ, 0, 0))
	default:
		into.SetZero()
		into.Grow(n)
		into.SetLen(n)
	}
	var one value
	for i := range n {
		// Large files are mostly coordinates, so those take the shortest way.
		x, elem := body.items.next(), into.Index(i)
		if f, ok := shortFloat(x); ok && p.elem.shape == floating {
			elem.SetFloat(f)
		} else {
			one.at = x
			d.decode(p.elem, &one, elem)
		}
	}
	d.ends(body)
}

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
		key, ok := d.key(p.key, e.key)
		if !ok {
			continue
		}
		d.name = fmt.Sprint(key.Interface())
		if first := seen[key.Interface()]; first != nil {
			d.duplicate(e.key, first)
			continue
		}
		seen[key.Interface()] = e.key
		elem := reflect.New(p.elem.typ).Elem()
		d.entry(p.elem, &e, elem)
		into.SetMapIndex(key, elem)
	}
	d.ends(&r.body)
}

func (d *decoder) key(p *plan, x ast.Sexpr) (key reflect.Value, ok bool) {
	before := d.mistakes.Len()
	key = reflect.New(p.typ).Elem()
	if name, keyword, _ := nameOf(x); keyword {
		x = &ast.String{Value: name, At: x.Span()}
	}
	d.datum(p, x, key)
	return key, d.mistakes.Len() == before
}

func (d *decoder) entry(p *plan, e *entry, into reflect.Value) {
	switch {
	case e.kind != flagged:
		d.decode(p, &e.value, into)
	case p.base().shape == boolean:
		pointee(into).SetBool(true)
	default:
		d.mistakes.Add(diag.MissingValue.At(e.first.Span(), "expected a value%s, found none", d.forName()))
	}
}
