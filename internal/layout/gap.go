package layout

import (
	"math"
	"strings"
	"unicode/utf8"

	"github.com/sexprc/sexprc/internal/reader/scan"
)

// This file decides what may happen to the white space before each token. A
// file may be read in a dialect that is not quite its own, so these rules are
// more careful than the lexer needs: F.Cu stays whole though it be three tokens.

const (
	// tightMarks go without a space before their datum.
	tightMarks scan.Set = 1<<scan.Quote | 1<<scan.Backquote | 1<<scan.Comma | 1<<scan.CommaAt | 1<<scan.SyntaxMark | 1<<scan.Label
	// asides stay on the line of what they follow.
	asides = scan.Comments | 1<<scan.Separator
)

// settleGap sets the gap, the breaks and the trait bound of the latest token.
func (o *outliner) settleGap(i int) {
	t, before := &o.tokens[i], &o.tokens[i-1]
	t.gap = o.gapBefore(i)
	if lineEnders.Has(before.kind) {
		t.breaks = max(t.breaks, 1)
		t.traits |= pinned
	}
	missing := o.levels[len(o.levels)-1].missing > 0
	if missing || t.gap == touching || (asides | scan.Closers).Has(t.kind) || (scan.Openers | scan.Dots).Has(before.kind) {
		t.traits |= bound
	}

	switch {
	case o.freeze(i):
		t.gap = frozen
		t.traits |= bound
	case before.kind == scan.None:
		t.gap, t.breaks = touching, 0
		t.traits &^= bound
	case t.kind == scan.EOF:
		o.endFile(i)
	case o.isDefinedName(i) && !t.is(pinned):
		t.breaks = 0
		t.traits |= bound
	case remarks.Has(t.kind) && t.breaks == 0:
		o.keepLabelledCloser(i)
	case t.gap != touching && (scan.Closers.Has(t.kind) || (scan.Openers | tightMarks).Has(before.kind)):
		o.closeUp(i)
	case len(o.levels) == 1 && t.breaks == 0 && !t.is(bound):
		o.settleTopLevel(t, before)
	}
	if t.gap == pad && !remarks.Has(t.kind) {
		o.padded = true
	}
}

// settleTopLevel gives a datum a line of its own, unless it follows a comment or
// is the value of a keyword.
func (o *outliner) settleTopLevel(t, before *token) {
	switch {
	case before.kind == scan.Keyword && !before.is(bound):
		t.traits |= bound
	case o.staysBeside(t):
	case !(scan.Comments | 1<<page).Has(before.kind):
		t.breaks = 1
	}
}

// staysBeside reports whether a top-level datum may share a line with another.
func (o *outliner) staysBeside(t *token) bool {
	w := o.habits.widths(o.config.Width)
	return w.sparing && !o.style.kicad && int(t.column) < w.width
}

// gapBefore returns the gap for a token, should it stay on the line.
func (o *outliner) gapBefore(i int) gap {
	t, before := &o.tokens[i], &o.tokens[i-1]
	switch length := t.start - before.end; {
	case length == 0 && !o.parts(before.kind, t.kind):
		return touching
	case length == 0 || (length == 1 && o.text[before.end] == ' '):
		return spaced
	case t.breaks == 0 && strings.Trim(o.spaceBefore(i), " \t") == "":
		return pad
	}
	return spaced
}

// parts reports whether a space goes between two tokens that touch.
func (o *outliner) parts(before, after scan.Kind) bool {
	switch {
	case o.style.readersDiffer:
		return before == scan.RParen && after == scan.LParen
	case before == scan.RParen:
		return !(scan.Closers | 1<<scan.Separator).Has(after)
	}
	return after == scan.LParen && (scan.Atoms | scan.Closers | scan.Dots).Has(before)
}

// closeUp takes out the white space inside a bracket or after a quote mark.
func (o *outliner) closeUp(i int) {
	t, before := &o.tokens[i], &o.tokens[i-1]
	switch {
	case t.is(pinned), scan.Comments.Has(t.kind), t.kind == page, before.kind == page:
		return
	case t.breaks > 0 && scan.Closers.Has(t.kind) && (o.style.looseClosers || o.keepsLines() || o.isOpenTable(o.levels[len(o.levels)-1].opener)):
		return
	case before.isList() && !scan.Closers.Has(t.kind) && o.isOpenTable(i-1):
		return
	case t.breaks == 0 && before.isList() && o.isNumber(i):
		t.gap = pad // it may be lined up by its last digit
		return
	case t.breaks == 0 && t.gap == spaced && before.kind == scan.LParen && o.style.spacedData && o.mayStartData(i):
		return
	case tightMarks.Has(before.kind) && o.endsWord(i-1):
		if t.gap == pad {
			t.gap = spaced
		}
		return
	}
	t.gap, t.breaks = touching, 0
	if first, _ := utf8.DecodeRuneInString(o.textOf(i)); scan.Joins(o.dialect, o.textOf(i-1), first) {
		t.gap = spaced
	}
}

// keepsLines reports whether even breaks that others would call stray are the
// author's to choose.
func (o *outliner) keepsLines() bool { return o.style.follows && o.habits.laidOut }

// isOpenTable reports whether a quoted list has its first row on a new line. Its
// brackets then keep their own lines, so that rows can come and go.
func (o *outliner) isOpenTable(open int) bool {
	mark, first := o.tokens[open-1].kind, &o.tokens[open+1]
	return (mark == scan.Quote || mark == scan.Backquote) && first.breaks > 0 && !scan.Closers.Has(first.kind)
}

// keepLabelledCloser gives a closing bracket its line back if a comment follows
// it there, as in ") ; end of the library".
func (o *outliner) keepLabelledCloser(comment int) {
	for i := comment - 1; scan.Closers.Has(o.tokens[i].kind) && o.tokens[i].breaks == 0; i-- {
		if _, breaks := pass(o.spaceBefore(i), 0); breaks > 0 {
			o.tokens[i].breaks = uint8(min(breaks, math.MaxUint8))
			return
		}
	}
}

// isDefinedName holds for what follows the commonest defining words, which
// nobody puts on a line of its own.
func (o *outliner) isDefinedName(i int) bool {
	if i < 2 || o.tokens[i-2].kind != scan.LParen || o.style.forms == nil || o.keepsLines() || (scan.Trivia | scan.Closers).Has(o.tokens[i].kind) {
		return false
	}
	head := o.textOf(i - 1)
	return head == "define" || head == "defun" || head == "defn"
}

// endsWord reports whether a mark touches an atom, as in x', which is a name to
// many readers.
func (o *outliner) endsWord(i int) bool {
	for ; i > 0 && scan.Prefixes.Has(o.tokens[i].kind); i-- {
		if o.tokens[i].start != o.tokens[i-1].end {
			return false
		}
	}
	return (scan.Atoms | scan.Dots).Has(o.tokens[i].kind)
}

// endFile gives the file one line end after its last token, unless that would
// become a part of the token.
func (o *outliner) endFile(i int) {
	t, last := &o.tokens[i], o.tokens[i-1].kind
	if t.breaks = 1; t.start == o.tokens[i-1].end && (last == scan.Trailer || last == scan.HereString) {
		t.gap, t.breaks = touching, 0
	}
}
