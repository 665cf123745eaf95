package record

import (
	"reflect"
	"slices"
	"strings"

	"github.com/sexprc/sexprc/ast"
)

// A keying is the way in which a record's named entries are written.
type keying uint8

const (
	inLists    keying = iota // (name value...)
	inPairs                  // (name . value)
	inTable                  // the same, but nothing else will do
	inKeywords               // :name value
	inMap                    // the same, but nothing else will do
)

// A layout is a record that has been split into its entries.
type layout struct {
	plan    *plan
	entries []entry
	// byField is for a struct, and has its unknown entries under nil. For a map,
	// byName has those whose keys are words, and siblings is the model for any other.
	byField  map[*field][]entry
	byName   map[string]*entry
	siblings *model
	loose    bool

	// holder takes new named entries, whose keying and keys are like the old.
	holder    ast.Sexpr
	keying    keying
	key       ast.Sexpr
	namespace string
	// undotted says that it has (name atom), so that its lists are no pairs.
	undotted bool
}

// A recordKey is the items of a datum, or those after its head, as one type.
type recordKey struct {
	at, first ast.Sexpr
	plan      *plan
}

func (w *encoder) layOut(p *plan, body *value) *layout {
	key := recordKey{body.at, body.items.peek(), p}
	if w.layouts == nil {
		w.layouts = map[recordKey]*layout{}
	}
	if w.layouts[key] == nil {
		w.layouts[key] = w.newLayout(p, body)
	}
	return w.layouts[key]
}

func (w *encoder) newLayout(p *plan, body *value) *layout {
	l := &layout{plan: p, byField: map[*field][]entry{}, byName: map[string]*entry{}}
	r := entries{plan: p, body: *body}
	for e := (entry{}); r.next(&e); {
		l.entries = append(l.entries, e)
	}
	l.holder, l.namespace, l.keying, l.key = r.body.at, r.body.namespace, w.keyingOf(&r.body, l.entries), l.usualKey()
	l.undotted = slices.ContainsFunc(l.entries, func(e entry) bool {
		return e.kind == listed && e.value.open && e.value.single() != nil && isAtom(e.value.single())
	})
	l.index()
	return l
}

func (w *encoder) keyingOf(body *value, all []entry) keying {
	has := func(is func(entry) bool) bool { return slices.ContainsFunc(all, is) }
	switch table, _ := body.at.(*ast.Marked); {
	case body.paired:
		return inMap
	case table != nil && w.dialect.Table != "" && strings.HasPrefix(table.Mark, w.dialect.Table):
		return inTable
	case !w.dialect.Untyped && has(func(e entry) bool { return e.showsDot() }):
		return inPairs
	case has(func(e entry) bool { return e.kind == listed && e.value.open && !e.isNilPair() }):
		return inLists
	case w.hasMaps() || has(isKeyed):
		return inKeywords
	case len(all) > 0 && all[0].isNilPair():
		return inPairs
	}
	return inLists
}

// usualKey returns the last key of the commonest kind, or nil.
func (l *layout) usualKey() (key ast.Sexpr) {
	kinds, most := map[reflect.Type]int{}, 0
	for _, e := range l.entries {
		if e.key != nil && e.kind != flagged && (l.plan.shape == mapping || e.field != nil) {
			kind := reflect.TypeOf(bare(e.key))
			if kinds[kind]++; kinds[kind] >= most {
				key, most = e.key, kinds[kind]
			}
		}
	}
	return key
}

func (l *layout) index() {
	for i, e := range l.entries {
		if l.plan.shape != mapping {
			l.byField[e.field] = append(l.byField[e.field], e)
		} else if name, _, isWord := nameOf(bare(e.key)); isWord {
			l.byName[name] = &l.entries[i]
		}
	}
	if l.plan.shape != mapping {
		return
	}
	if l.siblings = lastOf(l.entries); l.siblings != nil && (l.plan.elem.shape == dynamic || l.plan.elem.shape == text) {
		l.siblings.loose = l.plan.elem.shape == dynamic
		l.siblings = l.siblings.ifAlike()
	}
}

// A frame is the way in which one record is being written.
type frame struct {
	plan   *plan
	keying keying
	// models are the records that it is to resemble, and key one of their keys.
	models []*layout
	key    ast.Sexpr
	// namespace is the one that its keys need not name.
	namespace string
}

// frameOf returns the frame for additions to a record.
func (w *encoder) frameOf(l *layout, s style) *frame {
	r := &frame{plan: l.plan, keying: l.keying, key: l.key, namespace: l.namespace}
	r.models = append([]*layout{l}, s.model.records(w, l.plan)...)
	r.findDots(s)
	return r
}

// findDots sees whether lists are pairs whose values are lists, as they are among pairs.
func (r *frame) findDots(s style) {
	if r.keying != inLists {
		return
	}
	for _, l := range r.models {
		if l.keying == inPairs {
			r.keying = inPairs
		}
		if l.keying == inPairs || l.undotted {
			return
		}
	}
	if s.keying == inPairs {
		r.keying = inPairs
	}
}

// listKeying returns the keying for an entry that must be one list.
func (r *frame) listKeying() keying {
	if r.keying >= inKeywords {
		return inLists
	}
	return r.keying
}

// frame returns that for a new record.
func (w *encoder) frame(p *plan, s style) frame {
	r := frame{plan: p, keying: w.usualKeying()}
	if s.model == nil && s.keying == inLists {
		return r
	}
	r.models = s.model.records(w, p)
	if r.keying == inMap || p.ocaml {
		if len(r.models) > 0 && (r.models[0].keying == inMap || p.ocaml) {
			r.key = r.models[0].key
		}
		return r
	}
	r.keying = s.keying
	for _, l := range r.models {
		if len(l.entries) > len(l.plan.args) && (l.key != nil || l.keying == inPairs) {
			r.keying, r.key = l.keying, l.key
			break
		}
	}
	if r.findDots(s); r.keying == inTable {
		r.keying = inPairs
	}
	return r
}

func (w *encoder) usualKeying() keying {
	if w.hasMaps() {
		return inMap
	}
	return inLists
}
