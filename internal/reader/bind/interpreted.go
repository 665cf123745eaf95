package bind

import (
	"reflect"

	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/reader/descent"
	"github.com/sexprc/sexprc/internal/reader/tags"
)

// Interpreted is a grammar whose parts can be run one by one, as a printer needs.
type Interpreted struct {
	*tags.Grammar
	// Program numbers the productions and the terminals as Grammar does.
	Program *descent.Program
}

// Interpret reads the tags of root, and takes no notice of generated code.
func Interpret(root reflect.Type, c *config.Config) (*Interpreted, error) {
	g, o, err := read(root, c)
	if err != nil {
		return nil, err
	}
	program, err := o.link(g, interpreter{Grammar: g}.code())
	return &Interpreted{g, program}, err
}

// Matcher returns the code for a part of a tag.
func (g *Interpreted) Matcher(e *tags.Expr) func(*descent.Parser) descent.Result {
	return interpreter{Grammar: g.Grammar}.matcher(e)
}
