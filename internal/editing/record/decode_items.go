package record

import (
	"reflect"
	"slices"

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
		d.tooDeep(body.at)
		return
	}
	d.depth++
	switch {
	case p.shape == structure && isSet(body.at):
		d.expected("a record", body.at)
	case p.shape == structure:
		d.structure(p, body, into)
	case p.shape == mapping:
		d.mapping(p, body, into)
	default:
		d.sequence(p, body, into)
	}
	d.depth--
}

// bodyOf returns the items of a struct, a slice or a map.
func bodyOf(p *plan, from *value) (body value, ok bool) {
	if p.shape == sequence && p.bracket != noBracket {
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
	_, isVector := inner.at.(*ast.Vector)
	first, nested := itemsOf(inner.items.peek())
	switch {
	case elem.shape.isAtom():
		return true
	case elem.shape == union:
		return !inner.items.more() || (nested && !inner.paired)
	case !elem.shape.hasItems():
		return false
	case !inner.items.more():
		return isVector || isSet(inner.at) || elem.shape != sequence
	case elem.shape == sequence:
		return nested && !first.paired && holdsElements(elem.elem.base(), &first) && (elem.elem.base().shape != sequence || first.items.more())
	case len(elem.args) > 0:
		return nested && elem.args[0].required && elem.args[0].one().base().shape.isAtom()
	}
	return first.paired && (isVector || isSet(inner.at))
}

func (d *decoder) sequence(p *plan, body *value, into reflect.Value) {
	if d.IgnoreUnknown && p.elem.shape == union && d.ends(body) {
		body = &value{at: body.at, items: cursor{slice: slices.DeleteFunc(body.items.all(), p.elem.isUnknown)}}
	}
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

func (d *decoder) entry(p *plan, e *entry, into reflect.Value) {
	switch {
	case p.base().shape.isAtom() && e.isNilPair() && (e.field == nil || e.field.flag != emptyFlag):
		if p.base().shape == boolean {
			into = pointee(into)
		}
		into.SetZero()
	case p.ocaml && e.kind == listed && e.value.open && (p.base().shape != boolean || e.value.items.more()):
		d.expected("one value", e.first)
	case e.kind != flagged && e.kind != inSet:
		d.decode(p, &e.value, into)
	case p.base().shape == boolean:
		pointee(into).SetBool(true)
	default:
		d.mistakes.Add(diag.MissingValue.At(e.first.Span(), "expected a value%s, found none", d.forName()))
	}
}
