package literal

import (
	"strings"
	"unicode"
	"unicode/utf16"
	"unicode/utf8"

	"github.com/sexprc/sexprc/internal/diag"
	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/internal/reader/source"
)

// IsOwnValue reports, quickly, that a string token is its value between quotes.
// It is false for some that are.
func IsOwnValue(text string) bool {
	for i := 1; i < len(text)-1; i++ {
		if c := text[i]; c == '\\' || c == '"' || c == '\r' || c >= utf8.RuneSelf {
			return false
		}
	}
	return len(text) >= 2 && text[0] == '"'
}

// String decodes a string token.
func String(d *dialect.Syntax, text string, mode dialect.Mode) (string, *Fault) {
	if IsOwnValue(text) {
		return text[1 : len(text)-1], nil
	}
	s := &d.Strings
	if mode&dialect.Strict != 0 && s.Strict != nil {
		s = s.Strict
	}
	spelled := text
	if s.Respell != nil {
		spelled = s.Respell(text)
	}
	switch {
	case len(spelled) < 2:
		return "", faultf(diag.UnclosedString, 0, len(text), "this is not a string")
	case strings.Contains(d.Strings.Raw, text[:1]):
		return text[1 : len(text)-1], nil
	case s.Doubled:
		return strings.ReplaceAll(text[1:len(text)-1], `""`, `"`), nil
	}
	value, fault := unescapeString(d, s, spelled)
	if fault != nil && spelled != text {
		fault.from, fault.to = 0, len(text)
	}
	return value, fault
}

func unescapeString(d *dialect.Syntax, s *dialect.Strings, text string) (string, *Fault) {
	value, opaque := make([]byte, 0, len(text)), false
	for i, end := 1, len(text)-1; i < end; {
		rest := text[i:end]
		if rest[0] != '\\' {
			if n := newline(s.Newlines, rest); n > 0 {
				value, i = append(value, '\n'), i+n
			} else {
				value, i = append(value, rest[0]), i+1
			}
			continue
		}
		e := unescape(s, rest)
		switch i += e.length; {
		case e.length == 0 && s.Unknown == dialect.Kept:
			value, i = append(value, '\\'), i+1
		case e.length == 0:
			return "", badEscape(d, s, text, i)
		case e.value == nothing:
		case e.value == unknowable || (e.isByte && s.RawBytes):
			opaque = true
		case e.isByte:
			value = append(value, byte(e.value))
		case utf8.ValidRune(e.value):
			value = utf8.AppendRune(value, e.value)
		case s.RawBytes || (s.Surrogates && utf16.IsSurrogate(e.value)):
			opaque = true
		default:
			return "", faultf(diag.BadEscape, i-e.length, i, "%s is not a character", source.Quote(rest[:e.length])).withHint(rangeHint)
		}
	}
	if opaque || !utf8.Valid(value) {
		return "", keep(text)
	}
	return string(value), nil
}

const rangeHint = "Unicode ends at 10FFFF, and has no characters from D800 to DFFF"

// newline returns the length of the line end that text starts with, or 0.
func newline(ends []string, text string) int {
	if text == "" || (text[0] > '\r' && text[0] < utf8.RuneSelf) {
		return 0
	}
	for _, end := range ends {
		if strings.HasPrefix(text, end) {
			return len(end)
		}
	}
	return 0
}

// An escape is what a backslash starts. Its length is 0 if that is nothing
// that the dialect knows.
type escape struct {
	value  rune
	length int
	isByte bool
}

// The values of escapes that are no characters.
const (
	nothing rune = -1 - iota
	unknowable
)

