package literal

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/sexprc/sexprc/internal/reader/source"
	"github.com/sexprc/sexprc/lexer"
)

// escapes gives, for each dialect, the letters that may follow a backslash in
// a string and the characters that they stand for.
var escapes = [...]struct{ letters, values string }{
	lexer.Extended: {`\"ntrfNTRF`, "\\\"\n\t\r\f\n\t\r\f"},
	lexer.Scheme:   {`\"ntrfabv|'`, "\\\"\n\t\r\f\a\b\v|'"},
	lexer.Plain:    {`\"ntr`, "\\\"\n\t\r"},
}

// String decodes a string token. Every line end in it reads as one newline.
func String(d lexer.Dialect, text string) (string, *Fault) {
	if len(text) < 2 {
		return "", faultf(0, len(text), "this is not a string")
	}
	for i := 1; i < len(text)-1; i++ {
		if c := text[i]; c == '\\' || c == '\r' || c >= utf8.RuneSelf {
			return unescapeString(d, text)
		}
	}
	return text[1 : len(text)-1], nil
}

func unescapeString(d lexer.Dialect, text string) (string, *Fault) {
	value := make([]byte, 0, len(text))
	for i, end := 1, len(text)-1; i < end; {
		rest := text[i:end]
		if n := lineEnd(d, rest); n > 0 {
			value, i = append(value, '\n'), i+n
			continue
		}
		if rest[0] != '\\' {
			value, i = append(value, rest[0]), i+1
			continue
		}
		switch r, n := unescape(d, rest); {
		case n > 0 && r == nothing:
			i += n
		case n > 0:
			value, i = utf8.AppendRune(value, r), i+n
		case d == lexer.Plain:
			value, i = append(value, '\\'), i+1
		default:
			return "", badEscape(d, text, i)
		}
	}
	return string(value), nil
}

// lineEnd returns the length of the line end that text starts with, or 0.
func lineEnd(d lexer.Dialect, text string) int {
	ends := []string{"\r\u0085", "\u0085", "\u2028", "\r\n", "\r", "\n"}
	if text == "" || (text[0] > '\r' && text[0] < utf8.RuneSelf) {
		return 0
	}
	if d != lexer.Scheme {
		ends = ends[3:]
	}
	for _, end := range ends {
		if strings.HasPrefix(text, end) {
			return len(end)
		}
	}
	return 0
}

// nothing is the value of a line continuation.
const nothing rune = -1

// unescape decodes the escape that text starts with. Its length is 0 if the
// dialect has no such escape.
func unescape(d lexer.Dialect, text string) (r rune, length int) {
	if len(text) < 2 {
		return 0, 0
	}
	if i := strings.IndexByte(escapes[d].letters, text[1]); i >= 0 {
		return rune(escapes[d].values[i]), 2
	}
	if d != lexer.Scheme {
		return 0, 0
	}
	if r, n := hexEscape(text); n > 0 {
		return r, n
	}
	if r, ok := octal(text[1:min(4, len(text))]); ok {
		return r, 4
	}
	blank := func(r rune) bool { return r == '\t' || unicode.Is(unicode.Zs, r) }
	rest := strings.TrimLeftFunc(text[1:], blank)
	if n := lineEnd(d, rest); n > 0 {
		return nothing, len(text) - len(strings.TrimLeftFunc(rest[n:], blank))
	}
	return 0, 0
}

// hexEscape decodes the \x41; that text starts with. Its length is 0 if none.
func hexEscape(text string) (r rune, length int) {
	if len(text) < 2 || text[1]|0x20 != 'x' {
		return 0, 0
	}
	end := 2 + countDigits(text[2:], 16)
	if r, ok := codePoint(text[2:end]); ok && strings.HasPrefix(text[end:], ";") {
		return r, end + 1
	}
	return 0, 0
}

func codePoint(hex string) (rune, bool) {
	n, err := strconv.ParseUint(hex, 16, 31)
	return rune(n), err == nil && utf8.ValidRune(rune(n))
}

// octal decodes the three digits of Chez Scheme's \101 and #\101.
func octal(digits string) (rune, bool) {
	n, err := strconv.ParseUint(digits, 8, 8)
	return rune(n), err == nil && len(digits) == 3
}

const hexHint = "write a code point in hexadecimal and end it with a semicolon, as in \\x41;"

func badEscape(d lexer.Dialect, text string, at int) *Fault {
	r, size := utf8.DecodeRuneInString(text[at+1:])
	end := at + 1 + size
	f := faultf(at, end, "unknown escape %s in a string", source.Quote(text[at:end]))
	if d == lexer.Extended {
		if _, n := unescape(lexer.Scheme, text[at:]); n > 0 {
			return f.withHint(Try(lexer.Scheme))
		}
	} else if r == 'x' {
		return f.withHint(hexHint)
	}
	return f.withHint(`write \\ for a backslash, or ` + Try(lexer.Plain))
}

// AppendString appends the spelling of a string, which must be valid UTF-8.
func AppendString(dst []byte, d lexer.Dialect, value string) []byte {
	return appendQuoted(dst, d, value, '"')
}

func appendQuoted(dst []byte, d lexer.Dialect, value string, quote rune) []byte {
	dst = append(dst, byte(quote))
	for _, r := range value {
		if r >= ' ' && r <= '~' && r != quote && r != '\\' {
			dst = append(dst, byte(r))
		} else if i := strings.IndexRune(escapes[d].values, r); i >= 0 && (d != lexer.Scheme || (r != '\f' && r != '\v')) {
			// R7RS has no \f and no \v.
			dst = append(dst, '\\', escapes[d].letters[i])
		} else if d == lexer.Scheme && !unicode.IsPrint(r) {
			dst = append(strconv.AppendInt(append(dst, `\x`...), int64(r), 16), ';')
		} else {
			dst = utf8.AppendRune(dst, r)
		}
	}
	return append(dst, byte(quote))
}
