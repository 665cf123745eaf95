package lint

import (
	"strings"
	"unicode/utf8"

	"github.com/sexprc/sexprc/internal/diag"
	"github.com/sexprc/sexprc/internal/reader/scan"
	"github.com/sexprc/sexprc/internal/reader/spans"
	"github.com/sexprc/sexprc/lexer"
)

var curlyQuotes = Check{
	Name:  "curly-quotes",
	Doc:   "A typographic quote that reads as part of a symbol",
	Codes: []diag.Code{diag.CurlyQuote},
	Run:   findCurlyQuotes,
}

const doubleQuotes, singleQuotes = "“”„‟", "‘’"

func findCurlyQuotes(text *Text, report func(*lexer.Diagnostic) bool) {
	src := text.Text
	if !strings.ContainsAny(src, doubleQuotes+singleQuotes) {
		return
	}
	explained := 0
	for t := range scan.Over(text.Dialect, src).All() {
		if t.Kind != scan.Symbol || t.Start < explained {
			continue
		}
		at := curlyQuoteIn(src[t.Start:t.End])
		if at < 0 {
			continue
		}
		var d *lexer.Diagnostic
		if d, explained = explainCurlyQuote(text, t.Start+at); !report(d) {
			return
		}
	}
}

// curlyQuoteIn returns the index of one in a symbol, or -1. A single one counts
// only at the start, since names such as x’ and don’t are meant. So is one that is escaped.
func curlyQuoteIn(symbol string) int {
	first, _ := utf8.DecodeRuneInString(symbol)
	if strings.ContainsRune(singleQuotes, first) {
		return 0
	}
	at := strings.IndexAny(symbol, doubleQuotes)
	if at < 0 || strings.ContainsAny(symbol[:at], `\|{`) {
		return -1
	}
	return at
}

// explainCurlyQuote also returns the index in the text after the quote's partner.
func explainCurlyQuote(text *Text, start int) (d *lexer.Diagnostic, end int) {
	const longestLine = 1000
	between := func(from, to int) lexer.Span { return spans.Between(text.Anchor, text.Base()+from, text.Base()+to) }
	quote, size := utf8.DecodeRuneInString(text.Text[start:])
	end = start + size
	d = diag.CurlyQuote.At(between(start, end), "this curly quote reads as part of a symbol")
	d.Fix = &lexer.Fix{Span: d.Span, Insert: "'"}
	if strings.ContainsRune(singleQuotes, quote) {
		return diag.Say("write the ASCII character ' in its place").On(d), end
	}
	rest, _, _ := strings.Cut(text.Text[end:min(end+longestLine, len(text.Text))], "\n")
	if d.Fix = nil; strings.ContainsAny(rest, doubleQuotes) {
		inside := rest[:strings.IndexAny(rest, doubleQuotes)]
		end += len(inside) + size
		if !strings.ContainsAny(inside, `"\`) {
			d.Fix = &lexer.Fix{Span: between(start, end), Insert: `"` + inside + `"`}
		}
	}
	return diag.Say(`a string stands between ASCII quotes, "so"`).On(d), end
}
