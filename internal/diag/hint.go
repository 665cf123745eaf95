package diag

import (
	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/internal/reader/source"
	"github.com/sexprc/sexprc/lexer"
)

// A Hint holds the words of a hint together with what they suggest, so that
// the two cannot disagree. The zero Hint says nothing.
type Hint struct {
	text       string
	suggestion lexer.Suggestion
}

// Say returns a hint that is only words.
func Say(text string) Hint { return Hint{text: text} }

// TryDialect suggests reading the input in d.
func TryDialect(d *dialect.Syntax) Hint {
	return Hint{"try --dialect=" + d.Name, lexer.Suggestion{Dialect: d.Name}}
}

// TryLanguage suggests reading the input as the language that --lang calls name.
func TryLanguage(name string) Hint {
	return Hint{"try --lang=" + name, lexer.Suggestion{Language: name}}
}

// DidYouMean suggests another name. It says nothing if name is empty.
func DidYouMean(name string) Hint {
	if name == "" {
		return Hint{}
	}
	return Hint{"did you mean " + source.Quote(name) + "?", lexer.Suggestion{Name: name}}
}

// After puts a fact before h, which holds even if the suggestion is of no help.
func (h Hint) After(fact string) Hint {
	h.text, h.suggestion.Otherwise = fact+"; "+h.text, fact
	return h
}

// Because ends h with a clause that says why, such as "which keeps case".
func (h Hint) Because(clause string) Hint {
	h.text += ", " + clause
	return h
}

// On makes h the hint of d, in place of any other, and returns d.
func (h Hint) On(d *lexer.Diagnostic) *lexer.Diagnostic {
	d.Hint, d.Suggestion = h.text, nil
	if s := h.suggestion; s.Dialect != "" || s.Language != "" || s.Name != "" {
		d.Suggestion = &s
	}
	return d
}
