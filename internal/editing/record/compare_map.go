package record

import (
	"fmt"
	"reflect"
	"slices"
)

// An oldEntry is an entry of a map as it was read.
type oldEntry struct {
	*entry
	key, value reflect.Value
}

func (c *comparer) mapping(p *plan, s style, body *value, old, next reflect.Value) {
	l := c.layOut(p, body)
	r, inSet := c.frameOf(l, s), isSet(l.holder)
	nexts := sortedEntries(next)
	if inSet {
		nexts = slices.DeleteFunc(nexts, func(e mapEntry) bool { return !isPresent(e.value) })
	}
	added := map[any]reflect.Value{}
	for _, e := range nexts {
		added[c.keyID(p.key, e.key)] = e.value
	}
	var olds, gone []oldEntry
	for i := range l.entries {
		key, _ := c.reader.trial().key(p.key, l.entries[i].key)
		e, id := oldEntry{&l.entries[i], key, old.MapIndex(key)}, c.keyID(p.key, key)
		if olds = append(olds, e); !added[id].IsValid() {
			gone = append(gone, e)
		} else if !inSet {
			c.changeValue(r, s, e, added[id])
		}
		delete(added, id)
	}
	nexts = slices.DeleteFunc(nexts, func(e mapEntry) bool { return !added[c.keyID(p.key, e.key)].IsValid() })
	if !inSet {
		gone, nexts = c.rename(r, s, gone, nexts)
	}
	for _, e := range gone {
		c.remove(e.entry)
	}
	if inSet {
		c.addToSet(l, s, nexts)
	} else {
		c.addEntries(r, s, olds, nexts)
	}
}

// keyID returns what equal keys share, though they hold pointers.
func (c *comparer) keyID(p *plan, key reflect.Value) any {
	if p.shape == text {
		return key.String()
	}
	if printed := c.print(p, key); printed != "" {
		return printed
	}
	return [1]any{key.Interface()}
}

func (c *comparer) changeValue(r *frame, s style, e oldEntry, next reflect.Value) {
	switch p := r.plan.elem; {
	case c.same(p, e.value, next):
	case e.kind == flagged:
		c.exchange(e.entry, c.collectItems(func() { c.keyEntry(r, s, e.key, next) }))
	default:
		_, peers := entryModels(r.models[1:], fmt.Sprint(e.key))
		if peers == nil {
			peers = r.models[0].siblings
		} else if !peers.loose {
			peers = new(model).then(peers).then(r.models[0].siblings)
		}
		s = s.inner(peers)
		s.keys, s.keying = asString, r.inherited()
		c.compare(p, s, &e.entry.value, e.value, next)
	}
}

// rename gives a new key to each entry that is gone and whose value comes again.
// It returns the others.
func (c *comparer) rename(r *frame, s style, gone []oldEntry, added []mapEntry) ([]oldEntry, []mapEntry) {
	if len(gone) == 0 || len(added) == 0 {
		return gone, added
	}
	p, byValue := r.plan.elem, map[string][]int{}
	for i, e := range gone {
		if printed := c.print(p, e.value); printed != "" {
			byValue[printed] = append(byValue[printed], i)
		}
	}
	if same, all := c.likeness(p, gone[0].value, added[0].value); len(gone) == 1 && len(added) == 1 && same > 0 && 2*same >= all {
		byValue[c.print(p, added[0].value)] = []int{0}
	}
	added = slices.DeleteFunc(added, func(e mapEntry) bool {
		printed := c.print(p, e.value)
		from := byValue[printed]
		if len(from) == 0 || !c.rekey(r, s, gone[from[0]], e) {
			return false
		}
		gone[from[0]].entry, byValue[printed] = nil, from[1:]
		return true
	})
	return slices.DeleteFunc(gone, func(e oldEntry) bool { return e.entry == nil }), added
}

// rekey turns an entry into one with another key, and reports whether it could.
func (c *comparer) rekey(r *frame, s style, e oldEntry, next mapEntry) bool {
	name, before := c.key(r, s, next.key, e.entry.key), len(c.changes)
	c.changeValue(r, s, e, next.value)
	switch {
	case e.kind == keyed && (r.keying == inMap || isKeyword(name)):
		c.add(Replace, e.first, name)
	case e.kind == listed && isAtom(name) && !c.replaces(before, e.first):
		c.add(Replace, e.entry.key, name)
	default:
		c.changes = c.changes[:before]
	}
	return len(c.changes) > before
}

func (c *comparer) addToSet(l *layout, s style, added []mapEntry) {
	s = s.inner(s.model.after(value{at: l.holder}).elements(&plan{shape: sequence, elem: l.plan.key}))
	for _, e := range added {
		c.add(Append, l.holder, c.collectItems(func() { c.setKey(l.plan, s, e.key) })...)
	}
}

func (c *comparer) addEntries(r *frame, s style, olds []oldEntry, added []mapEntry) {
	l, p := r.models[0], r.plan
	finder := c.originalsAmong(p.elem, len(olds), func(i int) (*entry, reflect.Value) { return olds[i].entry, olds[i].value })
	for _, e := range added {
		items := c.collectItems(func() { c.keyEntry(r, s, e.key, e.value) })
		if i := finder.original(e.value); i >= 0 && len(items) == len(olds[i].parts()) {
			c.copy(olds[i].last(), items, func() bool {
				if len(items) == 1 {
					return c.rekey(r, s, olds[i], e)
				}
				c.changeValue(r, s, olds[i], e.value)
				return true
			})
		}
		c.add(Append, l.holder, items...)
	}
}
