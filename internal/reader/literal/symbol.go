package literal

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/cases"

	"github.com/sexprc/sexprc/internal/reader/scan"
	"github.com/sexprc/sexprc/lexer"
)

// needsDecoding marks the bytes that escape, or that case folding may change.
var needsDecoding = func() (marks [256]uint8) {
	for c := range marks {
		if c == '|' || c == '\\' || (c >= 'A' && c <= 'Z') || c > '~' || c < ' ' {
			marks[c] = 1
		}
	}
	return marks
}()

// IsVerbatim reports, quickly, that a symbol token is its own name. It is false
// for some that are.
func IsVerbatim(d lexer.Dialect, text string) bool {
	var marked uint8
	for i := 0; d != lexer.Plain && i < len(text); i++ {
		marked |= needsDecoding[text[i]]
	}
	return marked == 0
}

// Symbol decodes a symbol token. fold says that #!fold-case is in force.
func Symbol(d lexer.Dialect, text string, fold bool) (string, *Fault) {
	switch {
	case d == lexer.Plain:
		return text, nil
	case d == lexer.Extended:
		return strings.ToLower(text), nil
	case strings.ContainsAny(text, `|\`):
		return unescapeSymbol(text, fold)
	case fold:
		return cases.Fold().String(text), nil
	}
	return text, nil
}

func unescapeSymbol(text string, fold bool) (string, *Fault) {
	name := []byte(numberLikeStart(text))
	bar := -1 // where the open bar is
	for i := len(name); i < len(text); {
		switch c := text[i]; {
		case c == '|' && bar < 0:
			// As in Chez Scheme, bars keep the case of the whole symbol.
			bar, fold, i = i, false, i+1
		case c == '|':
			bar, i = -1, i+1
		case c == '\\':
			r, n := symbolEscape(text[i:], bar >= 0)
			if n == 0 {
				return "", faultf(i, min(i+2, len(text)), "bad escape in a symbol").withHint(hexHint)
			}
			name, i = utf8.AppendRune(name, r), i+n
		case bar >= 0 && c == '\r':
			name, i = append(name, '\n'), i+lineEnd(lexer.Plain, text[i:])
		default:
			name, i = append(name, c), i+1
		}
	}
	if bar >= 0 {
		return "", faultf(bar, bar+1, "this `|` is never closed")
	}
	if fold {
		return cases.Fold().String(string(name)), nil
	}
	return string(name), nil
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
func symbolEscape(text string, barred bool) (r rune, length int) {
	if barred {
		if r, n := unescape(lexer.Scheme, text); n > 0 && r != nothing {
			return r, n
		}
		return '\\', 1
	}
	if len(text) < 2 || text[1] == 'x' {
		return hexEscape(text)
	}
	r, size := utf8.DecodeRuneInString(text[1:])
	return r, 1 + size
}

// AppendSymbol appends the spelling of a symbol, if the dialect has one.
func AppendSymbol(dst []byte, d lexer.Dialect, name string) ([]byte, bool) {
	if scan.Classify(d, name) == scan.Symbol {
		if IsVerbatim(d, name) {
			return append(dst, name...), true
		}
		// Few readers take a bare bar for itself, and none does in a keyword.
		portable := d != lexer.Scheme || (isPrint(name) && !strings.Contains(name, "|"))
		if value, fault := Symbol(d, name, false); portable && fault == nil && value == name {
			return append(dst, name...), true
		}
	}
	if d == lexer.Scheme && utf8.ValidString(name) {
		return appendQuoted(dst, d, name, '|'), true
	}
	return dst, false
}

// AppendKeyword appends the spelling of a keyword, in the scheme dialect.
func AppendKeyword(dst []byte, name string) ([]byte, bool) {
	dst = append(dst, "#:"...)
	if scan.Classify(lexer.Scheme, "#:"+name) != scan.Keyword {
		return appendQuoted(dst, lexer.Scheme, name, '|'), utf8.ValidString(name)
	}
	return AppendSymbol(dst, lexer.Scheme, name)
}

// TagName decodes a label or a reference: #{name}, #0= or #0#.
func TagName(text string) string {
	name := strings.TrimPrefix(text, "#")
	if braced, ok := strings.CutPrefix(name, "{"); ok {
		name, _, _ = strings.Cut(braced, "}")
		return strings.ToLower(name)
	}
	if name = strings.TrimLeft(strings.TrimRight(name, "=#"), "0"); name == "" {
		return "0"
	}
	return name
}

// LabelLength returns the length of the label that text starts with.
func LabelLength(text string) int {
	if strings.HasPrefix(text, "#{") {
		return strings.Index(text, "}") + len("}=")
	}
	return strings.Index(text, "=") + 1
}

// AppendTag appends the spelling of a label or a reference, if the dialect
// has one.
func AppendTag(dst []byte, d lexer.Dialect, name string, kind scan.Kind) ([]byte, bool) {
	text := "#{" + name + "}"
	if d == lexer.Scheme {
		text = "#" + name
	}
	if kind == scan.Label {
		text += "="
	} else if d == lexer.Scheme {
		text += "#"
	}
	return append(dst, text...), scan.Classify(d, text) == kind && TagName(text) == name
}

// Boolean decodes a boolean token.
func Boolean(text string) bool { return len(text) > 1 && text[1]|0x20 == 't' }
