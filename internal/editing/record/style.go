package record

import (
	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/reader/dialect"
)

// A style is a choice among the ways to write an atom. Reading takes them all.
type style struct {
	quoting quoting
	truth   truth
	flag    flag
	// whole says that a float with no fraction is written as an integer.
	whole bool
}

type quoting uint8

const (
	asString quoting = iota
	asSymbol
	asKeyword
)

// A flag is a way to write true without a value.
type flag uint8

const (
	noFlag    flag = iota
	bareFlag       // hide
	emptyFlag      // (hide)
)

// A truth is a pair of words. The zero truth stands for the dialect's own.
type truth struct{ yes, no string }

// truthOf returns the pair that a word belongs to, if any.
func truthOf(word string) truth {
	for _, t := range [...]truth{{"yes", "no"}, {"true", "false"}, {"t", "nil"}, {"#t", "#f"}, {"#true", "#false"}} {
		if word == t.yes || word == t.no {
			return t
		}
	}
	return truth{}
}

// like returns the style in which a neighbour, or an earlier value, is written.
func (s style) like(x ast.Sexpr) style {
	switch x := atomIn(x).(type) {
	case *ast.String:
		s.quoting = asString
	case *ast.Keyword:
		s.quoting = asKeyword
	case *ast.Symbol:
		s.quoting, s.truth = asSymbol, truthOf(x.Name)
	case *ast.Bool:
		s.truth = truth{}
	case *ast.Int:
		s.whole = true
	}
	return s
}

// customTruth returns the words for a dialect without booleans.
func customTruth(d *dialect.Syntax) truth {
	if d == nil || d.Customs.Records.True == "" {
		return truthOf("true")
	}
	return truth{d.Customs.Records.True, d.Customs.Records.False}
}
