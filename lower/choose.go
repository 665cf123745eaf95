package lower

import (
	"io"
	"strings"

	"github.com/sexprc/sexprc/internal/choose"
	"github.com/sexprc/sexprc/lexer"
)

// ChooseDialect returns the dialect that the sexprc command would read a file
// in if no flag or setting named one. That of an unknown name is [lexer.Extended].
//
// src is the file's contents. It matters only for a name that several dialects
// share, such as *.scm, and with "" the choice is by name alone. A file that
// says what it is, as with #lang, is taken at its word. Any other is in the
// first of those dialects that finds no mistake in it, or else the fewest.
func ChooseDialect(filename, src string, opts ...Option) lexer.Dialect {
	candidates := choose.ByName(filename)
	switch len(candidates) {
	case 0:
		return lexer.Extended
	case 1:
		return lexer.Dialect(candidates[0].Number())
	}
	trial := choose.Trial{Text: io.NewSectionReader(strings.NewReader(src), 0, int64(len(src))), Options: opts, Stream: Stream}
	return lexer.Dialect(trial.Among(candidates).Dialect.Number())
}
