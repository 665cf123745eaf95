package layout

import (
	"strings"

	"github.com/sexprc/sexprc/internal/reader/scan"
)

// A freezer knows which stretches of the source stay just as they are.
type freezer struct {
	// off holds from the comment "sexprc: off" to "sexprc: on".
	off bool
	// frozenLine holds in a line that the file's own tool may take for a comment.
	frozenLine bool
}

// freeze reports whether the gap before the latest token is frozen.
func (o *outliner) freeze(i int) bool {
	t, wasOff := &o.tokens[i], o.off
	if t.kind == scan.LineComment {
		switch strings.TrimLeft(o.textOf(i), ";# \t") {
		case "sexprc: off":
			o.off = true
		case "sexprc: on":
			o.off = false
		}
	}
	switch {
	case o.style.readersDiffer:
		return o.freezeLine(i) || wasOff
	case t.kind == scan.HereString && o.tokens[i-1].kind == scan.HereString:
		return true // on the next line, it would continue the first
	case t.kind == scan.Symbol && o.text[t.start] == '#' && scan.DependsOnLine(o.dialect, o.textOf(i)):
		// At the start of a line it would be a comment.
		t.traits |= bound
		return wasOff || t.breaks > 0 || o.tokens[i-1].kind == scan.None
	}
	return wasOff
}

// freezeLine is for a format of which little is known. There a "#" may start a
// comment, and so may a ";" inside an atom.
func (o *outliner) freezeLine(i int) bool {
	t := &o.tokens[i]
	startsLine := t.breaks > 0 || o.tokens[i-1].kind == scan.None
	if o.frozenLine && startsLine {
		t.traits |= pinned
		o.frozenLine = false
	}
	isFrozen := o.frozenLine && t.kind != scan.EOF
	if t.kind != scan.Symbol {
		return isFrozen
	}
	if o.text[t.start] == '#' {
		t.traits |= bound
		isFrozen = isFrozen || startsLine
		o.frozenLine = isFrozen || len(o.levels) == 1
	}
	o.frozenLine = o.frozenLine || strings.Contains(o.textOf(i), ";")
	return isFrozen
}
