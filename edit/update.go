package edit

import (
	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/editing/record"
	"github.com/sexprc/sexprc/internal/reader/spans"
)

// Update edits a record so that codec.Decode reads it as v, or [Document.Root]
// so that codec.Unmarshal does. It touches only the places where v differs from
// what x decodes to, and writes new values in the style of the old. Elements of
// a slice that move keep their text and their comments, as in [Document.Rewrite].
//
// x must decode without a mistake, so give the structs an `unknown` field.
func (d *Document) Update(x ast.Sexpr, v any) error {
	n, err := d.locate(x)
	if err != nil {
		return err
	}
	if n.updated {
		return overlap(n, n)
	}
	if err := n.checkPresent(); err != nil {
		return err
	}
	changes, err := record.Compare(record.Subject{X: x, File: n.isRoot}, v)
	if err != nil {
		return err
	}
	places, texts, err := d.prepare(changes)
	if err != nil {
		return err
	}
	d.findMoves(changes, places, texts)
	commit(changes, places, texts)
	n.updated = len(changes) > 0
	return nil
}

// findMoves has the data that leave one place for another written from their
// nodes, with their comments and the edits inside them.
func (d *Document) findMoves(changes []record.Change, places []*node, texts []text) {
	leaves := map[ast.Sexpr]*node{}
	for i, c := range changes {
		if c.Op == record.Replace || c.Op == record.Delete {
			leaves[c.At] = places[i]
		}
	}
	for i, c := range changes {
		for k, x := range c.Items {
			if n := leaves[x]; n != nil && spans.Mode(x.Span()) == spans.Mode(c.At.Span()) {
				n.above, n.beside = d.comments().Around(n.start, n.end)
				d.moved, d.reformat = append(d.moved, n), true
				texts[i].pieces[2*k] = piece{kind: moved, node: n} // a blank parts each item from the next
			}
		}
	}
}
