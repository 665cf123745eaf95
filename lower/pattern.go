package lower

import (
	"strings"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/ast/match"
	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/internal/reader/scan"
	"github.com/sexprc/sexprc/internal/reader/spans"
)

// Pattern reads and compiles a pattern; package match has the syntax.
//
// Give it the dialect of the data that it is to match. A literal in it then
// means what it would there: in the default dialect, DEFINE matches define.
// Variables keep their case and "..." can be written, in every dialect.
func Pattern(text string, opts ...Option) (*match.Pattern, error) {
	read := text
	if kin := config.New(opts...).Dialect.Kin; kin != nil {
		read = hideEllipses(kin, text)
	}
	pattern, err := ReadSexpr(read, opts...)
	if err != nil {
		return nil, err
	}
	ast.Walk(pattern, func(x ast.Sexpr) bool {
		if symbol, ok := x.(*ast.Symbol); ok {
			start, end := spans.Offsets(symbol.At)
			if written := text[min(start, len(text)):min(end, len(text))]; written == "..." ||
				(strings.HasPrefix(written, "?") && strings.EqualFold(written, symbol.Name)) {
				symbol.Name = written
			}
		}
		return true
	})
	return match.Compile(pattern)
}

// MustPattern is like [Pattern] but panics on an error. It suits global variables.
func MustPattern(text string, opts ...Option) *match.Pattern {
	p, err := Pattern(text, opts...)
	if err != nil {
		panic(err)
	}
	return p
}

// hideEllipses replaces each "...", which only the dialect's kin can read,
// with a symbol of the same length.
func hideEllipses(kin *dialect.Syntax, text string) string {
	hidden := []byte(text)
	for t := range scan.Over(kin, text).All() {
		if text[t.Start:t.End] == "..." {
			copy(hidden[t.Start:], "***")
		}
	}
	return string(hidden)
}
