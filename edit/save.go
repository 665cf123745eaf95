package edit

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"strings"

	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/lint/strict"
	"github.com/sexprc/sexprc/internal/reader/scan"
	"github.com/sexprc/sexprc/internal/reader/skim"
	"github.com/sexprc/sexprc/lower"
)

// rewriting is what saving must know of the edits that move data.
type rewriting struct {
	// moved holds the nodes that take comments along.
	moved []*node
	// reformat says that what was formatted is to be so after the edits.
	reformat bool
	// keepArities says that no #( ) is meant to take another number of arguments.
	keepArities bool
}

// Bytes returns the file with the edits made, once it has read the result without
// a mistake. It refuses an edit that adds what the dialect's own reader would not
// take, such as a duplicate key.
func (d *Document) Bytes() ([]byte, error) {
	if !d.root.touched {
		return []byte(d.src), nil
	}
	name := cmp.Or(d.config.Filename, "the file")
	if d.storage.Encoding != nil {
		if original, err := d.storage.Encode([]byte(d.text)); err != nil || string(original) != d.src {
			return nil, errors.New(name + " holds bytes that its encoding cannot write back as they were")
		}
	}
	w := newWriter(d.file, d.moved, d.opts)
	reformat := d.reformat && !d.config.Unformatted
	if reformat {
		w.origins = map[int]int{}
	}
	w.node(d.root)
	w.endLine()
	if !d.isPlainlySound(w) {
		if err := d.verify(w); err != nil {
			return nil, err
		}
	}
	if !w.keptTokens() {
		return nil, errors.New(name + " cannot be edited so: new text would run into a comment or a string, or become one")
	}
	if w.lostComment() {
		return nil, errors.New(name + " cannot be edited so: a comment would be lost")
	}
	if d.keepArities {
		if err := w.checkArities(); err != nil {
			return nil, err
		}
	}
	if reformat {
		w.out = []byte(w.reformatted())
	}
	out, err := d.storage.Encode(w.out)
	if err != nil {
		return nil, fmt.Errorf("the encoding of %s cannot hold the new text: %w", name, err)
	}
	return out, nil
}

// isPlainlySound vouches for most edits of data, without building the data again.
func (d *Document) isPlainlySound(w *writer) bool {
	if !strict.JudgesOnlyAtoms(d.config.Dialect) || !skim.Proves(bytes.NewReader(w.out), config.New(d.opts...)) {
		return false
	}
	var atoms strings.Builder
	for text := range w.novel {
		w.tokens(text, false, func(t scan.Token) {
			if scan.Atoms.Has(t.Kind) {
				atoms.WriteString(" " + text[t.Start:t.End])
			}
		})
	}
	data, err := lower.ReadSexprs("("+atoms.String()+")", d.opts...)
	return err == nil && d.refusals(data) == nil
}
