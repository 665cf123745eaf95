package diag

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/sexprc/sexprc/internal/reader/spans"
	"github.com/sexprc/sexprc/lexer"
)

// A Collector keeps the error limit: it takes diagnostics until it is full.
// It allocates nothing before the first, so a reader holds one by value.
type Collector struct {
	// Limit is that of grammar.WithMaxErrors.
	Limit int

	count int
	kept  lexer.Diagnostics
}

// Len returns how many diagnostics count towards the limit so far.
func (c *Collector) Len() int { return c.count }

// Full reports whether the limit is reached, so that no more need be looked for.
func (c *Collector) Full() bool { return c.count >= c.Limit }

// Add keeps as many of the diagnostics as there is room for.
func (c *Collector) Add(found ...*lexer.Diagnostic) {
	found = found[:min(len(found), max(c.Limit-c.count, 0))]
	c.kept, c.count = append(c.kept, found...), c.count+len(found)
}

// Take empties c and returns what it kept, for another collector to finish.
func (c *Collector) Take() lexer.Diagnostics {
	kept := c.kept
	c.kept, c.count = nil, 0
	return kept
}

// Finish empties c and returns what it kept, in source order. If c was full,
// the last says so.
func (c *Collector) Finish() lexer.Diagnostics {
	if Sort(c.kept); c.Full() && len(c.kept) > 0 {
		c.noteLimit(c.kept[len(c.kept)-1])
	}
	return c.Take()
}

// Pass counts a diagnostic that a stream hands on at once, and reports whether
// another may follow. If not, d says so.
func (c *Collector) Pass(d *lexer.Diagnostic) (more bool) {
	if c.count++; c.Full() {
		c.noteLimit(d)
	}
	return !c.Full()
}

func (c *Collector) noteLimit(d *lexer.Diagnostic) {
	note := lexer.Note{Message: fmt.Sprintf("reading stops here, at error %d; --max-errors raises the limit", c.Limit)}
	if !slices.Contains(d.Notes, note) { // an earlier phase may have stopped at it too
		d.Notes = append(d.Notes, note)
	}
}

// Sort puts diagnostics in source order. Those of one place keep their order.
func Sort(list lexer.Diagnostics) {
	slices.SortStableFunc(list, func(a, b *lexer.Diagnostic) int { return cmp.Compare(spans.Start(a.Span), spans.Start(b.Span)) })
}
