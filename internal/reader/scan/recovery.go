package scan

import (
	"slices"
	"sort"
	"strings"

	"github.com/sexprc/sexprc/internal/reader/dialect"
)

// Patch has the scanner yield t, after the next Restart, in place of the text
// that t covers. Patches at one offset come in the order given.
func (s *Scanner) Patch(t Token) {
	i := sort.Search(len(s.patches), func(i int) bool { return s.patches[i].Start > t.Start })
	s.patches = slices.Insert(s.patches, i, t)
}

// Insert puts an empty token of the given kind before the latest one.
func (s *Scanner) Insert(kind Kind) {
	if s.nextPatch > 0 && s.patches[s.nextPatch-1] == s.Token {
		s.nextPatch--
	}
	s.Token = Token{kind, s.Start, s.Start}
	s.Seek(s.Start)
}

// Rescan returns the token that starts at an earlier offset of the datum.
func (s *Scanner) Rescan(offset int) Token {
	other := *s
	other.Token = other.scan(offset)
	other.Adopt()
	return other.Token
}

// As returns the token that another dialect sees at an offset.
func (s *Scanner) As(d *dialect.Syntax, offset int) Token {
	other := *s
	other.automaton = automatonOf(d)
	t := other.scan(offset)
	s.Seek(s.base + s.pos) // the window may have moved
	return t
}

// Adopt replaces a malformed token with the one that the dialect's kin sees
// there, since that is most likely what its writer meant. It reports whether
// there is such a token.
func (s *Scanner) Adopt() bool {
	kin := s.In.Config.Dialect.Kin
	if s.Kind != Invalid || kin == nil {
		return false
	}
	t := s.As(kin, s.Start)
	if (Malformed | 1<<EOF | 1<<Whitespace | 1<<Trailer).Has(t.Kind) {
		return false
	}
	if Atoms.Has(t.Kind) && (t.End < s.End || strings.ContainsAny(s.In.Slice(t.Start, t.End), "\r\n")) {
		return false
	}
	s.Token = t
	s.Seek(t.End)
	return true
}
