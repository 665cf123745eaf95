package record

import (
	"cmp"
	"fmt"
	"reflect"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/sexprc/sexprc/ast"
)

// A member is one of the types of a union.
type member struct {
	// head is "" for the member that takes what no other does.
	head string
	plan *plan
}

// membersOf returns the types that the options give an interface, in order.
func (v variant) membersOf(t reflect.Type) (types []reflect.Type) {
	for link, more := v.unions.(memberLink); more; link, more = link.earlier.(memberLink) {
		if link.Union == t && !slices.Contains(types, link.Type) {
			types = append(types, link.Type)
		}
	}
	slices.Reverse(types)
	return types
}

// unionOf returns the latest interface that t is a member of, or nil.
func (v variant) unionOf(t reflect.Type) reflect.Type {
	for link, more := v.unions.(memberLink); more; link, more = link.earlier.(memberLink) {
		if link.Type == t || link.Type == reflect.PointerTo(t) {
			return link.Union
		}
	}
	return nil
}

func (made planner) union(p *plan, types []reflect.Type) error {
	if p.typ.Kind() != reflect.Interface {
		return fmt.Errorf("WithUnion needs an interface, not %v", p.typ)
	}
	for _, t := range types {
		if t == nil {
			return fmt.Errorf("a member of %v is nil", p.typ)
		}
		inner, err := made.plan(t)
		if err != nil {
			return err
		}
		m := member{made.headOf(t), inner}
		if slices.ContainsFunc(p.members, func(other member) bool { return other.head == m.head }) {
			return fmt.Errorf("two members of %v have the head %q", p.typ, m.head)
		}
		p.members = append(p.members, m)
	}
	return nil
}

// headOf names a member: CopyFiles is copy-files, or OCaml's Copy_files.
func (v variant) headOf(t reflect.Type) string {
	if t.Kind() == reflect.Pointer {
		t = t.Elem()
	}
	if named, ok := reflect.New(t).Interface().(interface{ SexprHead() string }); ok {
		return named.SexprHead()
	}
	goName, _, _ := strings.Cut(t.Name(), "[")
	if !v.ocaml || goName == "" {
		return v.nameFor(goName)
	}
	return capitalized(v.nameFor(goName))
}

func capitalized(name string) string {
	_, size := utf8.DecodeRuneInString(name)
	return strings.ToUpper(name[:size]) + name[size:]
}

// memberFor returns the member that x is, or nil, and the value that x gives it.
func (p *plan) memberFor(x ast.Sexpr) (*member, value) {
	head, rest := bare(x), value{at: x, open: true}
	if list, ok := itemsOf(x); ok && !list.paired && !isSet(list.at) {
		head, rest = list.items.next(), list
	}
	name, _, isWord := nameOf(head)
	var other *member
	for i := range p.members {
		switch m := &p.members[i]; {
		case m.head == "":
			other = m
		case isWord && (m.head == name || (p.ocaml && m.head == capitalized(name)) || (foldsCase(head) && strings.EqualFold(m.head, name))):
			if only := rest.single(); p.ocaml && m.plan.base().shape != structure && only != nil {
				rest = value{at: only}
			}
			return m, rest
		}
	}
	return other, value{at: x}
}

// memberOf returns the member that an interface holds, or nil, and its value.
func (p *plan) memberOf(v reflect.Value) (*member, reflect.Value) {
	if v = v.Elem(); !v.IsValid() {
		return nil, v
	}
	for i := range p.members {
		m := &p.members[i]
		if m.plan.typ == v.Type() && m.plan.shape != pointer {
			return m, v
		}
		if held := reflect.Indirect(v); held.IsValid() && m.plan.base().typ == held.Type() {
			return m, held
		}
	}
	return nil, v
}

// isUnknown reports whether p is a union that has no member for x.
func (p *plan) isUnknown(x ast.Sexpr) bool {
	if p.shape != union {
		return false
	}
	m, _ := p.memberFor(x)
	return m == nil
}

func (d *decoder) union(p *plan, x ast.Sexpr, into reflect.Value) {
	m, from := p.memberFor(x)
	if m == nil {
		d.unknownMember(p, x)
		return
	}
	outer, result := d.name, reflect.New(m.plan.typ).Elem()
	d.name = cmp.Or(m.head, outer)
	if p.ocaml && from.open && m.plan.base().shape != structure {
		d.expected("one value after the constructor", x)
	} else {
		d.decode(m.plan.base(), &from, memberIn(m, result))
	}
	d.name = outer
	into.Set(result)
}

func memberIn(m *member, v reflect.Value) reflect.Value {
	if m.plan.shape == pointer {
		return pointee(v)
	}
	return v
}

func (d *decoder) unknownMember(p *plan, x ast.Sexpr) {
	head, heads := x, make([]string, len(p.members))
	for i, m := range p.members {
		heads[i] = m.head
	}
	if list, ok := itemsOf(x); ok && list.items.more() {
		head = list.items.next()
	}
	if name, _, ok := nameOf(head); ok {
		d.unknownName("head", name, head, heads)
	} else {
		d.expected("a record with a head", x)
	}
}

func (w *encoder) union(p *plan, s style, v reflect.Value) {
	m, held := p.memberOf(v)
	if m == nil {
		w.fail("WithUnion does not name %v as a member of %v", held.Type(), p.typ)
		return
	}
	inner := m.plan.base()
	shape, _ := s.model.bracket()
	switch s.model = s.model.ofMember(p, m); {
	case m.head == "":
		w.datum(inner, s, held)
	case p.ocaml && inner.shape == structure && len(inner.fields) == 0:
		w.put(w.head(m.head))
	case w.hasMaps() && shape != listBracket:
		start := w.open(vectorBracket)
		if w.put(w.keyword(m.head)); inner.shape == structure && len(inner.args) == 0 && len(inner.fields) > 0 {
			w.datum(inner, s, held)
		} else {
			w.afterHead(inner, s, held)
		}
		w.close(vectorBracket, start)
	default:
		start := w.open(listBracket)
		if w.put(w.head(m.head)); p.ocaml && inner.shape == structure {
			w.entries(inner, s, held)
		} else {
			w.afterHead(inner, s, held)
		}
		w.close(listBracket, start)
	}
}
