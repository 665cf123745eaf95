package literal

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/sexprc/sexprc/internal/reader/source"
	"github.com/sexprc/sexprc/lexer"
)

type charName struct {
	name  string
	value rune
}

// charNames lists the names of the extended dialect, then those that Scheme
// adds. A character prints under its first name.
var charNames = []charName{
	{"nul", 0}, {"newline", '\n'}, {"return", '\r'}, {"tab", '\t'}, {"page", '\f'}, {"space", ' '},

	{"alarm", '\a'}, {"backspace", '\b'}, {"vtab", '\v'}, {"esc", 0x1B}, {"delete", 0x7F},
	{"null", 0}, {"linefeed", '\n'}, {"escape", 0x1B},
	{"bel", '\a'}, {"vt", '\v'}, {"rubout", 0x7F}, {"nel", 0x85}, {"ls", 0x2028},
}

func namesOf(d lexer.Dialect) []charName {
	if d == lexer.Extended {
		const inExtended = 6
		return charNames[:inExtended]
	}
	return charNames
}

// Char decodes a character token. fold says that #!fold-case is in force.
func Char(d lexer.Dialect, text string, fold bool) (rune, *Fault) {
	name := strings.TrimPrefix(text, `#\`)
	if r, size := utf8.DecodeRuneInString(name); size > 0 && size == len(name) {
		return r, nil
	}
	if fold || d == lexer.Extended {
		name = strings.ToLower(name)
	}
	for _, known := range namesOf(d) {
		if known.name == name {
			return known.value, nil
		}
	}
	if d == lexer.Scheme && name != "" {
		if r, ok := octal(name); ok {
			return r, nil
		}
		if r, ok := codePoint(name[1:]); ok && name[0]|0x20 == 'x' {
			return r, nil
		}
	}
	return 0, UnknownChar(d, text)
}

// UnknownChar returns the fault of text that starts like a character.
func UnknownChar(d lexer.Dialect, text string) *Fault {
	if text == `#\` {
		return faultf(0, len(text), "%s needs a character after it", source.Quote(text)).withHint(`a space is #\space`)
	}
	var names []string
	for i, known := range namesOf(d) {
		if slices.IndexFunc(charNames, func(c charName) bool { return c.value == known.value }) == i && known.value < utf8.RuneSelf {
			names = append(names, known.name)
		}
	}
	return faultf(0, len(text), "unknown character %s", source.Quote(text)).withHint("the names are " + strings.Join(names, ", "))
}

// AppendChar appends the spelling of a character, if the dialect has one.
func AppendChar(dst []byte, d lexer.Dialect, r rune) ([]byte, bool) {
	dst = append(dst, `#\`...)
	if d == lexer.Plain || !utf8.ValidRune(r) {
		return dst, false
	}
	for _, known := range namesOf(d) {
		if known.value == r && r < utf8.RuneSelf {
			return append(dst, known.name...), true
		}
	}
	if d == lexer.Scheme && !unicode.IsPrint(r) {
		return strconv.AppendInt(append(dst, 'x'), int64(r), 16), true
	}
	return utf8.AppendRune(dst, r), r > ' '
}

func isPrint(text string) bool {
	return !strings.ContainsFunc(text, func(r rune) bool { return !unicode.IsPrint(r) })
}
