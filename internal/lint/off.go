package lint

import (
	"slices"
	"strings"

	"github.com/sexprc/sexprc/internal/editing/comments"
	"github.com/sexprc/sexprc/internal/reader/scan"
)

// switches holds the offsets at which warnings go off and on again, in turn.
type switches []int

func switchedOff(text *Text) (s switches) {
	if !strings.Contains(text.Text, comments.Off) {
		return nil
	}
	for t := range scan.Over(text.Dialect, text.Text).All() {
		awaited := [...]string{comments.Off, comments.On}[len(s)%2]
		if t.Kind == scan.LineComment && comments.Words(text.Text[t.Start:t.End]) == awaited {
			s = append(s, text.Base()+t.Start)
		}
	}
	return s
}

// holds reports whether warnings are off at an offset.
func (s switches) holds(offset int) bool {
	passed, _ := slices.BinarySearch(s, offset)
	return passed%2 == 1
}