// unescape decodes the escape that text starts with.
func unescape(s *dialect.Strings, text string) escape {
	if len(text) < 2 {
		return escape{}
	}
	if i := strings.IndexByte(s.Letters, text[1]); i >= 0 {
		return escape{value: rune(s.Values[i]), length: 2}
	}
	if code, r, n := readCode(s.Codes, text[1:]); n > 0 {
		e := escape{r, 1 + n, code.Byte && r >= utf8.RuneSelf && r <= 0xFF}
		if rest, more := strings.CutPrefix(text[e.length:], `\`); more && s.Surrogates && utf16.IsSurrogate(r) {
			if _, low, n := readCode(s.Codes, rest); utf16.DecodeRune(r, low) != unicode.ReplacementChar {
				e.value, e.length = utf16.DecodeRune(r, low), e.length+1+n
			}
		}
		return e
	}
	if n := continuation(s, text[1:]); n > 0 {
		return escape{value: nothing, length: 1 + n}
	}
	switch r, size := utf8.DecodeRuneInString(text[1:]); {
	case strings.ContainsRune(s.Ignored, r):
		return escape{value: nothing, length: 1 + size}
	case strings.ContainsRune(s.Opaque, r):
		return escape{value: unknowable, length: 1 + size}
	case s.Unknown == dialect.Dropped && !opensCode(s.Codes, r):
		return escape{value: r, length: 1 + size}
	}
	return escape{}
}

func opensCode(codes []dialect.Code, r rune) bool {
	for _, code := range codes {
		if strings.HasPrefix(code.Open, string(r)) {
			return true
		}
	}
	return false
}

// continuation returns how much of text a backslash before it takes away.
func continuation(s *dialect.Strings, text string) int {
	blank := func(r rune) bool { return r == ' ' || r == '\t' }
	rest := text
	if s.Continuation == dialect.AndPadding {
		blank = func(r rune) bool { return r == '\t' || unicode.Is(unicode.Zs, r) }
		rest = strings.TrimLeftFunc(rest, blank)
	}
	n := max(newline(s.Newlines, rest), newline([]string{"\r\n", "\n"}, rest))
	if n == 0 || s.Continuation == dialect.NoContinuation {
		return 0
	}
	if rest = rest[n:]; s.Continuation >= dialect.AndIndent {
		rest = strings.TrimLeftFunc(rest, blank)
	}
	return len(text) - len(rest)
}

func badEscape(d *dialect.Syntax, s *dialect.Strings, text string, at int) *Fault {
	r, size := utf8.DecodeRuneInString(text[at+1:])
	end := at + 1 + size
	f := faultf(diag.BadEscape, at, end, "unknown escape %s in a string", source.Quote(text[at:end]))
	for i := range s.Codes {
		if opensCode(s.Codes[i:i+1], r) {
			f.message = "malformed escape " + source.Quote(text[at:end]) + " in a string"
			return f.withHint("write the character's number as in " + example(`\`, s.Codes[i:]))
		}
	}
	if d.Kin != nil && unescape(&d.Kin.Strings, text[at:]).length > 0 {
		f.hint = diag.TryDialect(d.Kin)
		return f
	}
	return f.withHint(`write \\ for a backslash`)
}

// AppendString appends the spelling of a string, which must be valid UTF-8.
func AppendString(dst []byte, d *dialect.Syntax, value string) []byte {
	s := &d.Strings
	dst = append(dst, '"')
	if strings.Contains(s.Raw, `"`) {
		return append(append(dst, value...), '"')
	}
	if s.Doubled {
		return append(append(dst, strings.ReplaceAll(value, `"`, `""`)...), '"')
	}
	for _, r := range value {
		if r >= ' ' && r <= '~' && r != '"' && r != '\\' {
			dst = append(dst, byte(r))
		} else {
			dst = appendEscaped(dst, s, r)
		}
	}
	return append(dst, '"')
}

func appendEscaped(dst []byte, s *dialect.Strings, r rune) []byte {
	if i := strings.IndexRune(s.Values, r); i >= 0 && !strings.ContainsRune(s.Unportable, r) {
		return append(dst, '\\', s.Letters[i])
	}
	if !unicode.IsPrint(r) {
		if coded, ok := appendCode(dst, `\`, s.Codes, r); ok {
			return coded
		}
	}
	return utf8.AppendRune(dst, r)
}
