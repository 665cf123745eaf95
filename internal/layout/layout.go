// Package layout is the engine behind package format. It works on tokens alone,
// and trusts its caller that the text reads.
//
// An outliner cuts the text into paragraphs, a planner chooses the margins of
// each list, and a printer breaks the lines that are too long.
package layout

import (
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/reader/source"
)

// DefaultWidth is the width that applies where none is named.
const DefaultWidth = 80

// Text lays out UTF-8 text that reads without a mistake. The result ends its
// last line.
func Text(text string, c *config.Config) (string, error) {
	if err := Validate(c); err != nil {
		return "", err
	}
	var out strings.Builder
	w := NewWriter(&out, c, 0)
	w.outliner.pending.WriteString(text)
	if err := w.Finish(); err != nil {
		return "", err
	}
	return out.String(), nil
}

// Validate reports a setting that is out of range.
func Validate(c *config.Config) error {
	if c.Width < 0 {
		return errors.New("the width cannot be negative")
	}
	for head, operands := range c.Indents {
		if operands < 0 {
			return fmt.Errorf("%s cannot have a negative number of operands", source.Quote(head))
		}
	}
	return c.Validate()
}

// A Writer is written the text that a reader reads, and lays out as much of it
// as the reader has found no mistake in.
type Writer struct{ outliner *outliner }

// NewWriter returns a Writer to w for a text whose first token is at or after
// an offset.
func NewWriter(w io.Writer, c *config.Config, start int) Writer {
	return Writer{newOutliner(c, start, newPrinter(c, w).print)}
}

// Write takes more of the text, and never fails.
func (w Writer) Write(text []byte) (int, error) {
	w.outliner.gather(text)
	return len(text), nil
}

// Advance is told that a top-level datum ends at an offset, after about so many
// tokens in all, comments aside.
func (w Writer) Advance(offset, tokens int) error { return w.outliner.advance(offset, tokens) }

// Abandon is told of a mistake. Only Write may be called afterwards.
func (w Writer) Abandon() { w.outliner.pending = nil }

// Finish is told that the text has ended.
func (w Writer) Finish() error { return w.outliner.finish() }
