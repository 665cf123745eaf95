package record

import (
	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/internal/reader/spans"
)

// An entryKind is a way to write an entry.
type entryKind uint8

const (
	stray      entryKind = iota // none of these
	positional                  // value
	listed                      // (name value...) or (name . value)
	keyed                       // :name value, or an entry of a map
	flagged                     // name or :name, for true
	headed                      // a member of a union, under its own head
	inSet                       // a key without a value
)

// An entry is one occurrence of a field, or of a key of a Go map.
type entry struct {
	kind entryKind
	// field is nil if the struct has no such field.
	field *field
	// first is its first item, and key the name in it, if any.
	first, key ast.Sexpr
	value      value
}

// parts returns the items of the record that the entry takes up.
func (e *entry) parts() []ast.Sexpr {
	if e.kind == keyed {
		return []ast.Sexpr{e.first, e.value.at}
	}
	return []ast.Sexpr{e.first}
}

// last returns the last of its parts.
func (e *entry) last() ast.Sexpr {
	if e.kind == keyed {
		return e.value.at
	}
	return e.first
}

// holdsAll reports whether the entry of a repeated field has all of its elements
// in one list, as they are after a keyword.
func (e *entry) holdsAll(f *field) bool {
	return (e.kind == keyed && !isMap(e.value.at)) || (f.inline && e.kind == listed)
}

// isEmptyIn reports whether the entry of a repeated field says that it has no
// elements, as (name ()) and (name nil) do.
func (e *entry) isEmptyIn(f *field) bool {
	if e.kind != listed || !e.value.open || e.value.items.cell == nil || f.inline {
		return false
	}
	x, elem := e.value.single(), f.plan.elem.base()
	if x == nil || elem.shape == sequence || (len(elem.args) > 0 && !elem.args[0].one().base().shape.isAtom()) {
		return false
	}
	if word, _ := x.(*ast.Symbol); word != nil {
		return isNilWord(word) && f.plan.elem.shape != pointer
	}
	inner, ok := itemsOf(x)
	return ok && !inner.paired && !inner.items.more()
}

// showsDot reports whether an entry was written as (name . value), though that may
// be a list.
func (e *entry) showsDot() bool {
	rest := e.value.items.cell
	return e.value.pair != nil || (e.kind == listed && rest != nil && rest.Car != nil && spans.Start(rest.At) != spans.Start(rest.Car.Span()))
}

// isNilPair reports whether an entry is (name) where that is (name . nil).
func (e *entry) isNilPair() bool {
	if e.kind != listed || !e.value.open || e.value.items.more() {
		return false
	}
	return nilEndsLists(spans.Dialect(e.first.Span()))
}

func nilEndsLists(d *dialect.Syntax) bool { return d != nil && d.Customs.Records.False == "nil" }
