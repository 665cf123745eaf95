package diff

import (
	"cmp"
	"errors"
	"slices"

	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/choose"
	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/lexer"
)

// CompareFiles is [Compare] for texts whose dialect may be a guess. It reads both
// in one dialect if it can, and then rather in one that keeps case, so that the
// guess neither makes a change up nor hides one.
func CompareFiles(before, after string, old, next *choose.File) (*Result, error) {
	if err := cmp.Or(old.Refusal(), next.Refusal()); err != nil {
		return nil, err
	}
	olds := append([]lexer.Dialect{old.Dialect}, old.Rivals...)
	var keeping, folding []lexer.Dialect
	for _, d := range append([]lexer.Dialect{next.Dialect}, next.Rivals...) {
		if !slices.Contains(olds, d) || len(old.Rivals)+len(next.Rivals) == 0 {
			continue
		}
		if dialect.Of(d).Symbols.Lower {
			folding = append(folding, d)
		} else {
			keeping = append(keeping, d)
		}
	}
	for _, d := range append(keeping, folding...) {
		in := grammar.WithDialect(d)
		result, err := Compare(Text{before, old.With(in).Options}, Text{after, next.With(in).Options})
		if !errors.As(err, new(lexer.Diagnostics)) {
			return result, err
		}
	}
	return Compare(Text{before, old.Options}, Text{after, next.Options})
}
