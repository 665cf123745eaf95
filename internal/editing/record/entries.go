package record

import (
	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/reader/literal"
)

// An entries splits the items of a record into entries, for a struct or a map.
type entries struct {
	plan *plan
	// body holds the items that are left.
	body value
	// args counts the args that are done, and named says that another entry is.
	args  int
	named bool
}

// next reads an entry into e, if there is one.
func (r *entries) next(e *entry) bool {
	for r.body.items.more() {
		x := r.body.items.next()
		if r.plan.ocaml {
			r.inOCaml(x, e)
			return true
		}
		if r.args == len(r.plan.args) && r.plainly(x, e) {
			return true
		}
		*e = entry{first: x}
		if r.body.paired {
			r.pair(e)
			return true
		}
		if isSet(r.body.at) {
			e.kind, e.key = inSet, x
			return true
		}
		var arg *field
		if r.args < len(r.plan.args) {
			arg = r.plan.args[r.args]
		}
		anyDatum := arg != nil && !arg.one().base().shape.isAtom()
		if !anyDatum && !r.named && !r.body.items.more() && r.body.dottedTail() == nil && r.isGroup(x) {
			r.body, _ = itemsOf(x)
			r.named = true
			continue
		}
		if !anyDatum || !arg.required || arg.many {
			r.classify(e)
		}
		if arg != nil && r.takes(arg, e) {
			*e = entry{kind: positional, field: arg, first: x, value: value{at: x}}
			if !arg.many {
				r.args++
			}
			return true
		}
		if r.named = true; e.kind == keyed {
			e.value.at = r.body.items.next()
		} else if e.field == nil {
			r.member(e)
		}
		return true
	}
	return false
}

// member sees whether an entry is an element of a field that has no name.
func (r *entries) member(e *entry) {
	for _, f := range r.plan.inline {
		if !f.plan.elem.isUnknown(e.first) {
			*e = entry{kind: headed, field: f, first: e.first, value: value{at: e.first}}
			return
		}
	}
}

// plainly is the quick way for the commonest entry: (name value...) of a field.
func (r *entries) plainly(x ast.Sexpr, e *entry) bool {
	list, _ := x.(*ast.Pair)
	if list == nil || r.body.paired {
		return false
	}
	head, _ := list.Car.(*ast.Symbol)
	if head == nil || head.Name == "quote" {
		return false
	}
	if e.field = find(r.plan.named, head.Name); e.field == nil {
		return false
	}
	e.kind, e.first, e.key, r.named = listed, x, list.Car, true
	e.value.setAfterHead(list)
	return true
}

func (r *entries) pair(e *entry) {
	if !r.body.items.more() {
		return
	}
	e.kind, e.key, e.value.at = keyed, e.first, r.body.items.next()
	e.key = renamed(e.key, r.body.namespace, literal.Qualified)
	e.field = lookUp(r.plan.fields, bare(e.key))
}

// classify sees whether an item starts a named entry.
func (r *entries) classify(e *entry) {
	switch x := e.first.(type) {
	case *ast.Pair:
		if x != nil && x.Car != nil && isAtom(x.Car) && unquoted(x) == e.first {
			e.kind, e.key, e.field = listed, x.Car, lookUp(r.plan.named, x.Car)
			e.value.setAfterHead(x)
		}
	case *ast.Symbol, *ast.Keyword, *ast.Verbatim:
		_, keyword, isWord := nameOf(x)
		if !isWord {
			return
		}
		e.kind, e.key, e.field = flagged, x, lookUp(r.plan.named, x)
		if keyword && r.valueFollows(e.field) {
			e.kind = keyed
		}
	}
}

// valueFollows tells :name value from a keyword that stands alone.
func (r *entries) valueFollows(f *field) bool {
	ahead := r.body.items
	switch next := ahead.next(); {
	case next == nil:
		return false
	case !isKeyword(next):
		return true
	case f != nil:
		return !f.isFlag()
	default:
		return lookUp(r.plan.named, next) == nil || !ahead.more() || isKeyword(ahead.next())
	}
}

// takes reports whether an item is the next arg, and not the entry it looks like.
func (r *entries) takes(arg *field, e *entry) bool {
	needed := arg.isNeeded()
	switch {
	case e.field != nil && e.kind == flagged && !isKeyword(e.first):
		return !e.field.isFlag() || (needed && !r.enoughAtoms())
	case e.field != nil:
		return false
	case !arg.one().base().shape.isAtom():
		return true
	case isAtom(e.first):
		return needed || e.kind != keyed
	}
	return needed && r.plan.unknown == nil // to be reported as the wrong type
}

// enoughAtoms reports whether the atoms that come next fill the required args.
func (r *entries) enoughAtoms() bool {
	ahead := r.body.items
	for _, arg := range r.plan.args[r.args:] {
		if !arg.required {
			break
		}
		if x := ahead.next(); x == nil || !isAtom(x) || isKeyword(x) {
			return false
		}
	}
	return true
}

// isGroup reports whether a record's one item holds all of its fields: as a map,
// as an association list or as a property list.
func (r *entries) isGroup(x ast.Sexpr) bool {
	group, ok := itemsOf(x)
	if !ok || group.paired {
		return ok
	}
	if isSet(group.at) {
		return r.plan.shape == mapping
	}
	knows := func(key ast.Sexpr) bool { return r.plan.shape == mapping || lookUp(r.plan.named, key) != nil }
	first := group.items.next()
	if inner, _ := first.(*ast.Pair); inner != nil {
		return r.plan.unknown == nil || knows(inner.Car)
	}
	if first == nil {
		return true
	}
	if only := group.items.only(); only != nil && isKeyword(first) && isAtom(only) && isFile(r.body.at) {
		f := lookUp(r.plan.named, first)
		return (f != nil && f.plan.base().shape.isAtom()) || (r.plan.shape == mapping && !r.plan.elem.base().shape.hasItems())
	}
	// (:export :a :b :c) is one field, unless b is a field too.
	if !isKeyword(first) || group.items.count()%2 == 0 {
		return false
	}
	for group.items.next(); group.items.more(); group.items.next() {
		if key := group.items.next(); !isKeyword(key) {
			return false
		} else if knows(key) {
			return true
		}
	}
	return false
}
