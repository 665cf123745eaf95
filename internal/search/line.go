package search

import (
	"strings"
	"unicode/utf8"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/internal/reader/literal"
	"github.com/sexprc/sexprc/internal/reader/scan"
	"github.com/sexprc/sexprc/internal/reader/spans"
)

// OneLine returns the source of a datum without line breaks, and so without
// the comments that need them.
func OneLine(x ast.Sexpr) string {
	text, d := x.Span().Text(), spans.Dialect(x.Span())
	if !strings.ContainsAny(text, "\r\n") {
		return text
	}
	var line []byte
	var previous scan.Token
	for t := range scan.Over(d, text).All() {
		if scan.Comments.Has(t.Kind) {
			continue
		}
		word := text[t.Start:t.End]
		if needsSpace(d, text, previous, t) {
			line = append(line, ' ')
		}
		if strings.ContainsAny(word, "\r\n") {
			word = respell(d, word, t.Kind, spans.Mode(x.Span()))
		}
		line, previous = append(line, word...), t
	}
	return string(line)
}

// Value returns the text of a binding, on one line.
func Value(x ast.Sexpr) string {
	if symbol, ok := x.(*ast.Symbol); ok && spans.Dialect(symbol.At).Untyped {
		return symbol.Name // String avoids what could not start a line, such as KiCad's #PWR
	}
	return showBreaks(x.String())
}

func needsSpace(d *dialect.Syntax, text string, previous, next scan.Token) bool {
	switch {
	case next.Start == 0 || scan.Closers.Has(next.Kind):
		return false
	case next.Start == previous.End:
		return previous.Kind == scan.HereString // which may have taken the space
	case scan.Openers.Has(previous.Kind):
		first, _ := utf8.DecodeRuneInString(text[next.Start:])
		return scan.Joins(d, text[previous.Start:previous.End], first)
	}
	return true
}

// respell writes an atom that holds a line break with an escape.
func respell(d *dialect.Syntax, word string, kind scan.Kind, mode dialect.Mode) string {
	if scan.Strings.Has(kind) {
		if value, fault := literal.String(d, word, mode); fault == nil {
			word = string(literal.AppendString(nil, d, value))
		}
	} else if kind == scan.Char {
		if value, fault := literal.Char(d, word, mode); fault == nil {
			if spelled, ok := literal.AppendChar(nil, d, value); ok {
				word = string(spelled)
			}
		}
	}
	return showBreaks(word)
}

// showBreaks is the last resort, where a dialect has no escape for a line break.
func showBreaks(text string) string {
	return strings.ReplaceAll(strings.ReplaceAll(text, "\r", `\r`), "\n", `\n`)
}
