package edit

import (
	"strings"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/editing/record"
	"github.com/sexprc/sexprc/internal/reader/source"
	"github.com/sexprc/sexprc/internal/reader/spans"
)

// Update edits a record so that codec.Decode reads it as v, or [Document.Root]
// so that codec.Unmarshal does. It touches only the places where v differs from
// what x decodes to, with the options that [Parse] was given.
//
// A new value is of the kind that it replaces, or of that of its siblings: a
// keyword, a symbol, #inst "…" or 1.50M. An element of a slice that moves keeps its
// text and its comments, as does a value whose key is renamed. A new record that
// resembles one of several lines takes that one's lines.
//
// x must decode without a mistake, so give the structs an `unknown` field, or use
// codec.WithIgnoreUnknown.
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
	if err := d.update(changes); err != nil {
		return err
	}
	n.updated = len(changes) > 0
	return nil
}

// update makes all of the changes, or none.
func (d *Document) update(changes []record.Change) error {
	places, texts, err := d.prepare(changes)
	if err != nil {
		return err
	}
	for i, c := range changes {
		if c.Copy != nil && spans.Mode(c.Copy.Of.Span()) == spans.Mode(c.At.Span()) && !holderOf(places[i], c.Op).isTable() {
			if err := d.writeCopy(c.Copy, &texts[i]); err != nil {
				return err
			}
		}
	}
	d.findMoves(changes, places, texts)
	commit(changes, places, texts)
	return nil
}

// writeCopy makes the last piece of a text a copy of old text, with its changes
// and without its comments.
func (d *Document) writeCopy(c *record.Copy, t *text) error {
	n := d.nodeOf(c.Of)
	own := &Document{opts: d.opts, file: d.file, root: &n}
	if err := own.update(c.Changes); err != nil {
		return err
	}
	w, last := newWriter(&file{config: d.config}, nil, d.opts), len(t.pieces)-1
	w.file = d.file // only now, so that it makes no room for the whole file
	for _, comment := range d.comments().Between(n.start, n.end) {
		w.moved[comment.Start] = true
	}
	for _, key := range t.pieces[:last] {
		w.put(strings.Repeat(" ", source.Width(key.text)))
	}
	start := len(w.out)
	w.moveNode(piece{kind: inside, node: &n})
	t.pieces[last] = piece{kind: templated, text: string(w.out[start:])}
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
