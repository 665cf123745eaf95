package format

import (
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/config"
)

// DefaultWidth is the width that applies without [WithWidth].
const DefaultWidth = 80

// WithWidth has lines broken that would be longer than so many columns. Zero
// stands for [DefaultWidth]. Other packages ignore it.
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
