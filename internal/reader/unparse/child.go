package unparse

import (
	"reflect"
	"slices"

	"github.com/sexprc/sexprc/internal/reader/descent"
	"github.com/sexprc/sexprc/internal/reader/scan"
	"github.com/sexprc/sexprc/internal/reader/source"
)

// child plans @@. Where a field is parsed again and again, the last node stands,
// so it does for the others too.
func (n *node) child(g *goal) bool {
	fc := &n.cursors[g.field]
	v, at, after := fc.value, n.place.field(fc.name), fc.state
	if after.needsCapture = false; fc.Slice {
		if fc.left == 0 {
			return n.fail(g.field, missing)
		}
		v, at = fc.element(), at.element(fc.left-1)
		after.left--
	}
	if fc.child == nil || isNil(v) {
		return n.fail(g.field, missing)
	}
	// A zero struct stands for an absent one too.
	if !fc.pending() && !fc.Pointer && !n.hasText(fc.child, v, at) {
		return n.fail(g.field, missing)
	}
	n.update(g.field, after)
	n.planChild(fc.child, v, at)
	return true
}

// hasText reports whether there is a way through the tags for a value.
func (n *node) hasText(p *production, v reflect.Value, at *place) bool {
	trial := n.newSearch(n.Probe, hasty)
	trial.newNode(p, v, at, n.depth+1).next()
	return trial.hopeless == nil
}

func (n *node) planChild(p *production, v reflect.Value, at *place) {
	n.steps = append(n.steps, step{child: &child{production: p, value: v, place: at}})
	if n.thoroughness > hasty {
		n.choices = append(n.choices, choice{n.goals, otherText, len(n.steps), len(n.undo), n.printed})
	}
}

func (n *node) pickMember() bool {
	if n.value.IsNil() {
		n.hopeless = n.place.errorf(needsValue)
		return false
	}
	taken, v := n.member(n.value.Elem())
	if taken < 0 {
		n.hopeless = n.place.errorf("it is nil, or participle.Union does not list its type %s", v.Type())
		return false
	}
	n.goals = &goal{kind: askMembers, taken: taken}
	n.planChild(n.members[taken], v, n.place)
	return true
}

func (n *node) askMembers(taken int) {
	n.ask(0, wouldPick(taken, len(n.members), func(p *descent.Parser, i int) descent.Result { return p.Child(i, n.members[i].Number) }))
}

// spellOwn plans a value that the importer's code parses, whose text is source.
func (n *node) spellOwn(g *goal, way int) bool {
	texts := textsOf(n.value)
	if !n.offer(g, way, len(texts)) {
		n.hopeless = n.place.errorf(needsMethod, reflect.TypeOf(n.value.Interface()))
		return false
	}
	var words []*descent.Word
	tokens := scan.Over(n.dialect, texts[way])
	for range tokens.All() {
		words = append(words, n.Word(tokens.Text()))
	}
	if !slices.Contains(words, nil) {
		if parsed, ok := n.Parse(n.Number, words); ok && n.isValue(parsed) {
			for _, w := range slices.Backward(words) {
				n.steps = append(n.steps, step{word: w, field: -1})
			}
			return true
		}
	}
	if way == len(texts)-1 && !n.doubted {
		n.hopeless = n.place.errorf("its text %s does not parse to the same value", source.Quote(texts[0]))
	}
	return false
}

// isValue reports whether what the importer's code has parsed is the node's value.
func (n *node) isValue(parsed any) bool {
	if n.value.Kind() == reflect.Interface {
		return same(n.value.Elem(), reflect.ValueOf(parsed), 0)
	}
	return same(n.value, reflect.ValueOf(parsed).Elem(), 0)
}
