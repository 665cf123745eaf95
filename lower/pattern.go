package lower

import (
	"github.com/sexprc/sexprc/ast/match"
	"github.com/sexprc/sexprc/internal/reader/pattern"
)

// Pattern reads and compiles a pattern; package match has the syntax.
//
// Give it the dialect of the data that it is to match. A literal in it then
// means what it would there: in the default dialect, DEFINE matches define.
// Variables, regexps, "..." and (p . q) are written alike in every dialect, and
// keep their case. In Emacs Lisp ?a is a variable, and (... ?a) the character.
func Pattern(text string, opts ...Option) (*match.Pattern, error) {
	datum, err := pattern.Read(text, opts, ReadSexpr)
	if err != nil {
		return nil, err
	}
	return match.Compile(datum)
}

// MustPattern is like [Pattern] but panics on an error. It suits global variables.
func MustPattern(text string, opts ...Option) *match.Pattern {
	p, err := Pattern(text, opts...)
	if err != nil {
		panic(err)
	}
	return p
}
