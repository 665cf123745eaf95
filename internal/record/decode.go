package record

import (
	"cmp"
	"fmt"
	"reflect"
	"slices"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/reader/spans"
	"github.com/sexprc/sexprc/lexer"
)

// A Subject is what is decoded or compared: one record, or the data of a file.
type Subject struct {
	X ast.Sexpr
	// File says that X is a vector of top-level data.
	File bool
}

func (s Subject) value(p *plan) value {
	if s.File {
		v, _ := itemsOf(s.X)
		return v
	}
	return asRecord(p, s.X)
}

// configOf returns the settings that x was read with, or else the defaults.
func configOf(x ast.Sexpr) *config.Config {
	if c := spans.Config(x.Span()); c != nil {
		return c
	}
	return config.New[func(*config.Config)]()
}

// Decode stores s in what v points to.
func Decode(s Subject, v any) error {
	target := reflect.ValueOf(v)
	if target.Kind() != reflect.Pointer || target.IsNil() {
		return fmt.Errorf("codec: cannot decode into %T, which is nil or no pointer", v)
	}
	p, err := planOf(target.Type().Elem())
	if err != nil {
		return err
	}
	if ast.Equal(s.X, nil) {
		return lexer.Diagnostics{diagnostic(ast.Expected("a record", nil), nil)}
	}
	c := configOf(s.X)
	d := decoder{maxDepth: c.MaxDepth, maxErrors: c.MaxErrors}
	whole := s.value(p)
	d.decode(p, &whole, target.Elem())
	if d.mistakes == nil {
		return nil
	}
	slices.SortStableFunc(d.mistakes, func(a, b *lexer.Diagnostic) int { return cmp.Compare(spans.Start(a.Span), spans.Start(b.Span)) })
	if last := d.mistakes[len(d.mistakes)-1]; d.full() {
		last.Notes = append(last.Notes, lexer.Note{Message: config.ErrorLimitNote(d.maxErrors)})
	}
	return d.mistakes
}

// A decoder carries on after a mistake, up to the limit.
type decoder struct {
	// name is that of the field being decoded.
	name                       string
	depth, maxDepth, maxErrors int
	mistakes                   lexer.Diagnostics
}

func (d *decoder) decode(p *plan, from *value, into reflect.Value) {
	x := from.single()
	if word, _ := x.(*ast.Symbol); word != nil && word.Name == "nil" && meansNothing(p, from, word) {
		into.SetZero()
		return
	}
	if p.shape == pointer {
		p, into = p.elem, pointee(into)
	}
	if tail := from.dottedTail(); tail != nil {
		d.expected("the end of the list", tail)
		return
	}
	switch {
	case p.shape.hasItems():
		d.compound(p, from, into)
	case x != nil || !from.open:
		d.datum(p, x, into)
	case !p.shape.isAtom():
		d.datum(p, ast.ListAt(from.at.Span(), from.items.all()...), into)
	case from.items.count() > 1:
		d.expected("only one value", from.items.all()[1])
	case p.shape == boolean:
		into.SetBool(true)
	default:
		d.report(placeOf(from.at).Errorf("expected a value%s, found none", d.forName()))
	}
}

// meansNothing reports whether the symbol nil stands for no value of a type.
func meansNothing(p *plan, from *value, word *ast.Symbol) bool {
	custom, p := customOf(spans.Dialect(word.At)), p.base()
	if p.shape == sequence && from.open {
		p = p.elem.base() // it may be the one element
	}
	return custom.hasNil && p.shape != raw && p.shape != hooked && (p.shape != boolean || custom.truth.no != "nil")
}

func (d *decoder) compound(p *plan, from *value, into reflect.Value) {
	body, ok := bodyOf(p, from)
	switch {
	case !ok:
		d.expected("a list", from.at)
	case body.dottedTail() != nil:
		d.expected("the end of the list", body.dottedTail())
	case d.depth > d.maxDepth:
		d.report(body.at.Span().Errorf("this nests deeper than the limit of %d", d.maxDepth))
	default:
		d.depth++
		switch p.shape {
		case structure:
			d.structure(p, &body, into)
		case mapping:
			d.mapping(p, &body, into)
		default:
			d.sequence(p, &body, into)
		}
		d.depth--
	}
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
		d.report(body.at.Span().Errorf("expected %d values%s, found %d", into.Len(), d.forName(), n))
		return
	case into.Kind() == reflect.Array:
	case n == 0:
		into.Set(reflect.MakeSlice(p.typ, 0, 0))
	default:
		into.SetZero()
		into.Grow(n)
		into.SetLen(n)
	}
	for i := range n {
		d.decode(p.elem, &value{at: body.items.next()}, into.Index(i))
	}
}

func (d *decoder) mapping(p *plan, body *value, into reflect.Value) {
	if into.IsNil() {
		into.Set(reflect.MakeMap(p.typ))
	}
	outer, seen := d.name, map[any]ast.Sexpr{}
	r := entries{plan: p, body: *body}
	for e := (entry{}); r.next(&e) && !d.full(); d.name = outer {
		if e.form == stray || (e.form == flagged && p.elem.base().shape != boolean) {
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
}

func (d *decoder) key(p *plan, x ast.Sexpr) (key reflect.Value, ok bool) {
	before := len(d.mistakes)
	key = reflect.New(p.typ).Elem()
	if name, keyword, _ := nameOf(x); keyword {
		x = &ast.String{Value: name, At: x.Span()}
	}
	d.datum(p, x, key)
	return key, len(d.mistakes) == before
}

func (d *decoder) entry(p *plan, e *entry, into reflect.Value) {
	switch {
	case e.form != flagged:
		d.decode(p, &e.value, into)
	case p.base().shape == boolean:
		pointee(into).SetBool(true)
	default:
		d.report(e.first.Span().Errorf("expected a value%s, found none", d.forName()))
	}
}
