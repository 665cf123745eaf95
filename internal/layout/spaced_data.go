package layout

import "github.com/sexprc/sexprc/internal/reader/scan"

// Emacs lines all items of "( a" up, where it would take those of "(a" for a
// call. So there the space after a bracket may mean something.

// mayStartData holds for a name that is not the head of a known form.
func (o *outliner) mayStartData(i int) bool {
	_, known := o.style.known[o.textOf(i)]
	kind := o.tokens[i].kind
	return (kind == scan.Symbol || kind == scan.Keyword) && !known
}

// settleSpacedData takes out the space after an opener after all, if the list
// has one line, or is spaced at both ends and does not line up.
func (o *outliner) settleSpacedData(open, closer int) {
	if !o.isSpacedData(open) || o.tokens[open+1].gap == frozen || !o.mayStartData(open+1) {
		return
	}
	second := open + 1
	for second < closer && o.tokens[second].breaks == 0 {
		second = o.next(second)
	}
	linesUp := o.tokens[second].column == o.tokens[open+1].column
	if second == closer || (!linesUp && o.spaceBefore(closer) == " ") {
		o.tokens[open+1].gap = touching
	}
}

// isSpacedData reports whether a list starts with a space and a name.
func (g *paragraph) isSpacedData(open int) bool {
	t := &g.tokens[open+1]
	isSpaced := t.gap == spaced || (t.is(outside) && g.spaceBefore(open+1) == " ")
	return isSpaced && t.breaks == 0 && (t.kind == scan.Symbol || t.kind == scan.Keyword)
}
