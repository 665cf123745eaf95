package strict

import (
	"strings"
	"unicode/utf8"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/diag"
	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/internal/reader/literal"
	"github.com/sexprc/sexprc/internal/reader/source"
)

// string takes a string as it is spelled. One that was built has no spelling yet.
func (c *checker) string(x ast.Sexpr, text string) {
	if c.rules.Has(dialect.OneLineStrings) {
		if end := strings.IndexByte(text, '\n'); end >= 0 {
			refusal := diag.LineEndInString.At(part(x, text, 0, 1), "this string runs past the end of its line")
			refusal = noting(refusal, part(x, text, len(text)-1, len(text)), "it ends here")
			c.refuse(diag.Say(`two quotes may be lost; a line end is written \n`).On(refusal))
		}
	}
	if c.variables(x, text); !strings.Contains(text, `\`) {
		return
	}
	_, kept := x.(*ast.Verbatim)
	switch {
	case c.rules.Has(dialect.KnownEscapes):
		known := *c.dialect
		known.Strings.Unknown = dialect.Refused
		known.Strings.Opaque = strings.ReplaceAll(known.Strings.Opaque, " ", "")
		if _, fault := literal.String(&known, text, 0); fault != nil && fault.Kept == "" {
			c.refuse(fault.At(x.Span()))
		}
	case c.rules.Has(dialect.ModifierKeys) && kept:
		c.modifiedString(x, text)
	case c.rules.Has(dialect.PrefixedStrings) && kept:
		c.decode(x, text, 0, c.dialect)
	}
}

// prefixedString takes such as #"…" and #px"…", whose string starts at an index.
func (c *checker) prefixedString(x *ast.Verbatim, quote int) {
	if x.Text[quote-1] != '#' {
		c.decode(x, x.Text, quote, c.dialect)
		return
	}
	bytes := *c.dialect
	bytes.Strings.Codes = nil
	for _, code := range c.dialect.Strings.Codes {
		if !strings.EqualFold(code.Open, "u") {
			bytes.Strings.Codes = append(bytes.Strings.Codes, code)
		}
	}
	c.decode(x, x.Text, quote, &bytes)
	if i := strings.IndexFunc(x.Text, func(r rune) bool { return r > 0xFF }); i >= 0 {
		r, size := utf8.DecodeRuneInString(x.Text[i:])
		c.refuse(diag.BadCharacter.At(part(x, x.Text, i, i+size), "%s is no byte, so a byte string cannot hold it", source.Describe(r)))
	}
}

// decode refuses the first escape in text[quote:] that stands for no character in d.
func (c *checker) decode(x ast.Sexpr, text string, quote int, d *dialect.Syntax) {
	span := part(x, text, quote, len(text))
	switch _, fault := literal.String(d, text[quote:], 0); {
	case fault == nil:
	case fault.Kept == "":
		c.refuse(fault.At(span))
	default:
		c.refuse(diag.BadEscape.At(span, "this string has one half of a surrogate pair"))
	}
}
