package lower

import (
	"slices"

	"github.com/sexprc/sexprc/internal/choose"
	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/lexer"
)

// ChooseDialect returns the dialect that the sexprc command would read a file
// in if no flag or setting named one. That of an unknown name is [lexer.Extended].
//
// src is the file's contents. It matters only for a name that several dialects
// share, such as *.scm, and for a program in *.l1 to *.l3. With "" the choice is
// by name alone. A file that says what it is, as with #lang, is taken at its
// word. Any other is in the first of those dialects that finds no mistake in it,
// or else the fewest. A program is in [lexer.Scheme], unless it needs case folded.
func ChooseDialect(filename, src string, opts ...Option) lexer.Dialect {
	byName := func(c *config.Config) {
		c.Filename, c.Dialect, c.DialectNamed = filename, config.New[Option]().Dialect, false
	}
	return choose.Request{Options: append(slices.Clip(opts), byName)}.ResolveString(src).Dialect
}
