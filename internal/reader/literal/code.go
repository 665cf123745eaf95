package literal

import (
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/sexprc/sexprc/internal/reader/dialect"
)

// readCode decodes the code that text starts with. Its length is 0 if there is
// none. The value need not be a character.
func readCode(codes []dialect.Code, text string) (code dialect.Code, value rune, length int) {
	for _, code := range codes {
		rest, opened := strings.CutPrefix(text, code.Open)
		if !opened {
			continue
		}
		digits := countDigits(rest, code.Radix)
		if code.Most > 0 {
			digits = min(digits, code.Most)
		}
		n, _ := strconv.ParseInt(rest[:digits], code.Radix, 32) // one out of range saturates
		if digits >= max(code.Least, 1) && strings.HasPrefix(rest[digits:], code.Close) && (code.Highest == 0 || rune(n) <= code.Highest) {
			return code, rune(n), len(code.Open) + digits + len(code.Close)
		}
	}
	return code, 0, 0
}

// appendCode appends r after a prefix, by the first code that can hold it.
func appendCode(dst []byte, prefix string, codes []dialect.Code, r rune) ([]byte, bool) {
	for _, code := range codes {
		digits := strconv.FormatInt(int64(r), code.Radix)
		if (code.Most > 0 && len(digits) > code.Most) || (code.Highest > 0 && r > code.Highest) || (code.Byte && r >= utf8.RuneSelf) {
			continue
		}
		// At its full width, a code takes no digit from the text after it.
		padding := strings.Repeat("0", max(code.Most-len(digits), 0))
		return append(dst, prefix+code.Open+padding+digits+code.Close...), true
	}
	return dst, false
}

// example shows how the first of the codes spells a letter.
func example(prefix string, codes []dialect.Code) string {
	text, _ := appendCode(nil, prefix, codes, 'A')
	return string(text)
}
