package diff

import (
	"cmp"
	"slices"
	"strings"

	"github.com/sexprc/sexprc/internal/editing/align"
	"github.com/sexprc/sexprc/internal/editing/comments"
	"github.com/sexprc/sexprc/internal/reader/scan"
	"github.com/sexprc/sexprc/internal/reader/spans"
	"github.com/sexprc/sexprc/lexer"
)

// A note is a comment that no comparison of data has covered.
type note struct {
	at lexer.Span
	// text leaves out what is only layout.
	text          string
	parent, owner id
	// place and belonging are the same for notes of both versions that follow the
	// same item, and that have the same owner.
	place, belonging anchor
	partner          *note
	kind             Kind
	// passed says that it was not in order among the notes of its place.
	passed bool
}

// An anchor is a node of the old tree, or the zero value for none.
type anchor struct {
	node id
	side uint8
}

const (
	before = iota + 1
	after
	inside
)

func (t *tree) commentsIn(at lexer.Span) comments.List {
	start, end := spans.Offsets(at)
	return t.comments.Between(start-t.in.Base(), end-t.in.Base())
}

// notes returns those in the nodes that have been entered or opened, in order.
func (t *tree) notes(isOld bool) (notes []*note) {
	anchorAt := func(n id, side uint8) anchor {
		switch {
		case !t.hasPartner(n):
			return anchor{}
		case isOld:
			return anchor{n, side}
		}
		return anchor{t.nodes[n].partner, side}
	}
	for n := root; n < t.end(root) && len(t.comments) > 0; n++ {
		if fate := t.nodes[n].fate; fate != entered && fate != opened {
			n = t.end(n) - 1
		} else if len(t.commentsIn(t.span(n))) > 0 {
			notes = t.appendNotes(notes, n, anchorAt)
		}
	}
	slices.SortFunc(notes, func(a, b *note) int { return cmp.Compare(spans.Start(a.at), spans.Start(b.at)) })
	return notes
}

// appendNotes adds the comments between the items of n.
func (t *tree) appendNotes(notes []*note, n id, anchorAt func(id, uint8) anchor) []*note {
	items := slices.SortedFunc(t.children(n), func(a, b id) int { return cmp.Compare(spans.Start(t.span(a)), spans.Start(t.span(b))) })
	from, end := spans.Offsets(t.span(n))
	previous, place, skipped := n, anchorAt(n, inside), t.skipped[n]
	for _, next := range append(items, n) {
		to := end
		if next != n {
			to = spans.Start(t.span(next))
		}
		for _, c := range t.commentsIn(spans.Between(t.in.Anchor, from, max(from, to))) {
			at := spans.Between(t.in.Anchor, t.in.Base()+c.Start, t.in.Base()+c.End)
			for len(skipped) > 0 && spans.End(skipped[0]) <= spans.Start(at) {
				skipped = skipped[1:]
			}
			if len(skipped) > 0 && spans.Start(skipped[0]) < spans.Start(at) {
				continue
			}
			owner, side := next, uint8(before)
			if c.Place == comments.Beside {
				owner, side = previous, after
			}
			if c.Owner == nil || owner == n {
				owner, side = n, inside
			}
			notes = append(notes, &note{at: at, text: t.wording(c.Kind, at.Text()), parent: n, owner: owner, place: place, belonging: anchorAt(owner, side)})
		}
		if previous, from = next, spans.End(t.span(next)); t.hasPartner(next) && !t.nodes[next].moved {
			place = anchorAt(next, after)
		}
	}
	return notes
}

// wording returns a comment without what a formatter may change in it.
func (t *tree) wording(kind scan.Kind, text string) string {
	var words []string
	switch {
	case scan.Hiders.Has(kind):
		for token := range scan.Over(t.dialect, text).All() {
			words = append(words, strings.TrimSpace(text[token.Start:token.End]))
		}
	default:
		for line := range strings.Lines(text) {
			words = append(words, strings.TrimSpace(line))
		}
	}
	return strings.Join(words, "\n")
}

// matchNotes gives partners to those that stayed, moved or were reworded. A
// comment has stayed if it follows the same item, or if it went with its owner.
func matchNotes(olds, news []*note) {
	place, belonging := func(n *note) anchor { return n.place }, func(n *note) anchor { return n.belonging }
	matchGroups(olds, news, place, "")
	for _, n := range olds {
		n.passed = n.place != anchor{}
	}
	matchGroups(olds, news, belonging, "")
	matchGroups(olds, news, func(n *note) string {
		if len(strings.Fields(n.text)) < 2 {
			return "" // a rule or a blank says nothing of where it came from
		}
		return n.text
	}, Move)
	matchGroups(olds, news, belonging, Replace)
	matchGroups(olds, news, place, Replace)
}

// matchGroups aligns the notes of each group that have no partner yet.
func matchGroups[K comparable](olds, news []*note, groupOf func(*note) K, kind Kind) {
	var none K
	groups := map[K]*[2][]*note{}
	for side, notes := range [2][]*note{olds, news} {
		for _, n := range notes {
			if k := groupOf(n); n.partner == nil && k != none {
				if groups[k] == nil {
					groups[k] = new([2][]*note)
				}
				groups[k][side] = append(groups[k][side], n)
			}
		}
	}
	for _, g := range groups {
		equal := func(i, j int) bool { return g[0][i].text == g[1][j].text }
		byText := align.Key[string]{Old: func(i int) string { return g[0][i].text }, New: func(j int) string { return g[1][j].text }}
		for j, i := range align.Pairs(len(g[0]), len(g[1]), equal, byText) {
			if i < 0 || (kind != Replace && !equal(i, j)) {
				continue
			}
			a, b := g[0][i], g[1][j]
			if a.partner, b.partner, b.kind = b, a, kind; equal(i, j) && (kind == Replace || (a.passed && a.place == b.place)) {
				b.kind = Move
			}
		}
	}
}
