package record

import (
	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/reader/dialect"
)

// A style is a choice among the ways to write a value. Reading takes them all.
type style struct {
	// model is what the value replaces or stands beside, and overrules the rest.
	model *model
	// tag goes before a string, if that is of its kind.
	tag       string
	boolWords *boolWords
	// quoting is for the text of a value, and keys for that of a map's keys.
	quoting, keys quoting
	flag          flag
	bracket       bracket
	// keying is that of the record around.
	keying keying
	// inAny says that the Go type of the value is all that tells its kind.
	inAny bool
}

type quoting uint8

const (
	asString quoting = iota // or, for a key, as is usual
	asSymbol
	asKeyword
	asQuoted // a string, even as a key
)

// inner returns the style for the elements or the values of a collection.
func (s style) inner(m *model) style {
	s.model, s.bracket = m, usual
	return s
}

// A flag is a way to write true without a value.
type flag uint8

const (
	noFlag    flag = iota
	bareFlag       // hide
	emptyFlag      // (hide)
)

// A boolWords is a way to write true and false. Nil stands for the dialect's own.
type boolWords struct{ yes, no string }

var knownBoolWords = [...]boolWords{{"true", "false"}, {"yes", "no"}, {"t", "nil"}, {"#t", "#f"}, {"#true", "#false"}}

// boolWordsOf returns the pair that a word belongs to, or nil.
func boolWordsOf(word string) *boolWords {
	for i := range knownBoolWords {
		if t := &knownBoolWords[i]; word == t.yes || word == t.no {
			return t
		}
	}
	return nil
}

// like returns s with the kind of the atom x, which may be nil.
func (s style) like(x ast.Sexpr) style {
	if x == nil {
		return s
	}
	s.tag, _ = tagOf(bare(x))
	switch x := atomIn(x).(type) {
	case *ast.String:
		s.quoting = asQuoted
	case *ast.Keyword:
		s.quoting = asKeyword
	case *ast.Symbol:
		if s.boolWords = boolWordsOf(x.Name); !isNilWord(x) {
			s.quoting = asSymbol
		}
	case *ast.Bool:
		s.boolWords = nil
	}
	return s
}

// customBoolWords returns the words for a dialect without booleans.
func customBoolWords(d *dialect.Syntax) boolWords {
	if d == nil || d.Customs.Records.True == "" {
		return knownBoolWords[0]
	}
	return boolWords{d.Customs.Records.True, d.Customs.Records.False}
}
