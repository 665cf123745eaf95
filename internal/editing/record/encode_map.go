package record

import (
	"cmp"
	"fmt"
	"reflect"
	"slices"
	"strings"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/reader/literal"
)

// A mapEntry is an entry of a Go map. A key such as NaN cannot find its own value.
type mapEntry struct{ key, value reflect.Value }

func sortedEntries(m reflect.Value) []mapEntry {
	all := make([]mapEntry, 0, m.Len())
	for it := m.MapRange(); it.Next(); {
		all = append(all, mapEntry{it.Key(), it.Value()})
	}
	slices.SortFunc(all, func(a, b mapEntry) int { return compareKeys(a.key, b.key) })
	return all
}

func compareKeys(a, b reflect.Value) int {
	if a.Kind() == reflect.Interface {
		if a, b = a.Elem(), b.Elem(); !a.IsValid() || !b.IsValid() {
			return cmp.Compare(a.Kind(), b.Kind())
		}
	}
	switch {
	case a.Type() != b.Type():
		return cmp.Compare(a.Type().String(), b.Type().String())
	case a.CanInt():
		return cmp.Compare(a.Int(), b.Int())
	case a.CanUint():
		return cmp.Compare(a.Uint(), b.Uint())
	case a.Kind() == reflect.String:
		return cmp.Compare(a.String(), b.String())
	}
	return cmp.Compare(fmt.Sprint(a), fmt.Sprint(b))
}

// setOfKeys writes the keys of a map, but for those that are false.
func (w *encoder) setOfKeys(p *plan, s style, v reflect.Value) {
	w.unsure = true
	s = s.inner(s.model.elements(&plan{shape: sequence, elem: p.key}))
	for _, e := range sortedEntries(v) {
		if isPresent(e.value) {
			w.setKey(p, s, e.key)
		}
	}
}

func (w *encoder) setKey(p *plan, s style, key reflect.Value) {
	s.quoting = cmp.Or(s.keys, s.quoting)
	w.datum(p.key, s, key)
}

// isPresent reports whether a value of a map puts its key in a set.
func isPresent(v reflect.Value) bool { return v.IsValid() && (v.Kind() != reflect.Bool || v.Bool()) }

// keyEntry writes an entry of a Go map.
func (w *encoder) keyEntry(r *frame, s style, key, v reflect.Value) {
	var like ast.Sexpr
	var m *model
	if r.models != nil {
		like, m = entryModels(r.models, fmt.Sprint(key))
	}
	name, p := w.key(r, s, key, like), r.plan.elem
	s = s.inner(m)
	switch s.keys, s.keying = asString, r.inherited(); {
	case r.keying == inMap || (r.keying == inKeywords && isKeyword(name)):
		w.put(name)
		w.datum(p, s, v)
	case !p.ocaml && !isAtom(name):
		w.fail("the keys of %v are not atoms", r.plan.typ)
	case r.keying == inPairs || r.keying == inTable:
		w.pair(name, p, s, v)
	default:
		start := w.open(listBracket)
		w.put(name)
		w.afterHead(p, s, v)
		w.close(listBracket, start)
	}
}

// key returns a key of a Go map, of the kind that like is. Without that, it is a
// word if that needs no quoting.
func (w *encoder) key(r *frame, s style, v reflect.Value, like ast.Sexpr) ast.Sexpr {
	p, held := w.follow(r.plan.key, v)
	isExact := p.quoting != asString || (w.exact && r.plan.key.shape == dynamic)
	w.unsure = w.unsure || r.plan.key.shape != text
	var x ast.Sexpr
	if p.shape == text && !isExact && like == nil && held.IsValid() {
		x = w.textOf(p, style{quoting: asQuoted}, held.String(), nil)
	} else {
		kind := style{quoting: asQuoted}
		if tag, _ := tagOf(like); tag != "" || (like != nil && p.shape != text && !p.shape.hasItems() && !isKeyword(like)) {
			kind.model = modelOf(value{at: like})
		}
		items := w.collectItems(func() { w.datum(r.plan.key, kind, v) })
		x = append(items, &ast.Nil{})[0]
	}
	if quoted, _ := x.(*ast.String); quoted != nil && !isExact {
		x = w.wordKey(r.keying, s.keys, quoted.Value, like)
	}
	return renamed(x, r.namespace, literal.Relative)
}

func (w *encoder) wordKey(m keying, q quoting, name string, like ast.Sexpr) ast.Sexpr {
	old, isKeywordLike, isWord := nameOf(bare(like))
	if isKeywordLike {
		q = asKeyword
	} else if isWord {
		q = style{}.like(like).quoting
	}
	switch {
	case m == inKeywords || q == asKeyword || (m == inMap && q == asString):
		return w.keyword(name)
	case q == asQuoted:
		return w.string(name)
	case name == "nil" && w.dialect != nil && w.dialect.Customs.Records.Nil && !w.hasMaps():
		return w.word(name) // a key is never taken for no value
	case m == inMap || strings.Contains(old, ":"):
		return asArg(&plan{}, w.symbolLike(old, name))
	}
	return asArg(&plan{}, w.plainSymbol(name))
}
