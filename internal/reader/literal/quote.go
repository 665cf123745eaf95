package literal

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/internal/reader/scan"
)

// AppendSymbol appends the spelling of a symbol, if the dialect has one.
func AppendSymbol(dst []byte, d *dialect.Syntax, name string) ([]byte, bool) {
	if d.Symbols.Quoting == dialect.Backslashes && strings.HasPrefix(name, "."+d.Chars.Prefix) {
		// Emacs takes .?a for a dot and a character.
		return append(append(dst, '\\'), quoted(dialect.Backslashes, name)...), utf8.ValidString(name)
	}
	if IsOwnName(name) && scan.Classify(d, name) == scan.Symbol {
		return append(dst, name...), true
	}
	return appendName(dst, d, "", name, scan.Symbol)
}

// AppendKeyword appends the spelling of a keyword, if the dialect has one.
func AppendKeyword(dst []byte, d *dialect.Syntax, name string) ([]byte, bool) {
	return appendName(dst, d, d.Symbols.Keyword, name, scan.Keyword)
}

// appendName appends the first spelling that reads back as the name.
func appendName(dst []byte, d *dialect.Syntax, prefix, name string, kind scan.Kind) ([]byte, bool) {
	readsBack := func(text string) bool {
		if scan.Classify(d, prefix+text) != kind {
			return false
		}
		value, fault := Symbol(d, prefix+text, 0)
		return fault == nil && value == prefix+name
	}
	// Readers of Scheme disagree about a bare bar, and about unseen characters.
	text, portable := name, d.Symbols.Quoting != dialect.BarsAndCodes || isTame(name)
	ok := portable && readsBack(text)
	if !ok && utf8.ValidString(name) {
		text = quoted(d.Symbols.Quoting, name)
		if ok = readsBack(text); !ok && d.Symbols.Quoting == dialect.Backslashes {
			text = `\` + text // it looked like a number or a character
			ok = readsBack(text)
		}
	}
	if !ok {
		return dst, false
	}
	return append(append(dst, prefix...), text...), true
}

// isTame reports whether name needs no escape between bars.
func isTame(name string) bool {
	return !strings.ContainsFunc(name, func(r rune) bool { return r == '|' || r == '\\' || !unicode.IsPrint(r) })
}

func quoted(q dialect.Quoting, name string) string {
	const unsafe = `()[]{}"',;#|\` + "`"
	var out []byte
	switch {
	case q == dialect.Unquoted:
		return name
	case q == dialect.Braces:
		for _, r := range name {
			out = appendCodedUnless(out, r, unicode.IsPrint(r) && r != '}' && r != '\\')
		}
		return "#{" + string(out) + "}#"
	case q == dialect.BarsAndCodes && !isTame(name):
		// Chez Scheme has no escapes between bars.
		for i, r := range name {
			bare := unicode.IsLetter(r) || strings.ContainsRune("!$%&*/:<=>?^_~", r) || (i > 0 && strings.ContainsRune("0123456789+-.@", r))
			out = appendCodedUnless(out, r, bare)
		}
	case q == dialect.Backslashes || (q == dialect.BarsAndBackslashes && strings.Contains(name, "|")):
		for _, r := range name {
			if r == ' ' || !unicode.IsPrint(r) || strings.ContainsRune(unsafe, r) {
				out = append(out, '\\')
			}
			out = utf8.AppendRune(out, r)
		}
	default:
		return "|" + name + "|"
	}
	return string(out)
}

func appendCodedUnless(dst []byte, r rune, bare bool) []byte {
	if bare {
		return utf8.AppendRune(dst, r)
	}
	dst, _ = appendCode(dst, `\`, symbolCode, r) // it holds any character
	return dst
}
