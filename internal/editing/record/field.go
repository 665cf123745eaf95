package record

import (
	"fmt"
	"reflect"
	"slices"
	"strings"
	"sync/atomic"
)

// A field is a field of a struct, or of one that it embeds.
type field struct {
	// name is what the field is found by, and written what its tag says, which
	// may start as a keyword does.
	name, written string
	goName        string
	path          []int
	plan          *plan
	// number is its place in plan.fields.
	number int

	arg, unknown, required, omitZero, keyword bool
	// many says that each entry of the field is one element of a slice.
	many bool
	// inline says that those are members of a union, under their own heads.
	inline bool
	// isPlain says that it is always there, and has no style.
	isPlain bool
	style

	// spelling is that of its name in the dialect that it was last written in.
	spelling *atomic.Pointer[spelling]
}

// A spanField is given the place of its record, or of the field that it names.
type spanField struct {
	path []int
	of   *field
}

// structure plans the fields of a struct.
func (made planner) structure(p *plan) error {
	fields, err := made.fields(p.typ, nil, []reflect.Type{p.typ})
	if err != nil {
		return err
	}
	for _, f := range fields {
		if f.plan == nil {
			continue
		}
		sameName := func(g *field) bool { return g != f && g.plan != nil && g.name == f.name && g.unknown == f.unknown }
		// As in Go, a field hides those of its name that are embedded deeper.
		switch {
		case slices.ContainsFunc(fields, func(g *field) bool { return sameName(g) && len(g.path) < len(f.path) }):
		case slices.ContainsFunc(fields, func(g *field) bool { return sameName(g) && len(g.path) == len(f.path) }):
			return fmt.Errorf("%s: another field has the same name, or is `unknown` too", f.goName)
		case f.unknown:
			p.unknown = f
		case !f.arg:
			p.named = append(p.named, f)
		case len(p.args) > 0 && !p.args[len(p.args)-1].canPrecede(f):
			return fmt.Errorf("%s: no arg can follow a slice, and only optional ones a pointer", f.goName)
		default:
			p.args = append(p.args, f)
		}
	}
	p.fields = slices.Concat(p.args, p.named)
	for i, f := range p.fields {
		f.number = i
	}
	for _, f := range fields {
		if f.plan == nil {
			p.spans = append(p.spans, spanField{f.path, find(p.fields, f.name)})
		}
	}
	return nil
}

// fields lists the fields of t. Those of type ast.Span have no plan.
func (made planner) fields(t reflect.Type, path []int, within []reflect.Type) (all []*field, err error) {
	for i := range t.NumField() {
		sf := t.Field(i)
		tag, inner := sf.Tag.Get("sexpr"), sf.Type
		if inner.Kind() == reflect.Pointer {
			inner = inner.Elem()
		}
		f := &field{goName: strings.TrimPrefix(t.Name()+"."+sf.Name, "."), path: append(slices.Clip(path), i), spelling: new(atomic.Pointer[spelling])}
		shape, _ := shapeOf(inner)
		switch embeds := sf.Anonymous && tag == "" && shape == structure; {
		case tag == "-" || (embeds && slices.Contains(within, inner)):
		case embeds && !sf.IsExported() && inner != sf.Type:
			return nil, fmt.Errorf("%s: an embedded pointer to an unexported type cannot be set", f.goName)
		case embeds:
			more, err := made.fields(inner, f.path, append(within, inner))
			if err != nil {
				return nil, err
			}
			all = append(all, more...)
		case sf.IsExported():
			if err := made.field(f, sf, tag); err != nil {
				return nil, fmt.Errorf("%s: %w", f.goName, err)
			}
			all = append(all, f)
		}
	}
	return all, nil
}

// settle works out what depends on the plans of other types.
func (f *field) settle(of *plan) {
	if f.plan.option && !f.arg && (f.omitZero || f.flag != noFlag) {
		present := *f.plan // [@sexp.option]
		present.option, f.plan = false, &present
	}
	if of.ocaml {
		return
	}
	p := f.plan
	isRepeated := !f.arg && p.shape == sequence && p.typ.Kind() == reflect.Slice
	if f.inline = f.inline && isRepeated && !f.keyword && p.elem.shape == union; f.inline {
		of.inline = append(of.inline, f)
	}
	if isRepeated {
		f.many = f.inline || p.elem.base().shape.hasItems()
	}
	if p.shape == boolean && f.omitZero && f.style == (style{}) {
		f.flag = bareFlag
	}
	f.isPlain = len(f.path) == 1 && f.style == (style{}) && !f.omitZero && !f.keyword && (f.arg || !f.required) &&
		(p.shape.isAtom() || p.shape == structure || p.shape == sequence)
}

func (f *field) canPrecede(next *field) bool {
	return !f.many && (f.required || !next.required)
}

// one returns the plan of what one entry of the field holds.
func (f *field) one() *plan {
	if f.many {
		return f.plan.elem
	}
	return f.plan
}

func (f *field) isFlag() bool { return f != nil && f.plan.base().shape == boolean }

func find(fields []*field, name string) *field {
	for _, f := range fields {
		// Names of one length mostly differ at once, which saves a call.
		if len(f.name) == len(name) && name != "" && f.name[0] == name[0] && f.name == name {
			return f
		}
	}
	return nil
}

// reach returns the field at a path, and makes the embedded structs on the way.
func reach(v reflect.Value, path []int) reflect.Value {
	v = v.Field(path[0])
	for _, i := range path[1:] {
		v = pointee(v).Field(i)
	}
	return v
}

// pointee returns what v points to, which it makes if need be, or else v.
func pointee(v reflect.Value) reflect.Value {
	if v.Kind() != reflect.Pointer {
		return v
	}
	if v.IsNil() {
		v.Set(reflect.New(v.Type().Elem()))
	}
	return v.Elem()
}

// in returns the field's value in a struct: zero, if a nil pointer embeds it.
func (f *field) in(v reflect.Value) (value reflect.Value, present bool) {
	if len(f.path) == 1 {
		return v.Field(f.path[0]), true
	}
	value, err := v.FieldByIndexErr(f.path)
	if err != nil {
		return reflect.Zero(f.plan.typ), false
	}
	return value, true
}

// isNeeded holds for an arg that must come next.
func (f *field) isNeeded() bool { return f.required && !f.many }
