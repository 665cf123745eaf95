package lang

import (
	"path/filepath"
	"slices"
	"strings"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/astutil"
	"github.com/sexprc/sexprc/lexer"
)

// OfFile returns the language that the suffix .l1, .l2 or .l3 names, or "".
func OfFile(name string) Language {
	return levelNamed(strings.TrimPrefix(filepath.Ext(name), "."))
}

// OfHeader returns the language that a datum such as (L2 ...) names, or "".
func OfHeader(x ast.Sexpr) Language { return levelNamed(astutil.Head(x)) }

// OfText returns the language in the header that src starts with, or "". It
// looks no further, so the rest of src may be broken.
func OfText(src string, opts ...grammar.Option) Language {
	opened := false
	for token, err := range grammar.Tokens(strings.NewReader(src), append(slices.Clip(opts), grammar.WithDialect(lexer.Scheme))...) {
		switch {
		case err != nil:
			return ""
		case token.Kind == "LineComment" || token.Kind == "BlockComment":
		case token.Kind == "LParen" && !opened:
			opened = true
		case opened:
			return levelNamed(token.Text)
		default:
			return ""
		}
	}
	return ""
}

func levelNamed(name string) Language {
	l := Language(strings.ToLower(name))
	if _, ok := l.Level(); ok {
		return l
	}
	return ""
}
