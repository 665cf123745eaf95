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

func warningsFor(src string) lexer.Diagnostics {
	return checks.Run(src, nil, []grammar.Option{grammar.WithDialect(dialect), grammar.WithMaxErrors(1000)})
}

// try moves a `)` from the end of one line to that of another in the same form.
func (l *lintTally) try(src string, code []lexer.Token, random *rand.Rand) {
	before := len(warningsFor(src))
	l.lines, l.unfounded = l.lines+strings.Count(src, "\n"), l.unfounded+before

	forms, _ := read(src)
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
		if wellFormed, same := sameData(damaged, src); wellFormed && !same {
			l.count(src, damaged, before)
			return
		}
	}
}

func (l *lintTally) count(src, damaged string, before int) {
	warnings := warningsFor(damaged)
	if l.moved++; len(warnings) > before {
		l.caught++
	}
	if slices.ContainsFunc(warnings, func(d *lexer.Diagnostic) bool {
		if d.Fix == nil {
			return false
		}
		_, same := sameData(editOf(d.Fix).apply(damaged), src)
		return same
	}) {
		l.restored++
	}
}

func (l *lintTally) print() {
	percent := func(n int) float64 { return 100 * float64(n) / float64(max(l.moved, 1)) }
	fmt.Println("| Lines | Warnings | Lines for each | Brackets moved | Warned of | Put back by the fix |")
	fmt.Println("| ---: | ---: | ---: | ---: | ---: | ---: |")
	fmt.Printf("| %d | %d | %d | %d | %.1f%% | %.1f%% |\n", l.lines, l.unfounded, l.lines/max(l.unfounded, 1), l.moved, percent(l.caught), percent(l.restored))
}
