package strict

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/diag"
	"github.com/sexprc/sexprc/internal/reader/source"
)

// The bits that Emacs adds to a character for its modifier keys.
const (
	alt = 1 << (22 + iota)
	super
	hyper
	shift
	control
	meta

	modifiers = alt | super | hyper | shift | control | meta
)

// modifiedString refuses the first escape of a string that Emacs does.
func (c *checker) modifiedString(x ast.Sexpr, text string) {
	for i, end := 1, len(text)-1; i < end; {
		if text[i] != '\\' {
			i++
			continue
		}
		if strings.HasPrefix(text[i:], `\s`) { // a space, and no super key
			i += 2
			continue
		}
		key, length, fault := readKey(text[i:end])
		if fault == "" && !fitsInString(key) {
			fault = "is a key that a string cannot hold"
		}
		if fault != "" {
			refusal := diag.BadEscape.At(part(x, text, i, i+length), "%s %s", source.Quote(text[i:i+length]), fault)
			c.refuse(diag.Say(`write \\ for a backslash`).On(refusal))
			return
		}
		i += length
	}
}

func (c *checker) modifiedChar(x *ast.Verbatim) {
	if _, _, fault := readKey(x.Text[len(c.dialect.Chars.Prefix):]); fault != "" {
		c.refuse(diag.BadCharLiteral.At(x.At, "%s %s", source.Quote(x.Text), fault))
	}
}

// fitsInString reports whether a byte or a character can stand for the key.
func fitsInString(key rune) bool {
	char, held := key&^modifiers, key&modifiers
	if char >= utf8.RuneSelf {
		return held == 0
	}
	if unicode.IsLetter(char) {
		held &^= shift
	}
	return held&^meta == 0 || key == control|' '
}

// readKey reads the character that text starts with, after any modifiers. A
// fault says what is wrong with so much of text.
func readKey(text string) (key rune, length int, fault string) {
	controls := 0
	for {
		rest := text[length:]
		if strings.HasPrefix(rest, `\^`) {
			controls, length = controls+1, length+2
			continue
		}
		bit := -1
		if len(rest) > 1 && rest[0] == '\\' {
			bit = strings.IndexByte("AsHSCM", rest[1])
		}
		dashed := bit >= 0 && strings.HasPrefix(rest[2:], "-")
		if bit < 0 || (rest[1] == 's' && !dashed) {
			break
		}
		if !dashed {
			return 0, length + 2, "starts a modifier key, so it needs a `-` after it"
		}
		if length += 3; alt<<bit == control {
			controls++
		} else {
			key |= alt << bit
		}
	}
	char, size, fault := readChar(text[length:])
	for key |= char; controls > 0; controls-- {
		key = withControl(key)
	}
	return key, length + size, fault
}

func withControl(key rune) rune {
	switch char := key &^ modifiers; {
	case char == '?':
		return key | 0x7F
	case char > 0xFF:
	case 'a' <= char&0x7F && char&0x7F <= 'z', '@' <= char&0x7F && char&0x7F <= '_':
		return key &^ 0x60
	}
	return key | control
}

// readChar reads a character or an escape that is no modifier.
func readChar(text string) (char rune, length int, fault string) {
	char, length = utf8.DecodeRuneInString(text)
	if length == 0 || text == `\` {
		return 0, length, "has no character to modify"
	}
	if char != '\\' {
		return char, length, ""
	}
	switch char, length = utf8.DecodeRuneInString(text[1:]); {
	case char == 'N':
		return readNamed(text)
	case char == 'x':
		return readCode(text, 2, len(text), 16, meta<<1-1)
	case char == 'u':
		return readCode(text, 2, 4, 16, unicode.MaxRune)
	case char == 'U':
		return readCode(text, 2, 8, 16, unicode.MaxRune)
	case '0' <= char && char <= '7':
		return readCode(text, 1, 3, 8, unicode.MaxRune)
	}
	if i := strings.IndexRune("abtnvfresd", char); i >= 0 {
		char = rune("\a\b\t\n\v\f\r\x1b \x7f"[i])
	}
	return char, 1 + length, ""
}

// readCode reads at most so many digits from an index on.
func readCode(text string, from, most, radix int, highest uint64) (char rune, length int, fault string) {
	valid := digits + "abcdefABCDEF"
	if radix == 8 {
		valid = digits[:8]
	}
	text = text[:min(from+most, len(text))]
	length = len(text) - len(strings.TrimLeft(text[from:], valid))
	code, _ := strconv.ParseUint(text[from:length], radix, 31)
	if code > highest {
		return 0, length, "is beyond the last character"
	}
	return rune(code), length, ""
}

// readNamed reads \N{…}. Any name is taken for a letter that exists.
func readNamed(text string) (char rune, length int, fault string) {
	inside, opened := strings.CutPrefix(text, `\N{`)
	name, _, closed := strings.Cut(inside, "}")
	if !opened || !closed || name == "" {
		return 0, 2, "needs the name of a character after it, between braces"
	}
	length = len(`\N{}`) + len(name)
	if hex, ok := strings.CutPrefix(name, "U+"); ok {
		code, err := strconv.ParseInt(hex, 16, 32)
		if err != nil || !utf8.ValidRune(rune(code)) {
			return 0, length, "is not a character"
		}
		return rune(code), length, ""
	}
	return 'a', length, ""
}
