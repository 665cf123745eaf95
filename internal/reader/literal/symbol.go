package literal

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/sexprc/sexprc/internal/diag"
	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/internal/reader/source"
)

// needsDecoding marks the bytes that quote, or that case folding may change.
var needsDecoding = func() (marks [256]uint8) {
	for c := range marks {
		if c == '|' || c == '\\' || c == '{' || (c >= 'A' && c <= 'Z') || c > '~' || c < ' ' {
			marks[c] = 1
		}
	}
	return marks
}()

// AreOwnNames reports whether every symbol token of a dialect is its own name.
func AreOwnNames(d *dialect.Syntax) bool {
	return !d.Symbols.Lower && d.Symbols.Quoting == dialect.Unquoted
}

// IsOwnName reports, quickly, that a symbol token is its own name in every
// dialect. It is false for some that are.
func IsOwnName(text string) bool {
	var marked uint8
	for i := range len(text) {
		marked |= needsDecoding[text[i]]
	}
	return marked == 0
}

// Symbol decodes a symbol token, or a keyword token with its prefix.
func Symbol(d *dialect.Syntax, text string, mode dialect.Mode) (string, *Fault) {
	s := &d.Symbols
	switch quoting := s.Quoting; {
	case s.Lower:
		return lowerASCII(text), nil
	case quoting == dialect.Braces && strings.HasPrefix(strings.TrimPrefix(text, s.Keyword), "#{"):
		return unbrace(text)
	case quoting != dialect.Unquoted && quoting != dialect.Braces && strings.ContainsAny(text, `|\`):
		return unquote(d, text, mode)
	}
	return folded(text, mode), nil
}

func folded(name string, mode dialect.Mode) string {
	if mode&dialect.Folding != 0 {
		return foldCase(name)
	}
	return name
}

// lowerASCII leaves other letters alone, since readers disagree about them.
func lowerASCII(text string) string {
	if !strings.ContainsFunc(text, func(r rune) bool { return r >= utf8.RuneSelf }) {
		return strings.ToLower(text)
	}
	return strings.Map(func(r rune) rune {
		if r >= 'A' && r <= 'Z' {
			return r + 'a' - 'A'
		}
		return r
	}, text)
}

func unquote(d *dialect.Syntax, text string, mode dialect.Mode) (string, *Fault) {
	quoting := d.Symbols.Quoting
	var name []byte
	if quoting == dialect.BarsAndCodes {
		name = []byte(numberLikeStart(text))
	}
	bar := -1 // where the open bar is
	for i := len(name); i < len(text); {
		switch c := text[i]; {
		case c == '|' && bar >= 0:
			bar, i = -1, i+1
		case c == '|' && quoting != dialect.Backslashes:
			// As in Chez Scheme, bars keep the case of the whole symbol.
			bar, mode, i = i, 0, i+1
		case c == '\\':
			e := symbolEscape(d, text[i:], bar >= 0)
			if e.length == 0 || !utf8.ValidRune(e.value) {
				return "", badSymbolEscape(text, i, e)
			}
			name, i = utf8.AppendRune(name, e.value), i+e.length
		case c == '\r' && bar >= 0 && quoting == dialect.BarsAndCodes:
			name, i = append(name, '\n'), i+newline([]string{"\r\n", "\r"}, text[i:])
		default:
			name, i = append(name, c), i+1
		}
	}
	switch reserved := d.Symbols.Reserved; {
	case bar >= 0:
		return "", faultf(diag.UnclosedString, bar, bar+1, "this `|` is never closed")
	case reserved != nil && reserved(string(name)):
		return "", keep(text)
	}
	return folded(string(name), mode), nil
}

// numberLikeStart returns the start of a symbol that the lexer took for a
// possible number. A bar there quotes nothing, as in Chez Scheme.
func numberLikeStart(text string) string {
	if !strings.ContainsAny(text[:1], "0123456789+-.") || strings.HasPrefix(text, "..") {
		return ""
	}
	end := strings.IndexFunc(text, func(r rune) bool {
		return r >= utf8.RuneSelf || (!unicode.IsLetter(r) && !strings.ContainsRune("0123456789+-./@#|", r))
	})
	if end < 0 {
		return text
	}
	return text[:end]
}

// symbolEscape decodes the escape that text starts with. Between bars R7RS
// has the escapes of strings; where it is silent, Chez Scheme decides.
func symbolEscape(d *dialect.Syntax, text string, barred bool) escape {
	coded := d.Symbols.Quoting == dialect.BarsAndCodes
	if !barred {
		return quotedChar(text, coded)
	}
	if e := unescape(&d.Strings, text); coded && e.length > 0 && utf8.ValidRune(e.value) {
		return e
	}
	return escape{value: '\\', length: 1}
}

var symbolCode = []dialect.Code{{Open: "x", Close: ";", Radix: 16}}

// quotedChar decodes the \c, or if coded the \x41;, that text starts with.
func quotedChar(text string, coded bool) escape {
	r, size := utf8.DecodeRuneInString(text[1:])
	if coded && r == 'x' {
		_, r, size = readCode(symbolCode, text[1:])
	}
	if size == 0 {
		return escape{}
	}
	return escape{value: r, length: 1 + size}
}

func badSymbolEscape(text string, at int, e escape) *Fault {
	if end := at + e.length; end > at {
		return faultf(diag.BadEscape, at, end, "%s is not a character", source.Quote(text[at:end])).withHint(rangeHint)
	}
	f := faultf(diag.BadEscape, at, min(at+2, len(text)), "bad escape in a symbol")
	if at+1 == len(text) {
		return f.withHint("a backslash needs a character after it")
	}
	return f.withHint("write the character's number as in " + example(`\`, symbolCode))
}

// unbrace decodes #{name}#, after any prefix.
func unbrace(text string) (string, *Fault) {
	open := strings.Index(text, "#{")
	name := []byte(text[:open])
	for i, end := open+len("#{"), len(text)-len("}#"); i < end; {
		if text[i] != '\\' {
			name, i = append(name, text[i]), i+1
			continue
		}
		e := quotedChar(text[i:], true)
		if e.length == 0 || !utf8.ValidRune(e.value) {
			return "", badSymbolEscape(text, i, e)
		}
		name, i = utf8.AppendRune(name, e.value), i+e.length
	}
	return string(name), nil
}

// Boolean decodes a boolean token: #t, #true or true, and their opposites.
func Boolean(text string) bool {
	word := strings.TrimPrefix(text, "#")
	return word != "" && word[0]|0x20 == 't'
}
