package format

import (
	"math"

	"golang.org/x/text/encoding/unicode"

	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/layout"
)

const (
	// DefaultWidth is 80. Without [WithWidth], it applies to text that has each
	// top-level datum on one line, and any other text is broken only beyond 240 columns.
	DefaultWidth = layout.DefaultWidth
	// Unlimited is the width at which no line is ever broken.
	Unlimited = layout.Unlimited
)

// WithWidth has lines broken that would be longer than so many columns. Zero
// gives the default: see [DefaultWidth]. Other packages ignore it.
func WithWidth(columns int) grammar.Option {
	return func(c *config.Config) { c.Width = columns }
}

// WithIndent says that a list with this head has so many operands and then a
// body, as (when test body...) has one. Other packages ignore it.
func WithIndent(head string, operands int) grammar.Option {
	return func(c *config.Config) {
		if c.Indents == nil {
			c.Indents = map[string]int{}
		}
		c.Indents[head] = operands
	}
}

// asBuilt is for text that no file held, and that no limit on input concerns.
func asBuilt(c *config.Config) {
	c.Encoding, c.MaxDepth, c.MaxDatumSize, c.MaxDigits = unicode.UTF8, config.HighestDepth, config.HighestDatumSize, math.MaxInt32
}
