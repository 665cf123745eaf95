package dialect

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// HeadOf returns the head of the list that a mark stands for, or "".
func (s *Syntax) HeadOf(mark string) string {
	for _, m := range s.Marks {
		if m.Text == mark {
			return m.Head
		}
	}
	return ""
}

// IsConditional reports whether a mark is one of the Conditionals.
func (s *Syntax) IsConditional(mark string) bool { return slices.Contains(s.Conditionals, mark) }

// SpacesMark reports whether custom puts a space after a mark, as after #inst.
func (s *Syntax) SpacesMark(mark string) bool {
	last, _ := utf8.DecodeLastRuneInString(mark)
	return s.SpacedMarks && unicode.IsLetter(last) && !strings.HasPrefix(mark, "#:")
}

// IsMetadata reports whether a mark of two data says the first of the second. It
// asks no dialect, since a datum that was built has none.
func IsMetadata(mark string) bool { return mark == "^" || mark == "#^" }
