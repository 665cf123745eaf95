package edit

import (
	"slices"

	"github.com/sexprc/sexprc/internal/forms"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/diag"
	"github.com/sexprc/sexprc/internal/editing/record"
	"github.com/sexprc/sexprc/internal/reader/source"
)

// A match may become no datum, or several. Not every place has room for that.

// checkCount reports why so many data cannot take the place of n.
func (n *node) checkCount(count int) error {
	if count == 1 {
		return nil
	}
	list := n.parent
	isTail := list.dotted && n.index == len(list.items)-1
	if isHead := list.dotted && n.index == len(list.items)-2; isHead && count == 0 {
		// Matches are met in order, so the others before the dot have been.
		isTail = !slices.ContainsFunc(list.items[:n.index], func(item node) bool { return !item.vanishes })
	}
	n.vanishes = count == 0
	return n.checkRoom(list, isTail, count)
}

// checkRoom reports why so many data cannot stand for n in a datum like list.
func (n *node) checkRoom(list *node, byDot bool, count int) error {
	var outer ast.Sexpr
	if list.parent != nil {
		outer = list.parent.datum
	}
	why := ""
	switch {
	case count == 1:
	case byDot:
		why = "the dot beside it needs one datum on each side"
	case list.isPrefixed():
		why = "the mark " + source.Quote(list.spelling()) + " takes it as one datum"
	case count%2 == 0 && !list.isRoot && forms.InPairs(n.config.Dialect, list.datum, outer):
		why = "the items around it come in twos, and would be out of step"
	}
	switch {
	case why == "":
		return nil
	case count == 0:
		return diag.BadEdit.At(n.datum.Span(), "this cannot be deleted: %s", why)
	}
	return diag.BadEdit.At(n.datum.Span(), "this cannot be replaced by %d data: %s", count, why)
}

// vanish deletes a node, but for the comments in it.
func (n *node) vanish() {
	n.change(record.Delete, text{})
	if orphans := new(replacement).orphans(n, nil); orphans != nil {
		n.substitute = &text{pieces: orphans}
	}
}

// countOf returns the number of data that a part stands for.
func (m *replacement) countOf(p *part) (count int) {
	if p.template == m.template {
		for i := range p.items {
			count += m.countOf(&p.items[i])
		}
		return count
	}
	if p.kept != nil && p.kept.outcome != nil {
		return p.kept.outcome.count
	}
	return 1
}

// settle finishes a part, once the matches in its bindings have been replaced.
func (m *replacement) settle(p part) (part, error) {
	items := p.items[:0]
	for i, item := range p.items {
		settled, err := m.settle(item)
		if err != nil {
			return p, err
		}
		settled.gap, settled.repeated = item.gap, item.repeated
		count := m.countOf(&settled)
		if count != 1 {
			list := settled.kept.parent // for the rest of a list
			if p.template != nil {
				list = p.template.node
			}
			if err := settled.kept.checkRoom(list, p.dotted && i == len(p.items)-1, count); err != nil {
				return p, err
			}
		}
		if count > 0 {
			items = append(items, settled)
		}
	}
	if p.items = items; len(items) == 1 && (p.dotted || p.template == m.template) {
		return items[0], nil
	}
	return m.recognize(p), nil
}
