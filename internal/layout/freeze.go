package layout

import (
	"slices"
	"strings"

	"github.com/sexprc/sexprc/internal/editing/comments"
	"github.com/sexprc/sexprc/internal/reader/scan"
)

// A freezer knows which stretches of the source stay just as they are.
type freezer struct {
	// off holds from the comment "sexprc: off" to "sexprc: on".
	off bool
	// frozenLine holds in a line that the file's own tool may take for a comment.
	frozenLine bool
	// skipping holds from the style's comment "skip" to the end of the next list.
	skipping bool
	// inHeader holds in the part of a script that a shell reads.
	inHeader bool
	// window is nil if all of the text is laid out.
	window *window
}

// A window is the part of a text that is laid out: the tokens that start between
// two offsets. All else is frozen.
type window struct {
	start, end int
	// asking says that the columns in it are nobody's choice.
	asking bool
}

// freeze reports whether the gap before the latest token is frozen.
func (o *outliner) freeze(i int) bool {
	inHeader := o.freezeHeader(i)
	frozen := o.freezeInText(i) || inHeader
	if o.window == nil {
		return frozen
	}
	switch t, w := &o.tokens[i], o.window; {
	case o.origin+int(t.start) < w.start || o.origin+int(t.start) >= w.end || t.kind == scan.EOF:
		t.traits |= outside
		return true
	case w.asking:
		t.traits |= pinned | asked
		return false
	case o.tokens[i-1].is(outside):
		t.traits |= pinned
	}
	return frozen
}

// freezeHeader is for a script that starts as a shell's, and hides the commands
// from Lisp behind "#_" or in strings. They go on up to its first form.
func (o *outliner) freezeHeader(i int) bool {
	t, was := &o.tokens[i], o.inHeader
	switch {
	case o.tokens[i-1].kind == scan.None:
		o.inHeader = remarks.Has(t.kind) && startsShell(o.textOf(i))
	case !was:
	case t.kind == scan.EOF:
		return false
	case t.kind == scan.LParen && t.breaks > 0 && len(o.levels) == 1 && o.levels[0].missing == 0:
		o.inHeader = false
	}
	return was
}

func startsShell(line string) bool {
	return strings.HasPrefix(line, "#!") && slices.ContainsFunc(strings.Fields(line), func(word string) bool { return strings.HasSuffix(word, "sh") })
}

func (o *outliner) freezeInText(i int) bool {
	t, wasOff := &o.tokens[i], o.off || (o.skipping && len(o.levels) > 1)
	if len(o.levels) == 2 && scan.Closers.Has(t.kind) {
		o.skipping = false
	}
	if t.kind == scan.LineComment {
		switch comments.Words(o.textOf(i)) {
		case comments.Off:
			o.off = true
		case comments.On:
			o.off = false
		case o.style.skip:
			o.skipping = o.skipping || (o.style.skip != "" && len(o.levels) == 1)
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
