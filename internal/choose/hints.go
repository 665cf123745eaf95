package choose

import (
	"errors"
	"math"
	"slices"
	"strings"

	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/course/lang"
	"github.com/sexprc/sexprc/internal/diag"
	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/lexer"
)

// vetHints follows each hint to try another dialect or language, and takes it
// back unless the text then reads further. So no hints lead in a circle.
func (f *File) vetHints(s *lang.Source) {
	tried := map[lexer.Suggestion]bool{}
	helps := func(flags lexer.Suggestion) bool {
		if _, ok := tried[flags]; !ok {
			tried[flags] = f.improvesWith(flags, s)
		}
		return tried[flags]
	}
	for _, err := range s.Mistakes() {
		var d *lexer.Diagnostic
		if !errors.As(err, &d) {
			continue
		}
		switch meant := d.Suggestion; {
		case strings.HasPrefix(d.Span.Text(), "#lang"):
			diag.Say("delete this line: the course's languages have no #lang").On(d)
		case meant == nil || meant.Name != "" || helps(*meant):
		case meant.Language != "" && helps(lexer.Suggestion{}):
			diag.Say("leave out --lang, so that each header counts").On(d)
		default:
			diag.Say(meant.Otherwise).On(d)
		}
	}
}

// improvesWith tries the dialect of a suggestion, or else its language, which may be none.
func (f *File) improvesWith(flags lexer.Suggestion, s *lang.Source) bool {
	r := f.request
	if flags.Dialect == "" {
		r.Language = lang.Language(flags.Language)
	} else {
		// Without numbers, a program reads only to go wrong later.
		var d lexer.Dialect
		if d.UnmarshalText([]byte(flags.Dialect)) != nil || dialect.Of(d).Untyped {
			return false
		}
		r.Options = with(r.Options, grammar.WithDialect(d))
	}
	return slices.Compare(progress(r.ResolveString(s.Text).read(s.Text)), progress(s)) > 0
}

// progress returns where each mistake is, and then a place past them all.
func progress(s *lang.Source) (offsets []int) {
	for _, err := range s.Mistakes() {
		if d := (*lexer.Diagnostic)(nil); errors.As(err, &d) {
			offsets = append(offsets, d.Span.Start().Offset)
		}
	}
	return append(offsets, math.MaxInt)
}
