package choose

import (
	"slices"
	"strings"

	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/lexer"
)

// WithMarks returns a dialect that has a project's own reader macros too.
func WithMarks(base lexer.Dialect, marks []string) (lexer.Dialect, error) {
	if len(marks) == 0 {
		return base, nil
	}
	return lexer.Define(lexer.Definition{Name: base.String() + " with " + strings.Join(marks, " "), Base: base, Marks: marks})
}

// marked leaves a dialect that cannot have the marks as it is. A rule that fits
// files of several dialects does not speak of that one.
func marked(base lexer.Dialect, marks []string) lexer.Dialect {
	if d, err := WithMarks(base, marks); err == nil {
		return d
	}
	return base
}

func allMarked(bases []*dialect.Syntax, marks []string) []*dialect.Syntax {
	all := slices.Clone(bases)
	for i, base := range bases {
		all[i] = dialect.Of(marked(numberOf(base), marks))
	}
	return all
}

// unmarked returns the dialect as --dialect names it.
func unmarked(d *dialect.Syntax) *dialect.Syntax {
	if d.Derived != nil {
		return d.Derived.Base
	}
	return d
}
