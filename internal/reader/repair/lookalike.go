package repair

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/sexprc/sexprc/internal/reader/spans"
	"github.com/sexprc/sexprc/lexer"
)

// asciiFor returns the ASCII character that r looks like, or 0.
func asciiFor(r rune) byte {
	const (
		lookalikes = "“”„‟″‘’′´–—−‐‑∗×⁄асеорхуіАВСЕНКМОРТХο"
		meant      = `"""""''''-----**/aceopxyiABCEHKMOPTXo`
		fullWidth  = '！' - '!'
	)
	if '!' <= r-fullWidth && r-fullWidth <= '~' {
		return byte(r - fullWidth)
	}
	if i := slices.Index([]rune(lookalikes), r); i >= 0 {
		return meant[i]
	}
	return 0
}

// explainLookalike gives d, which is about the character at an index of word, a
// hint and a fix if that stands for another or for nothing.
func (m *Mender) explainLookalike(d *lexer.Diagnostic, word string, index int) bool {
	r, _ := utf8.DecodeRuneInString(word[index:])
	fix := &lexer.Fix{Span: d.Span, Sure: true}
	switch ascii := asciiFor(r); {
	case ascii != 0 && (!unicode.IsLetter(r) || passesForASCII(word)):
		d.Hint, fix.Insert = fmt.Sprintf("write the ASCII character %c in its place", ascii), string(ascii)
		m.disguised = m.disguised || strings.ContainsAny(fix.Insert, `"()[]{};`)
		switch ascii {
		case '"':
			m.pairQuotes(fix)
		case '\'':
			// An apostrophe, or one of a pair, would quote the wrong thing.
			fix.Sure = index == 0 && !strings.ContainsRune(m.restOfLine(d.Span), '’')
		}
	case unicode.IsSpace(r):
		d.Hint, fix.Insert = "write an ordinary space in its place", " "
	case r == '\uFEFF':
		d.Hint = "this is a byte order mark, which can only start a file; delete it"
	case unicode.Is(unicode.Cf, r):
		d.Hint = "it is invisible; delete it"
	default:
		return false
	}
	if d.Fix = fix; !fix.Sure {
		d.Hint = "a guess: " + d.Hint
	}
	return true
}

// passesForASCII tells a word with a stray Cyrillic letter from a Russian one.
func passesForASCII(word string) bool {
	return strings.ContainsFunc(word, func(r rune) bool { return r < utf8.RuneSelf && unicode.IsLetter(r) }) &&
		!strings.ContainsFunc(word, func(r rune) bool { return r >= utf8.RuneSelf && asciiFor(r) == 0 })
}

// pairQuotes extends the fix for a double quote to the one that closes it.
func (m *Mender) pairQuotes(fix *lexer.Fix) {
	start, rest := spans.Start(fix.Span), m.restOfLine(fix.Span)
	i := strings.IndexFunc(rest, func(r rune) bool { return r == '"' || asciiFor(r) == '"' })
	if fix.Sure = i >= 0 && start >= m.pairedUntil; fix.Sure {
		_, size := utf8.DecodeRuneInString(rest[i:])
		m.pairedUntil = spans.End(fix.Span) + i + size
		fix.Span, fix.Insert = m.spanOf(start, m.pairedUntil), `"`+rest[:i]+`"`
	}
	fix.Sure = fix.Sure || start < m.pairedUntil
}

// restOfLine returns what has been read of the line after a span.
func (m *Mender) restOfLine(span lexer.Span) string {
	const longest = 1000
	rest := m.In.Slice(spans.End(span), min(spans.End(span)+longest, m.In.End()))
	return rest[:strings.IndexAny(rest+"\n", "\r\n")]
}
