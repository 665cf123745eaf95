package lang

import (
	"errors"
	"math"
	"slices"
	"strings"

	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/lexer"
)

// vetHints follows each hint to try another dialect or language, and takes it
// back unless the text then reads further. So no hints lead in a circle.
func (s *Source) vetHints() {
	helps := map[string]bool{}
	for _, err := range s.mistakes() {
		var d *lexer.Diagnostic
		if !errors.As(err, &d) {
			continue
		}
		if strings.HasPrefix(d.Span.Text(), "#lang") {
			d.Hint = "delete this line: the course's languages have no #lang"
		}
		advice, rest, found := strings.Cut(d.Hint, "try --")
		flag, _, _ := strings.Cut(strings.ReplaceAll(rest, ",", " "), " ")
		if _, known := helps[flag]; found && !known {
			helps[flag] = s.improvesWith(flag)
		}
		if found && !helps[flag] {
			d.Hint = strings.TrimRight(strings.TrimSuffix(advice, "or "), ",; ")
		}
	}
}

func (s *Source) improvesWith(flag string) bool {
	r := s.request
	switch name, value, _ := strings.Cut(flag, "="); name {
	case "lang":
		r.Language = Language(value)
	case "dialect":
		// A program in plain has no numbers, and so reads only to go wrong later.
		var d lexer.Dialect
		if d.UnmarshalText([]byte(value)) != nil || d == lexer.Plain {
			return false
		}
		r.Named, r.Options = true, append(slices.Clip(r.Options), grammar.WithDialect(d))
	default:
		return true
	}
	return slices.Compare(r.choose(s.text).progress(), s.progress()) > 0
}

// progress returns where each mistake is, and then a place past them all.
func (s *Source) progress() (offsets []int) {
	for _, err := range s.mistakes() {
		if d := (*lexer.Diagnostic)(nil); errors.As(err, &d) {
			offsets = append(offsets, d.Span.Start().Offset)
		}
	}
	return append(offsets, math.MaxInt)
}
