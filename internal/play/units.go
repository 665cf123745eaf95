package play

import (
	"unicode/utf16"

	"github.com/sexprc/sexprc/internal/assist"
	"github.com/sexprc/sexprc/lexer"
)

// A Range is the start and the end of a part of the text, in the UTF-16 code
// units that JavaScript counts.
type Range [2]int

// units holds the place in code units of each offset in bytes, and of the end.
type units []int

func unitsOf(text string) units {
	u, count := make(units, len(text)+1), 0
	for i, r := range text {
		u[i], count = count, count+utf16.RuneLen(r)
	}
	u[len(text)] = count
	for i := 1; i < len(u); i++ {
		u[i] = max(u[i], u[i-1]) // inside a character
	}
	return u
}

func (u units) between(r assist.Range) *Range {
	return &Range{u[min(r.Start, len(u)-1)], u[min(r.End, len(u)-1)]}
}

// of returns nil for the span of what was built and not read.
func (u units) of(span lexer.Span) *Range {
	if span.IsZero() {
		return nil
	}
	return u.between(assist.RangeOf(span))
}
