package dialect

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// SpacesMark reports whether custom puts a space after a mark, as after #inst.
func (s *Syntax) SpacesMark(mark string) bool {
	last, _ := utf8.DecodeLastRuneInString(mark)
	return s.SpacedMarks && unicode.IsLetter(last) && !strings.HasPrefix(mark, "#:")
}
