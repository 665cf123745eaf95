package repair

import (
	"strings"

	"github.com/sexprc/sexprc/internal/diag"
	"github.com/sexprc/sexprc/internal/reader/scan"
	"github.com/sexprc/sexprc/lexer"
)

// markerSize is that of git's conflict markers, unless a project has made them longer.
const markerSize = 7

// conflictSearch is how far the search for conflict markers has got.
type conflictSearch struct {
	// unmarkedUntil is the offset before which no marker is left to look at.
	unmarkedUntil int
	// openSize is that of the latest line of <, until a line of > ends it, and
	// openInCode says that it stood outside strings and comments.
	openSize   int
	openInCode bool
}

// conflict returns the error for a merge conflict in the current form, which
// ends at an offset. Most dialects would read its markers as symbols.
//
// One marker outside strings and comments is enough, since a conflict may start
// in a string, or be half resolved. A row of signs that git would not write by
// default counts only together with the next.
func (m *Mender) conflict(end int) *lexer.Diagnostic {
	at, size := m.nextMarker(max(m.unmarkedUntil, m.Origin()))
	if m.unmarkedUntil = at; size == 0 {
		return nil
	}
	var opening lexer.Span
	for tokens := m.Fork(); size > 0 && at < end; at, size = m.nextMarker(at + size) {
		for tokens.Kind == scan.None || (tokens.End <= at && tokens.Kind != scan.EOF) {
			tokens.Next()
		}
		marker, inCode := m.spanOf(at, at+size), tokens.Start == at
		sign, labelled := marker.Text()[0], strings.HasPrefix(m.In.Slice(at+size, m.In.End()), " ")
		if sign == '<' {
			opening, m.openSize, m.openInCode = marker, size, inCode
		} else if size != m.openSize || opening.IsZero() {
			opening = marker
		}
		alone := sign != '=' && size == markerSize && labelled && inCode
		paired := sign != '<' && size == m.openSize && (inCode || m.openInCode)
		if alone || paired {
			d := diag.MergeConflict.At(opening, "this file has an unresolved merge conflict")
			return diag.Say("keep the lines that you want, and delete the markers").On(d)
		}
		if sign == '>' {
			m.openSize = 0
		}
	}
	return nil
}

// IsMarkerSign reports whether conflict markers are rows of a character.
func IsMarkerSign(c byte) bool { return c-'<' <= '>'-'<' }

// MayBeMarker reports whether a text starts as a conflict marker does.
func MayBeMarker(text string) bool {
	return len(text) >= markerSize && IsMarkerSign(text[0]) && strings.Trim(text[:markerSize], text[:1]) == ""
}

// nextMarker finds a row of <, = or > that starts a line and ends a word. If the
// window has none, the size is 0 and the offset is where one may yet start.
func (m *Mender) nextMarker(from int) (at, size int) {
	text, base := m.In.Text, m.In.Base()
	// Any such row covers one of these pairs of bytes, so the rest need no look.
	for i := from - base; i+1 < len(text); i += markerSize - 1 {
		if !IsMarkerSign(text[i]) || text[i] != text[i+1] {
			continue
		}
		start := len(strings.TrimRight(text[:i], text[i:i+1]))
		rest := strings.TrimLeft(text[i:], text[i:i+1])
		i = len(text) - len(rest)
		if i-start >= markerSize && m.beginsLine(base+start) && (rest == "" || strings.IndexByte(" \r\n", rest[0]) >= 0) {
			return base + start, i - start
		}
	}
	return max(from, m.In.End()-markerSize), 0
}
