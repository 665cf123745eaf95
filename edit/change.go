package edit

import (
	"errors"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/diag"
	"github.com/sexprc/sexprc/internal/editing/record"
	"github.com/sexprc/sexprc/internal/reader/source"
	"github.com/sexprc/sexprc/lexer"
)

// apply makes all of the changes, or none.
func (d *Document) apply(changes ...record.Change) error {
	nodes, texts, err := d.prepare(changes)
	if err == nil {
		commit(changes, nodes, texts)
	}
	return err
}

// prepare checks changes, and returns the place and the new text of each.
func (d *Document) prepare(changes []record.Change) ([]*node, []text, error) {
	nodes, texts := make([]*node, len(changes)), make([]text, len(changes))
	for i, c := range changes {
		n, err := d.locate(c.At)
		if err == nil {
			err = n.check(c.Op)
		}
		if err == nil {
			texts[i], err = d.spell(c.Items, n, holderOf(n, c.Op).isTable())
		}
		if nodes[i] = n; err != nil {
			return nil, nil, err
		}
	}
	return nodes, texts, nil
}

// holderOf returns the node that a change at n is among the items of, or nil.
func holderOf(n *node, op record.Op) *node {
	if op == record.Append {
		return n
	}
	return n.parent
}

func commit(changes []record.Change, nodes []*node, texts []text) {
	for i, c := range changes {
		if c.Op == record.Delete || len(c.Items) > 0 {
			nodes[i].change(c.Op, texts[i])
		}
	}
}

func (d *Document) locate(x ast.Sexpr) (*node, error) {
	if ast.Equal(x, nil) {
		return nil, ast.Expected("a datum of the document", nil)
	}
	if n := d.root.find(x); n != nil {
		return n, nil
	}
	return nil, diag.BadEdit.At(x.Span(), "%s is not a datum of this document", source.Quote(x.String()))
}

// check reports why a change cannot be made at n.
func (n *node) check(op record.Op) error {
	at := n.datum.Span()
	switch {
	case op == record.Append:
		if n.open(); !n.hasItems() || n.dotted || n.isPrefixed() {
			return ast.Expected("a proper list in brackets to append to", n.datum)
		}
		return n.checkPresent()
	case n.isRoot:
		return errors.New("the root of a document can only be appended to or updated")
	case n.isImplied():
		return diag.BadEdit.At(at, "this mark is a part of the datum after it; replace them together")
	case op != record.Replace && n.parent.isPrefixed():
		return diag.BadEdit.At(at, "this datum belongs to the mark before it, so it can only be replaced")
	case op != record.Replace && n.parent.dotted && n.index == len(n.parent.items)-1:
		return diag.BadEdit.At(at, "this datum is the tail of a list, so it can only be replaced")
	case op == record.InsertBefore || op == record.InsertAfter:
		return n.parent.checkPresent()
	case n.touched:
		return overlap(n, n.firstEdited())
	}
	return n.checkPresent()
}

// checkPresent reports that n, or what holds it, has been replaced or deleted.
func (n *node) checkPresent() error {
	for around := n; around != nil; around = around.parent {
		if around.gone {
			return overlap(n, around)
		}
	}
	return nil
}

// firstEdited returns the place of an edit in a node that is touched.
func (n *node) firstEdited() *node {
	for i := range n.items {
		if item := &n.items[i]; item.isEdited() {
			return item.firstEdited()
		}
	}
	return n
}

func (n *node) isEdited() bool {
	return n.touched || n.gone || n.becomes != nil || n.before != nil || n.after != nil
}

func overlap(n, other *node) error {
	d := diag.OverlappingEdit.At(n.datum.Span(), "this edit overlaps an earlier one")
	d.Notes = []lexer.Note{{Span: other.datum.Span(), Message: "the earlier edit is here"}}
	return d
}

// change records a change that has been checked.
func (n *node) change(op record.Op, t text) {
	switch {
	case op == record.Append:
		n.open()
		n.appended = append(n.appended, t)
		n.touch()
		return
	case op == record.Replace:
		n.gone, n.substitute = true, &t
	case op == record.Delete:
		n.gone = true
	case op == record.InsertAfter:
		n.after = append(n.after, t)
	case n.index > 0:
		// Comments above an item are its own, so the new one goes above them.
		n.parent.items[n.index-1].change(record.InsertAfter, t)
	default:
		n.before = append(n.before, t)
	}
	n.parent.touch()
}
