package guess

import (
	"iter"
	"strings"

	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/internal/reader/scan"
	"github.com/sexprc/sexprc/internal/reader/source"
)

// A class is a kind of item, as coarse as shapes need.
type class uint8

const (
	name class = iota
	literal
	text
	keyword
	quoted
	// unquoted stands for what a template puts in, which may be anything.
	unquoted
	list
	vector
	mapping
	classes
)

// A token knows where it stands on its line, and what item it would start.
type token struct {
	scan.Token
	class class
	// word stands for the text of an atom.
	word key
	// splices says that the item stands for any number of items.
	splices bool
	// greedy says that the token takes in all of its line.
	greedy bool

	// column counts from 0, with a tab stop every eight.
	column int
	// line counts from any start. lineBefore is where the last token ended.
	line, lineBefore int
	// leads is true if no code stands before the token on its line, and spaced
	// if it does not touch any.
	leads, spaced bool
}

// tokensOf yields the tokens of s that the grammar sees.
func tokensOf(s *scan.Scanner) iter.Seq[token] {
	return func(yield func(token) bool) {
		offset, column, line := -1, 0, 0
		for range s.All() {
			if s.Adopt(); scan.Trivia.Has(s.Kind) {
				continue
			}
			passed := s.In.Slice(max(offset, s.In.Base()), s.Start)
			t := token{Token: s.Token, column: source.Column(column, passed), line: line, lineBefore: line}
			if t.leads, t.spaced = offset < 0 || hasLineEnd(passed), passed != ""; t.leads {
				t.line++
			}
			spelling := s.Text()
			t.classify(s.In.Config.Dialect, spelling)
			if offset, column, line = t.End, source.Column(t.column, spelling), t.line; hasLineEnd(spelling) {
				line++
			}
			if !yield(t) {
				return
			}
		}
	}
}

func (t *token) classify(d *dialect.Syntax, spelling string) {
	switch {
	case t.Kind == scan.Symbol && spelling[0] != ':' && (!d.Untyped || !isNumeral(spelling)):
		t.class, t.word, t.splices = name, keyOf(spelling), spelling == "..."
	case t.Kind == scan.Keyword || t.Kind == scan.Symbol && spelling[0] == ':':
		t.class, t.word = keyword, keyOf(spelling)
	case scan.Strings.Has(t.Kind):
		t.class, t.greedy = text, t.Kind == scan.HereString && !strings.HasSuffix(strings.TrimRight(spelling, " \t"), "\n")
	case scan.Openers.Has(t.Kind):
		t.class = bracketClass(d, t.Kind, spelling)
	case !scan.Prefixes.Has(t.Kind):
		t.class = literal
	case strings.HasSuffix(spelling, "@") && len(spelling) > 1:
		t.class, t.splices = unquoted, true
	case strings.Contains(d.HeadOf(spelling), "unquote") || strings.HasSuffix(spelling, ",") || t.Kind == scan.Label:
		t.class = unquoted
	default:
		t.class = quoted
	}
}

func bracketClass(d *dialect.Syntax, k scan.Kind, spelling string) class {
	switch {
	case scan.Lists.Has(k), k == scan.OpenParen && spelling == d.Customs.Call:
		return list
	case spelling == d.Map && d.Map != "":
		return mapping
	}
	return vector
}

func isNumeral(word string) bool {
	digits := strings.TrimLeft(word, "+-.")
	return digits != "" && '0' <= digits[0] && digits[0] <= '9'
}

func hasLineEnd(text string) bool {
	for i := range len(text) { // most texts are too short for a faster search to pay
		if text[i] == '\n' || text[i] == '\r' {
			return true
		}
	}
	return false
}
