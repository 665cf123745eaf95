package source

import (
	"sort"
	"strings"
)

// LineStarts holds the offset at which each line of a text starts. It suits work
// by whole lines; [Window.Position] needs less memory for one place.
type LineStarts []int

// LinesOf indexes a text. A line ends with LF, CRLF or CR.
func LinesOf(text string) LineStarts {
	starts := LineStarts{0}
	for i := range len(text) {
		if c := text[i]; c == '\n' || (c == '\r' && !strings.HasPrefix(text[i:], "\r\n")) {
			starts = append(starts, i+1)
		}
	}
	return starts
}

// NumberAt returns the line that an offset is in, counted from 1.
func (s LineStarts) NumberAt(offset int) int { return sort.SearchInts(s, offset+1) }
