package main

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"

	"github.com/sexprc/sexprc/grammar"
	checks "github.com/sexprc/sexprc/internal/lint"
	"github.com/sexprc/sexprc/internal/reader/spans"
	"github.com/sexprc/sexprc/lexer"
)

// A lintTally counts the warnings for files as they are, and with a bracket moved.
type lintTally struct {
	lines, unfounded        int
	moved, caught, restored int
}

func (s *sample) warningsFor(src string) lexer.Diagnostics {
	return checks.Run(src, nil, []grammar.Option{s.dialect, grammar.WithMaxErrors(1000)})
}

// try moves a `)` from the end of one line to that of another in the same form.
func (l *lintTally) try(s *sample, random *rand.Rand) {
	src, forms, code := s.src, s.data, s.code()
	before := len(s.warningsFor(src))
	l.lines, l.unfounded = l.lines+strings.Count(src, "\n"), l.unfounded+before

	for _, i := range random.Perm(len(forms)) {
		start, end := forms[i].Span().Start().Offset, forms[i].Span().End().Offset
		var ends []lexer.Token
		for j, t := range code[:len(code)-1] {
			if at := spans.Start(t.At); start <= at && at < end && endsLine(t, code[j+1]) {
				ends = append(ends, t)
			}
		}
		if len(ends) < 2 {
			continue
		}
		pick := random.Perm(len(ends))
		first, second := lose(ends[pick[0]]), double(ends[pick[1]])
		if first.start < second.start {
			first, second = second, first
		}
		damaged := second.apply(first.apply(src))
		if wellFormed, same := s.compare(damaged); wellFormed && !same {
			l.count(s, damaged, before)
			return
		}
	}
}

func (l *lintTally) count(s *sample, damaged string, before int) {
	warnings := s.warningsFor(damaged)
	if l.moved++; len(warnings) > before {
		l.caught++
	}
	if slices.ContainsFunc(warnings, func(d *lexer.Diagnostic) bool {
		if d.Fix == nil {
			return false
		}
		_, same := s.compare(editOf(d.Fix).apply(damaged))
		return same
	}) {
		l.restored++
	}
}

func (l *lintTally) print() {
	fmt.Println("| Lines | Warnings | Lines for each | Brackets moved | Warned of | Put back by the fix |")
	fmt.Println("| ---: | ---: | ---: | ---: | ---: | ---: |")
	fmt.Printf("| %d | %d | %d | %d | %s | %s |\n", l.lines, l.unfounded, l.lines/max(l.unfounded, 1), l.moved, percent(l.caught, l.moved), percent(l.restored, l.moved))
}
