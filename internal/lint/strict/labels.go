package strict

import (
	"strings"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/diag"
	"github.com/sexprc/sexprc/internal/reader/dialect"
)

// labels holds what a datum has said so far of its labels.
type labels struct {
	// unconditional has each label's number, and says whether every implementation reads it.
	unconditional map[string]bool
	// early holds the references that came before any label of theirs.
	early []*ast.TagRef
}

// numberOf makes #01= and #1= one label.
func numberOf(name string) string { return strings.TrimLeft(name, "0") }

func (c *checker) label(x *ast.TaggedSexpr, at place) {
	number := numberOf(x.Name)
	if c.labels.unconditional[number] && c.rules.Has(dialect.UniqueLabels) {
		c.refuse(diag.BadTag.At(x.At, "the label #%s= is defined twice in this datum", x.Name))
	}
	if ref, ok := x.Value.(*ast.TagRef); ok && numberOf(ref.Name) == number && c.rules.Has(dialect.UniqueLabels) {
		c.refuse(diag.BadTag.At(x.At, "the label #%s= stands for nothing but itself", x.Name))
	}
	if c.labels.unconditional == nil {
		c.labels.unconditional = map[string]bool{}
	}
	c.labels.unconditional[number] = c.labels.unconditional[number] || !at.conditional
}

func (c *checker) reference(x *ast.TagRef) {
	if _, known := c.labels.unconditional[numberOf(x.Name)]; !known {
		c.labels.early = append(c.labels.early, x)
	}
}

// unresolved judges the early references, at the end of the datum.
func (c *checker) unresolved() {
	for _, x := range c.labels.early {
		if _, later := c.labels.unconditional[numberOf(x.Name)]; later && c.rules.Has(dialect.EarlierLabels) {
			c.refuse(diag.BadTag.At(x.At, "#%s# comes before its label", x.Name))
		} else if !later && c.rules.Has(dialect.KnownLabels|dialect.EarlierLabels) {
			c.refuse(diag.BadTag.At(x.At, "#%s# has no label #%[1]s= in its top-level datum", x.Name))
		}
	}
}
