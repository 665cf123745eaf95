package edit

import (
	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/editing/record"
)

// Update edits a record so that codec.Decode reads it as v, or [Document.Root]
// so that codec.Unmarshal does. It touches only the places where v differs from
// what x decodes to, and writes new values in the style of the old. Elements of
// a slice that only move keep their text.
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
	if err == nil {
		err = d.apply(changes...)
	}
	n.updated = err == nil && len(changes) > 0
	return err
}
