package play

import (
	"fmt"

	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/reader/scan"
	"github.com/sexprc/sexprc/internal/reader/source"
	"github.com/sexprc/sexprc/lexer"
)

// tokens returns the first tokens that are well formed, and whether there are more.
func (t *text) tokens(most int) (tokens []lexer.Token, more bool) {
	for token, err := range grammar.Tokens(t.reader(), t.options()...) {
		if len(tokens) == most {
			return tokens, true
		}
		if err == nil {
			tokens = append(tokens, token)
		}
	}
	return tokens, false
}

func (t *text) colours() []Piece {
	tokens, _ := t.tokens(maxColours)
	pieces := []Piece{}
	for _, token := range tokens {
		if class := t.classOf(token); class != "" {
			pieces = append(pieces, Piece{Class: class, At: t.units.of(token.At)})
		}
	}
	return pieces
}

func (t *text) tokenView() (v View) {
	tokens, more := t.tokens(maxRows)
	for _, token := range tokens {
		v.Pieces = append(v.Pieces, Piece{source.Visible(token.Text), token.Kind, t.classOf(token), t.units.of(token.At)})
	}
	if more {
		v.Notice = fmt.Sprintf("The list is cut short after %d tokens.", maxRows)
	}
	return v
}

// classOf returns the name of a token's colour in the style sheet, or "" for none.
func (t *text) classOf(token lexer.Token) string {
	switch kind := scan.KindNamed(token.Kind); {
	case (scan.Trivia | scan.Hiders).Has(kind):
		return "comment"
	case scan.Strings.Has(kind) || kind == scan.Char:
		return "string"
	case kind == scan.Keyword || (kind == scan.Symbol && t.Language.HasKeyword(token.Text)):
		return "keyword"
	case kind == scan.Symbol:
		return ""
	case scan.Atoms.Has(kind):
		return "constant"
	case scan.Prefixes.Has(kind):
		return "prefix"
	}
	return "bracket"
}
