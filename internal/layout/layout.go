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
	"slices"
	"strings"

	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/reader/source"
)

const (
	// DefaultWidth is the width of text with one datum a line, and laidOutWidth
	// that of any other, unless one is named.
	DefaultWidth = 80
	laidOutWidth = 240
	// Unlimited is the width at which no line is ever broken.
	Unlimited = 1 << 30
)

// Text lays out UTF-8 text that reads without a mistake. The result ends its
// last line.
func Text(text string, c *config.Config) (string, error) {
	if err := Validate(c); err != nil {
		return "", err
	}
	out, err := once(text, c)
	if !styleOf(c.Dialect).follows || len(text) > lookahead {
		return out, err
	}
	// In a short text, to mend a few lines may change which step is the usual one.
	for round := 0; round < 4 && err == nil && out != text && strings.ContainsAny(strings.TrimSpace(text), "\r\n"); round++ {
		text = out
		out, err = once(text, c)
	}
	return out, err
}

func once(text string, c *config.Config) (string, error) {
	var out strings.Builder
	o := newOutliner(c, 0, newPrinter(c, &out).print)
	out.Grow(len(text) + len(text)/8)
	o.tokens = slices.Grow(o.tokens, min(len(text), lookahead)/4)
	o.pending.WriteString(text)
	if err := o.finish(); err != nil {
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
type Writer struct {
	outliner *outliner
	w        io.Writer
}

// NewWriter returns a Writer to w for a text whose first token is at or after
// an offset.
func NewWriter(w io.Writer, c *config.Config, start int) Writer {
	return Writer{newOutliner(c, start, newPrinter(c, w).print), w}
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
func (w Writer) Finish() error {
	o := w.outliner
	if o.habits != nil || o.pending.Len() > lookahead {
		return o.finish()
	}
	out, err := Text(o.pending.String()[o.origin-o.base:], o.config)
	if err == nil {
		_, err = io.WriteString(w.w, out)
	}
	return err
}
