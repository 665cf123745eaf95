package matching

import (
	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/reader/pattern"
)

// Read compiles the text of a pattern. It is given lower.ReadSexpr, which it
// cannot import.
func Read[O ~func(*config.Config)](text string, opts []O, read func(string, ...O) (ast.Sexpr, error)) (*Pattern, error) {
	datum, err := pattern.Read(text, opts, read)
	if err != nil {
		return nil, err
	}
	return Compile(datum)
}
