package tags

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
	"text/scanner"
)

// A word is a token of the tag language.
type word struct {
	// class is a character, or scanner.Ident, scanner.String or scanner.EOF.
	class rune
	text  string
	// field is the one in whose tag the word stands.
	field Path
}

func (w word) String() string {
	if w.class == scanner.EOF {
		return "the end of the tags"
	}
	return strconv.Quote(w.text)
}

// wordsOf splits the tags of p as participle does: into Go's tokens, with
// strings in single quotes too. The last word is scanner.EOF.
func wordsOf(p *Production) (words []word, err error) {
	for _, field := range p.Fields {
		var s scanner.Scanner
		s.Init(strings.NewReader(field.Last().grammar()))
		s.Error = func(_ *scanner.Scanner, message string) {
			if !strings.HasSuffix(message, "char literal") {
				err = errors.New(message)
			}
		}
		for class := s.Scan(); class != scanner.EOF && err == nil; class = s.Scan() {
			w := word{class, s.TokenText(), field}
			if class == scanner.Char || class == scanner.String || class == scanner.RawString {
				w.class = scanner.String
				w.text, err = unquote(w.text)
			}
			words = append(words, w)
		}
		if err != nil {
			return nil, p.Refuse(field, err)
		}
	}
	return append(words, word{class: scanner.EOF, field: p.Fields[len(p.Fields)-1]}), nil
}

func unquote(literal string) (string, error) {
	quoted := literal
	if literal[0] == '\'' {
		quoted = `"` + literal[1:len(literal)-1] + `"`
	}
	text, err := strconv.Unquote(quoted)
	if err != nil {
		return "", fmt.Errorf("malformed literal %s", literal)
	}
	return text, nil
}
