package unparse

import (
	"reflect"
	"slices"
	"strings"

	"github.com/sexprc/sexprc/internal/reader/bind"
	"github.com/sexprc/sexprc/internal/reader/descent"
	"github.com/sexprc/sexprc/internal/reader/scan"
	"github.com/sexprc/sexprc/internal/reader/tags"
)

// A candidate is a word for a terminal, and the state of the field after it. The
// word is nil for the end of input.
type candidate struct {
	word *descent.Word
	state
}

// word plans a terminal or a negation.
func (n *node) word(g *goal, way int) bool {
	f := g.field
	var all []candidate
	if f >= 0 {
		all = n.captured(&n.cursors[f], g.terminal)
	} else {
		for _, w := range n.anyWords(g.terminal) {
			all = append(all, candidate{word: w})
		}
	}
	ways := len(all)
	if g.terminal.Kinds.Has(scan.EOF) && g.terminal.Text == "" {
		ways++
	}
	switch {
	case !n.offer(g, way, ways):
		return f >= 0 && n.fail(f, unspellable)
	case way == len(all):
		n.ask(len(n.steps), func(p *descent.Parser, _ bool) bool { return p.Take(n.program.End()) == descent.Match })
		return true
	case f >= 0:
		n.update(f, all[way].state)
	}
	if n.steps = append(n.steps, step{word: all[way].word, field: f}); g.Op == tags.Not {
		n.ask(len(n.steps), wouldMatch(g.part))
	}
	return true
}

// captured returns the words that may be the last of what is left of a field.
func (n *node) captured(fc *fieldCursor, t *descent.Terminal) (all []candidate) {
	after := fc.state
	add := func(words []*descent.Word, fits func(*descent.Word) bool) {
		for _, w := range words {
			if c := (candidate{w, after}); fits(w) && !slices.Contains(all, c) {
				all = append(all, c)
			}
		}
	}
	spell := n.wordsFor
	if n.IsOwn() {
		spell = n.asSpelled
	}
	if fc.Slice {
		if fc.left == 0 || !fc.element().IsValid() {
			return nil
		}
		after.left--
		fits := func(w *descent.Word) bool { return n.isElement(fc, w) }
		for _, text := range textsFor(fc.Slot, fc.element()) {
			add(spell(text, t), fits)
		}
		if fc.Conversion != tags.Text {
			add(n.anyWords(t), fits)
		}
		return all
	}
	for _, start := range fc.cuts(t) {
		piece := fc.rest[start:]
		if after.rest = fc.rest[:start]; !fc.isText() {
			after.rest = strings.TrimRight(after.rest, " ")
		}
		add(spell(piece, t), func(w *descent.Word) bool { return !fc.isText() || n.IsOwn() || w.Text == piece })
	}
	if after = fc.state; fc.loose { // endCapture judges them
		add(n.anyWords(t), func(*descent.Word) bool { return true })
	}
	return all
}

// cuts returns where in the rest of a field's text its last word may start.
func (fc *fieldCursor) cuts(t *descent.Terminal) []int {
	const furthest = 64 // from either end
	cuts := []int{0}
	if !fc.joins {
		return cuts
	}
	if t.Text != "" {
		return append(cuts, max(len(fc.rest)-len(t.Text), 0))
	}
	var within []int
	for i := range fc.rest {
		switch {
		case i == 0 || (i > furthest && i < len(fc.rest)-furthest):
		case !fc.isText() && fc.rest[i-1] == ' ':
			cuts = append(cuts, i)
		case fc.Conversion < tags.Token:
			within = append(within, i)
		}
	}
	slices.Reverse(cuts) // a word at a time is likelier than a string of them
	if fc.isText() {
		within = append(within, len(fc.rest))
	}
	return append(cuts, within...)
}

func (n *node) isElement(fc *fieldCursor, w *descent.Word) bool {
	if fc.Conversion == tags.Text {
		return slices.Contains(textsFor(fc.Slot, fc.element()), w.Text)
	}
	made, ok := n.convert(fc, &capture{slot: fc.Slot, words: []*descent.Word{w}})
	return ok && same(reflect.Indirect(made).Index(0), fc.value.Index(fc.left-1), 0)
}

// beginCapture plans @. It has a way for each text that the value may be printed by.
func (n *node) beginCapture(g *goal, way int) bool {
	f := g.field
	fc := &n.cursors[f]
	if !fc.value.IsValid() {
		return n.fail(f, missing)
	}
	if !fc.Slice && !fc.isText() && fc.rest == "" && (fc.captures == nil || !fc.needsCapture || fc.Conversion < tags.Captured) {
		// The words are first just those of a text. Failing that, the tags' own
		// literals may give the value, with a text or without.
		texts, before := textsFor(fc.Slot, fc.value), fc.state
		all := slices.Concat(texts, texts, []string{""})
		n.offer(g, way, len(all))
		before.rest, before.loose = all[way], way >= len(texts)
		n.update(f, before)
	}
	n.goals = n.goalFor(g.parts[0], n.then(endCapture, g))
	return true
}

// endCapture has the parser's own code convert the words, to see that they give the value.
func (n *node) endCapture(g *goal) bool {
	f := g.field
	fc := &n.cursors[f]
	after := fc.state
	if fc.Slice || fc.isText() {
		after.needsCapture = false
		n.update(f, after)
		return true
	}
	c := &capture{slot: g.Slot}
	for _, s := range slices.Backward(n.steps[g.since:]) {
		if s.word != nil {
			c.words = append(c.words, s.word)
		}
	}
	// A method may add to what it has. For any other field, the last capture stands.
	adds := fc.Conversion >= tags.Captured
	if adds && (fc.needsCapture || fc.captures == nil || fc.captures.next == nil) {
		c.next = fc.captures
	}
	if adds && fc.rest != "" && n.printed > g.printed {
		after.captures = c
		n.update(f, after)
		return true
	}
	made, ok := n.convert(fc, c)
	settled := !fc.needsCapture && fc.captures != nil && c.next == nil
	right := ok && (settled || same(made, fc.whole, 0))
	if !right && (!ok || !fc.needsCapture || len(c.words) > 0) {
		return n.fail(f, unspellable)
	}
	if after.rest = ""; right {
		after.needsCapture = false
	}
	if adds || len(c.words) > 0 {
		after.captures = c
	}
	n.update(f, after)
	return true
}

// convert returns the field that some captures would make.
func (n *node) convert(fc *fieldCursor, c *capture) (made reflect.Value, ok bool) {
	var slots []*tags.Slot
	var words [][]*descent.Word
	for ; c != nil; c = c.next {
		slots, words = append(slots, c.slot), append(words, c.words)
	}
	made = reflect.New(fc.whole.Type()).Elem()
	return made, n.Convert(words, func(i int, p *descent.Parser, c descent.Capture) { bind.Fill(p, slots[i], c, made) })
}
