package diff

import (
	"cmp"
	"slices"
	"sort"
	"strings"

	"github.com/sexprc/sexprc/internal/reader/spans"
	"github.com/sexprc/sexprc/lexer"
)

// A reporter turns the fates of nodes and notes into changes.
type reporter struct {
	old, new           pathFinder
	oldNotes, newNotes []*note
	changes            []Change
	// landmarks pair offsets in the old text with about the same places in the new.
	landmarks []landmark
}

type landmark struct{ old, new int }

func (m *matcher) report() []Change {
	r := reporter{
		old: pathFinder{m.old, map[id][]string{}}, new: pathFinder{m.new, map[id][]string{}},
		oldNotes: m.old.notes(true), newNotes: m.new.notes(false),
	}
	matchNotes(r.oldNotes, r.newNotes)
	r.walkOld(root)
	slices.SortStableFunc(r.landmarks, func(a, b landmark) int { return cmp.Compare(a.old, b.old) })
	r.reportNotes()
	r.walkNew(root)
	slices.SortStableFunc(r.changes, func(a, b Change) int { return cmp.Compare(a.offset, b.offset) })
	return r.changes
}

// oldPath goes by the new names of what both versions have.
func (r *reporter) oldPath(n id) string {
	if r.old.hasPartner(n) {
		return r.new.text(r.old.nodes[n].partner)
	}
	if parent := r.old.nodes[n].parent; r.old.hasPartner(parent) {
		return joinPath(extend(r.new.path(r.old.nodes[parent].partner), r.old.label(n)))
	}
	return r.old.text(n)
}

// walkOld reports the deletions in a node that has been entered or opened.
func (r *reporter) walkOld(n id) {
	t := r.old
	for item := range t.children(n) {
		x := &t.nodes[item]
		if !t.hasPartner(item) && t.nodes[n].fate == entered {
			at := t.span(item)
			r.add(Change{Kind: Delete, Path: r.oldPath(item), Old: at, OldKept: t.keptIn(item, r.oldNotes)}, r.latestLandmark())
		}
		earlier := r.latestLandmark()
		if x.fate == entered {
			r.landmarks = append(r.landmarks, landmark{spans.Start(t.span(item)), spans.Start(r.new.span(x.partner))})
		}
		if x.fate == entered || x.fate == opened {
			r.walkOld(item)
		}
		if x.moved {
			r.landmarks = append(r.landmarks, landmark{spans.End(t.span(item)), earlier})
		} else if t.hasPartner(item) {
			r.landmarks = append(r.landmarks, landmark{spans.End(t.span(item)), spans.End(r.new.span(x.partner))})
		}
	}
}

func (r *reporter) latestLandmark() int {
	if len(r.landmarks) == 0 {
		return 0
	}
	return r.landmarks[len(r.landmarks)-1].new
}

// walkNew reports all other changes to data.
func (r *reporter) walkNew(n id) {
	t := r.new
	for item := range t.children(n) {
		y, at := &t.nodes[item], t.span(item)
		change := func(kind Kind) Change {
			return Change{Kind: kind, Path: t.text(item), Old: r.old.span(y.partner), New: at, parent: t.span(n)}
		}
		if y.moved {
			r.add(change(Move), spans.Start(at))
		}
		switch {
		case !t.hasPartner(item) && t.nodes[n].fate == entered:
			r.add(Change{Kind: Insert, Path: t.text(item), New: at, NewKept: t.keptIn(item, r.newNotes)}, spans.Start(at))
		case y.fate == replaced:
			r.add(change(Replace), spans.Start(at))
		case y.fate == entered && r.isReshaped(y.partner, item):
			c := change(Replace)
			c.OldKept, c.NewKept = r.old.itemSpans(y.partner), t.itemSpans(item)
			r.add(c, spans.Start(at))
		}
		if y.fate == entered || y.fate == opened {
			r.walkNew(item)
		}
	}
}

// isReshaped reports whether the brackets of two partners mean different things.
func (r *reporter) isReshaped(a, b id) bool {
	return r.old.shape(a) != r.new.shape(b) || (r.old.isQuotation(a) != r.new.isQuotation(b) && r.old.nodes[a].hash != r.new.nodes[b].hash)
}

func (r *reporter) add(c Change, offset int) {
	c.offset = offset
	r.changes = append(r.changes, c)
}

func (t *tree) itemSpans(n id) (items []lexer.Span) {
	for item := range t.children(n) {
		items = append(items, t.span(item))
	}
	return inTextOrder(items)
}

// keptIn returns the data and comments in a node that the other version has too.
func (t *tree) keptIn(n id, notes []*note) (kept []lexer.Span) {
	if t.nodes[n].fate != opened {
		return nil
	}
	start, end := spans.Offsets(t.span(n))
	first := sort.Search(len(notes), func(i int) bool { return spans.Start(notes[i].at) >= start })
	inner := map[id]bool{}
	for item := n; item < t.end(n); item++ {
		if t.hasPartner(item) {
			kept = append(kept, t.span(item))
		}
		if inner[item] = t.nodes[item].fate == opened; !inner[item] {
			item = t.end(item) - 1
		}
	}
	for _, note := range notes[first:] {
		if spans.Start(note.at) >= end {
			break
		}
		if note.partner != nil && inner[note.parent] {
			kept = append(kept, note.at)
		}
	}
	return inTextOrder(kept)
}

func inTextOrder(all []lexer.Span) []lexer.Span {
	slices.SortFunc(all, func(a, b lexer.Span) int { return cmp.Compare(spans.Start(a), spans.Start(b)) })
	return all
}

// reportNotes leaves out a comment in a datum that is itself reported.
func (r *reporter) reportNotes() {
	for _, n := range r.oldNotes {
		if n.partner == nil && r.old.nodes[n.parent].fate == entered {
			offset := 0
			if i := sort.Search(len(r.landmarks), func(i int) bool { return r.landmarks[i].old > spans.Start(n.at) }); i > 0 {
				offset = r.landmarks[i-1].new
			}
			r.addComment(Change{Kind: Delete, Path: r.oldPath(n.owner), Old: n.at, Comment: true}, offset)
		}
	}
	for _, n := range r.newNotes {
		c := Change{Kind: n.kind, New: n.at, Comment: true}
		if n.partner != nil {
			c.Old = n.partner.at
		} else if r.new.nodes[n.parent].fate == entered {
			c.Kind = Insert
		}
		if c.Kind != "" {
			c.Path = r.new.text(n.owner)
			r.addComment(c, spans.Start(n.at))
		}
	}
}

// addComment makes one change of comments on lines that follow one another.
func (r *reporter) addComment(c Change, offset int) {
	if n := len(r.changes); n > 0 {
		last := &r.changes[n-1]
		if last.Comment && last.Kind == c.Kind && last.Path == c.Path && r.old.adjoin(last.Old, c.Old) && r.new.adjoin(last.New, c.New) {
			last.Old, last.New = spans.Through(last.Old, c.Old), spans.Through(last.New, c.New)
			return
		}
	}
	r.add(c, offset)
}

func (t *tree) adjoin(first, second lexer.Span) bool {
	end, start := spans.End(first), spans.Start(second)
	return first.IsZero() || (end <= start && start-end < 200 && strings.TrimSpace(t.in.Slice(end, start)) == "")
}
