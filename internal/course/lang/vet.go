package lang

import (
	"errors"
	"math"
	"slices"
	"strings"

	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/lexer"
)

// vetHints follows each hint to try another dialect or language, and takes it
// back unless the text then reads further. So no hints lead in a circle.
func (s *Source) vetHints() {
	tried := map[string]bool{}
	helps := func(flag string) bool {
		if _, ok := tried[flag]; !ok {
			tried[flag] = s.improvesWith(flag)
		}
		return tried[flag]
	}
	for _, err := range s.Mistakes() {
		var d *lexer.Diagnostic
		if !errors.As(err, &d) {
			continue
		}
		if strings.HasPrefix(d.Span.Text(), "#lang") {
			d.Hint = "delete this line: the course's languages have no #lang"
		}
		advice, rest, found := strings.Cut(d.Hint, "try --")
		flag, _, _ := strings.Cut(strings.ReplaceAll(rest, ",", " "), " ")
		switch {
		case !found || helps(flag):
		case strings.HasPrefix(flag, "lang=") && helps("lang="):
			d.Hint = "leave out --lang, so that each header counts"
		default:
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
		// Without numbers, a program reads only to go wrong later.
		var d lexer.Dialect
		if d.UnmarshalText([]byte(value)) != nil || dialect.Of(d).Untyped {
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
	for _, err := range s.Mistakes() {
		if d := (*lexer.Diagnostic)(nil); errors.As(err, &d) {
			offsets = append(offsets, d.Span.Start().Offset)
		}
	}
	return append(offsets, math.MaxInt)
}
