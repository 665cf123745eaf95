package lint

import (
	"slices"
	"strings"

	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/astutil"
	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/forms"
	"github.com/sexprc/sexprc/internal/lint/shape"
	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/lexer"
	"github.com/sexprc/sexprc/lower"
)

// AsWritten returns the options to [Run] with, for a text whose dialect was a guess.
// The first core definition tells its language: a defun is not held to Scheme's rules.
func AsWritten(src string, opts []grammar.Option, rivals []lexer.Dialect) []grammar.Option {
	if len(rivals) == 0 {
		return opts
	}
	own := config.New(opts...).Dialect
	for x := range (&Text{src: src, options: opts}).Data() {
		defines := func(d *dialect.Syntax) bool {
			_, ok := forms.DefinitionOf(d, x)
			return ok && shape.TableOf(d.Lint.Shapes).Has(astutil.Head(x))
		}
		if defines(own) {
			break
		}
		if i := slices.IndexFunc(rivals, func(d lexer.Dialect) bool { return defines(dialect.Of(d)) }); i >= 0 {
			if other := append(slices.Clip(opts), grammar.WithDialect(rivals[i])); reads(src, other) {
				return other
			}
			break
		}
	}
	return opts
}

func reads(src string, opts []grammar.Option) bool {
	for _, err := range lower.Stream(strings.NewReader(src), opts...) {
		if err != nil {
			return false
		}
	}
	return true
}
