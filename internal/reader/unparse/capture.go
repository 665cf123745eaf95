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
		all = n.captured(&n.holdings[f], g.terminal)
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
func (n *node) captured(h *holding, t *descent.Terminal) (all []candidate) {
	after := h.state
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
	if h.Slice {
		if h.left == 0 || !h.element().IsValid() {
			return nil
		}
		after.left--
		fits := func(w *descent.Word) bool { return n.isElement(h, w) }
		for _, text := range textsFor(h.Slot, h.element()) {
			add(spell(text, t), fits)
		}
		if h.Conversion != tags.Text {
			add(n.anyWords(t), fits)
		}
		return all
	}
	for _, start := range h.cuts(t) {
		piece := h.rest[start:]
		if after.rest = h.rest[:start]; !h.isText() {
			after.rest = strings.TrimRight(after.rest, " ")
		}
		add(spell(piece, t), func(w *descent.Word) bool { return !h.isText() || n.IsOwn() || w.Text == piece })
	}
	if after = h.state; h.loose { // endCapture judges them
		add(n.anyWords(t), func(*descent.Word) bool { return true })
	}
	return all
}

// cuts returns where in the rest of a field's text its last word may start.
func (h *holding) cuts(t *descent.Terminal) []int {
	const furthest = 64 // from either end
	cuts := []int{0}
	if !h.joins {
		return cuts
	}
	if t.Text != "" {
		return append(cuts, max(len(h.rest)-len(t.Text), 0))
	}
	var within []int
	for i := range h.rest {
		switch {
		case i == 0 || (i > furthest && i < len(h.rest)-furthest):
		case !h.isText() && h.rest[i-1] == ' ':
			cuts = append(cuts, i)
		case h.Conversion < tags.Token:
			within = append(within, i)
		}
	}
	slices.Reverse(cuts) // a word at a time is likelier than a string of them
	if h.isText() {
		within = append(within, len(h.rest))
	}
	return append(cuts, within...)
}

func (n *node) isElement(h *holding, w *descent.Word) bool {
	if h.Conversion == tags.Text {
		return slices.Contains(textsFor(h.Slot, h.element()), w.Text)
	}
	made, ok := n.convert(h, &capture{slot: h.Slot, words: []*descent.Word{w}})
	return ok && same(reflect.Indirect(made).Index(0), h.value.Index(h.left-1), 0)
}

// beginCapture plans @. It has a way for each text that the value may be printed by.
func (n *node) beginCapture(g *goal, way int) bool {
	f := g.field
	h := &n.holdings[f]
	if !h.value.IsValid() {
		return n.fail(f, missing)
	}
	if !h.Slice && !h.isText() && h.rest == "" && (h.captures == nil || !h.owed || h.Conversion < tags.Captured) {
		// The words are first just those of a text. Failing that, the tags' own
		// literals may give the value, with a text or without.
		texts, before := textsFor(h.Slot, h.value), h.state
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
	h := &n.holdings[f]
	after := h.state
	if h.Slice || h.isText() {
		after.owed = false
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
	adds := h.Conversion >= tags.Captured
	if adds && (h.owed || h.captures == nil || h.captures.next == nil) {
		c.next = h.captures
	}
	if adds && h.rest != "" && n.printed > g.printed {
		after.captures = c
		n.update(f, after)
		return true
	}
	made, ok := n.convert(h, c)
	settled := !h.owed && h.captures != nil && c.next == nil
	right := ok && (settled || same(made, h.whole, 0))
	if !right && (!ok || !h.owed || len(c.words) > 0) {
		return n.fail(f, unspellable)
	}
	if after.rest = ""; right {
		after.owed = false
	}
	if adds || len(c.words) > 0 {
		after.captures = c
	}
	n.update(f, after)
	return true
}

// convert returns the field that some captures would make.
func (n *node) convert(h *holding, c *capture) (made reflect.Value, ok bool) {
	var slots []*tags.Slot
	var words [][]*descent.Word
	for ; c != nil; c = c.next {
		slots, words = append(slots, c.slot), append(words, c.words)
	}
	made = reflect.New(h.whole.Type()).Elem()
	return made, n.Convert(words, func(i int, p *descent.Parser, c descent.Capture) { bind.Fill(p, slots[i], c, made) })
}
