package record

import (
	"cmp"
	"reflect"
	"slices"

	"github.com/sexprc/sexprc/ast"
)

// A model is data of a file that new data are to resemble: what they replace, or
// their siblings. A nil model says nothing.
type model struct {
	// values come in the order in which they count.
	values []value
	// loose says that they stand under other keys of a map of any, and so may well
	// be other things.
	loose bool
	// ofElements is set in place of values, for a sequence.
	ofElements *model
}

// mostModels bounds the work for each new datum.
const mostModels = 8

func modelOf(v value) *model { return &model{values: []value{v}} }

// with returns m with one more value, if it has room.
func (m *model) with(v value) *model {
	if m == nil {
		return modelOf(v)
	}
	if len(m.values) < mostModels {
		m.values = append(m.values, v)
	}
	return m
}

// then adds the values of another model to m, unless those are loose.
func (m *model) then(other *model) *model {
	for i := 0; other != nil && !other.loose && i < len(other.values); i++ {
		m.with(other.values[i])
	}
	return m
}

// after returns a model in which v comes before the values of m.
func (m *model) after(v value) *model { return modelOf(v).then(m) }

// lastOf returns the model of the last of some entries.
func lastOf(entries []entry) (m *model) {
	for _, e := range slices.Backward(entries[max(len(entries)-mostModels, 0):]) {
		m = m.with(e.value)
	}
	return m
}

// atom returns the datum that a new atom takes its kind from, or nil.
func (m *model) atom() (nothing ast.Sexpr) {
	if m == nil {
		return nil
	}
	for i := range m.values {
		x := m.values[i].single()
		if word, _ := x.(*ast.Symbol); word != nil && (isNilWord(word) || (m.loose && boolWordsOf(word.Name) != nil)) {
			nothing = x
		} else if x != nil && isAtom(x) {
			return x
		}
	}
	if m.loose {
		return nil
	}
	return nothing
}

func (m *model) bracket() (b bracket, ok bool) {
	for i := 0; m != nil && i < len(m.values); i++ {
		if v, ok := itemsOf(m.values[i].single()); ok {
			return bracketOf(v.at), true
		}
	}
	return usual, false
}

// elements returns the model for the elements of the sequence p.
func (m *model) elements(p *plan) (inner *model) {
	if m == nil {
		return nil
	}
	if m.ofElements != nil {
		return m.ofElements
	}
	for i := range m.values {
		body, ok := bodyOf(p, &m.values[i])
		for n := 0; ok && n < mostModels && body.items.more(); n++ {
			inner = inner.with(value{at: body.items.next()})
			inner.loose = m.loose
		}
	}
	if p.elem.shape == dynamic {
		return inner.ifAlike()
	}
	return inner
}

// element is like elements for one place, which counts where they differ in kind,
// as in [ring/ring "1.9"].
func (m *model) element(p *plan, index int) (inner *model) {
	for i := range m.values {
		if body, ok := bodyOf(p, &m.values[i]); ok {
			for range index {
				body.items.next()
			}
			if body.items.more() {
				inner = inner.with(value{at: body.items.next()})
			}
		}
	}
	return inner
}

// ifAlike returns m if all its values are data of one kind, and else nil.
func (m *model) ifAlike() *model {
	type kind struct {
		node reflect.Type
		mark string
	}
	kindOf := func(v *value) kind {
		x := bare(v.single())
		if marked, _ := x.(*ast.Marked); marked != nil && namespaceOf(marked) == "" && !isMap(x) {
			return kind{mark: marked.Mark}
		}
		return kind{node: reflect.TypeOf(x)}
	}
	for i := 1; m != nil && i < len(m.values); i++ {
		if kindOf(&m.values[i]) != kindOf(&m.values[0]) {
			return nil
		}
	}
	return m
}

func (m *model) ofMember(p *plan, wanted *member) (inner *model) {
	for i := 0; m != nil && i < len(m.values); i++ {
		if x := m.values[i].single(); x != nil {
			if found, v := p.memberFor(x); found == wanted {
				inner = inner.with(v)
			}
		}
	}
	return inner
}

// records returns the values that are records of the struct or the map p.
func (m *model) records(w *encoder, p *plan) (all []*layout) {
	for i := 0; m != nil && i < len(m.values); i++ {
		if body, ok := bodyOf(p, &m.values[i]); ok {
			l := *w.layOut(p, &body)
			l.loose = m.loose
			all = append(all, &l)
		}
	}
	return all
}

// styleIn returns the style of a field that is to resemble its like in records.
func (f *field) styleIn(records []*layout) style {
	s := f.style
	for _, l := range records {
		for _, e := range l.byField[f][max(len(l.byField[f])-mostModels, 0):] {
			switch {
			case e.holdsAll(f) && f.many:
				for inner := modelOf(e.value).elements(f.plan); inner != nil && len(inner.values) > 0; inner.values = inner.values[1:] {
					s.model = s.model.with(inner.values[0])
				}
				s.bracket, _ = modelOf(e.value).bracket()
			case !f.isFlag() || f.arg:
				s.model = s.model.with(e.value)
			case e.kind == flagged:
				s.flag = bareFlag
			case e.value.single() != nil:
				s.flag, s.model = noFlag, s.model.with(e.value)
			case !e.isNilPair():
				s.flag = emptyFlag
			}
		}
	}
	return s
}

// entryModels returns a key for a new one of a Go map to resemble, or nil, and
// the model for its value. An entry of the same name counts before all others.
func entryModels(records []*layout, name string) (key ast.Sexpr, m *model) {
	for _, l := range records {
		if e := l.byName[name]; e != nil {
			key, m = cmp.Or(key, e.key), m.with(e.value)
		}
	}
	for _, l := range records {
		if _, quoted := l.key.(*ast.String); key == nil && (quoted || !l.loose) {
			key = l.key
		}
		if m == nil && !l.loose {
			m = l.siblings
		}
	}
	return key, m
}

// around turns the style of elements into that of a sequence of them.
func (s style) around() style {
	if s.model != nil {
		s.model = &model{ofElements: s.model}
	}
	return s
}
