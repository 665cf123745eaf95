package literal

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/sexprc/sexprc/internal/diag"
	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/internal/reader/source"
)

// Char decodes a character token.
func Char(d *dialect.Syntax, text string, mode dialect.Mode) (rune, *Fault) {
	c := &d.Chars
	name := strings.TrimPrefix(text, c.Prefix)
	r, ok := soleRune(name)
	if !ok {
		r, ok = namedChar(c, name, c.AnyCase || mode&dialect.Folding != 0)
	}
	switch {
	case ok && hasChar(c, r):
		return r, nil
	case c.Open:
		return 0, keep(text)
	case ok:
		return 0, faultf(diag.BadCharLiteral, 0, len(text), "%s is not a character", source.Quote(text)).withHint(rangeHint)
	}
	return 0, UnknownChar(d, text)
}

func soleRune(text string) (rune, bool) {
	r, size := utf8.DecodeRuneInString(text)
	return r, size > 0 && size == len(text)
}

func namedChar(c *dialect.Chars, name string, anyCase bool) (rune, bool) {
	for _, known := range c.Names {
		if known.Name == name || (anyCase && strings.EqualFold(known.Name, name)) {
			return known.Value, true
		}
	}
	if _, r, n := readCode(c.Codes, name); n > 0 && n == len(name) {
		return r, true
	}
	if escaped, ok := strings.CutPrefix(name, `\`); ok && c.Escaped != "" {
		return soleRune(escaped)
	}
	return 0, false
}

func hasChar(c *dialect.Chars, r rune) bool {
	return utf8.ValidRune(r) && (c.Highest == 0 || r <= c.Highest)
}

// nameOf returns the name that r prints under, or "". Few readers know the
// names of characters beyond ASCII.
func nameOf(c *dialect.Chars, r rune) string {
	for _, known := range c.Names {
		if known.Value == r && r < utf8.RuneSelf {
			return known.Name
		}
	}
	return ""
}

// UnknownChar returns the fault of text that starts like a character.
func UnknownChar(d *dialect.Syntax, text string) *Fault {
	c := &d.Chars
	if text == c.Prefix {
		return faultf(diag.BadCharLiteral, 0, len(text), "%s needs a character after it", source.Quote(text)).withHint("a space is " + c.Prefix + nameOf(c, ' '))
	}
	const most = 12
	var names []string
	for _, known := range c.Names {
		if nameOf(c, known.Value) == known.Name && len(names) < most {
			names = append(names, known.Name)
		}
	}
	return faultf(diag.BadCharLiteral, 0, len(text), "unknown character %s", source.Quote(text)).withHint("the names are " + strings.Join(names, ", "))
}

// AppendChar appends the spelling of a character, if the dialect has one.
func AppendChar(dst []byte, d *dialect.Syntax, r rune) ([]byte, bool) {
	c := &d.Chars
	dst = append(dst, c.Prefix...)
	if c.Prefix == "" || !hasChar(c, r) {
		return dst, false
	}
	if name := nameOf(c, r); name != "" {
		return append(dst, name...), true
	}
	if !unicode.IsPrint(r) {
		if coded, ok := appendCode(dst, "", c.Codes, r); ok {
			return coded, true
		}
	}
	if strings.ContainsRune(c.Escaped, r) {
		dst = append(dst, '\\')
	}
	return utf8.AppendRune(dst, r), r > ' ' || c.Open
}
