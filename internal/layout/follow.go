package layout

import "github.com/sexprc/sexprc/internal/reader/scan"

// This file gives the margins where a community has no one rule. A line stays
// if it is a step in from its list, or lines up with an item above. Any other
// joins the lines around it. Each margin that is chosen here would itself stay,
// so a second run changes nothing.

// reach is the most items that are looked through to place one line.
const reach = 40

// A follower is the state of a try at a paragraph that follows the file.
type follower struct {
	following bool
	// shown says that the columns of the paragraph's lines are a choice.
	shown bool
	// placed holds the column at which each token has been printed.
	placed []int32
}

// ownLines is what a list has shown of its margin so far. Its fields are indexes
// of tokens, with 0 for none.
type ownLines struct {
	// start is the first token on the line of the bracket, and end the first that
	// is not on it.
	start, end int
	// latest is the latest item to start a line, and model the latest that others
	// may take their margin from, at a level of blocks.
	latest, model, modelLevel int
}

// hasLongTable reports whether a list has so many rows that it may stay flush
// left, as programs write such lists.
func (g *paragraph) hasLongTable() bool {
	const long = 20
	for open := range g.tokens {
		if !g.tokens[open].is(broken) {
			continue
		}
		rows := 0
		for i := open + 1; i < g.next(open)-1; i = g.next(i) {
			if t := &g.tokens[i]; t.startsCode() && t.column == 0 && !t.is(broken) {
				rows++
			}
		}
		if rows >= long {
			return true
		}
	}
	return false
}

// hasLongChain reports whether many lines in a row start, flush left, with a form
// that is the body of the one before. Programs write those too.
func (p *planner) hasLongChain() bool {
	const long = 8
	links := 0
	for i := 1; i < len(p.tokens) && links < long; i++ {
		if t := &p.tokens[i]; t.startsCode() {
			links++
			if f, _ := p.styleAt(i); !f.chains || t.column > 0 {
				links = 0
			}
		}
	}
	return links == long
}

// followedMargin is marginAt for a try that follows the file.
func (p *printer) followedMargin(l *openList, i int) int {
	t, step := &p.tokens[i], p.habits.step
	if t.kind == scan.LineComment {
		// A comment may go with the code below it.
		if j := p.nextLine(l, i); j > 0 && p.tokens[j].column == t.column {
			i = j
		}
	}
	level := p.levelAt(l, i)
	if margin, ok := p.authorsMargin(l, i, level); ok {
		return margin
	}
	if l.own.model > 0 {
		return max(int(p.placed[l.own.model])+step*(level-l.own.modelLevel), 0)
	}
	for j, tries := p.nextLine(l, i), 0; j > 0 && tries < 3 && l.own.end > 0 && !l.blocks; j, tries = p.nextLine(l, j), tries+1 {
		if margin, ok := p.usualMargin(l, j, 0); ok {
			return margin
		}
	}
	switch {
	case l.shape == table:
		return l.column + 1
	case l.chained:
		return l.column
	case l.shape == call && l.first > 0 && l.first < i && (l.own.end == 0 || l.first < l.own.end):
		return int(p.placed[l.first])
	case p.tokens[i].breaks > 0 && l.shape != call:
		return int(p.placed[l.own.start]) + step*(1+level)
	}
	return l.column + step*(1+level)
}

// authorsMargin returns the column for an item whose line may stay as it is.
func (p *printer) authorsMargin(l *openList, i, level int) (int, bool) {
	if margin, ok := p.usualMargin(l, i, level); ok || !p.isChosen(i) {
		return margin, ok
	}
	if latest := l.own.latest; latest > 0 {
		if margin, ok := p.from(latest, i, 0); ok && (!l.blocks || (p.isInBlock(latest) && p.isInBlock(i))) {
			return margin, true
		}
		// The cases of a switch stand a step in from the words that end its blocks.
		if margin, ok := p.from(latest, i, p.habits.step); ok && l.blocks && !p.isInBlock(latest) && p.isInBlock(i) {
			return margin, true
		}
		if margin, ok := p.from(latest, i, p.habits.step); ok && p.isValue(i) {
			return margin, true
		}
		if margin, ok := p.underOneOf(latest, i, i, p.next); ok && margin > int(p.placed[latest]) {
			return margin, true
		}
	}
	return p.sharedMargin(l, i)
}

// sharedMargin is like authorsMargin, for the margins that count only if the next
// line has them too, or there is no other line.
func (p *printer) sharedMargin(l *openList, i int) (int, bool) {
	t, latest := &p.tokens[i], l.own.latest
	offset, next := int(t.column)-int(p.tokens[l.own.start].column), p.nextLine(l, i)
	isShared := next > 0 && p.tokens[next].column == t.column
	isAlone := next == 0 && latest == 0
	switch fromBracket := p.planner.offset(l, i); {
	case l.blocks:
	case fromBracket == 1 && latest == 0 && (isShared || isAlone):
		return l.column + 1, true
	case p.style.anyMargin && (isShared || (offset > 0 && (isAlone || p.isValue(i)))),
		t.column == 0 && l.column == 0 && offset == 0 && isShared && latest == 0:
		if t.column == 0 {
			return 0, true
		}
		return max(int(p.placed[l.own.start])+offset, 0), true
	}
	return 0, false
}

// usualMargin is like authorsMargin, for the margins that depend only on a
// list's first line.
func (p *printer) usualMargin(l *openList, i, level int) (int, bool) {
	if !p.isChosen(i) {
		return 0, false
	}
	step, offset := p.habits.step, p.planner.offset(l, i)
	indent := step * (1 + level)
	switch {
	case offset == indent && l.shape != table, offset == 1 && l.shape == table,
		offset == 2*step && l.shape == block && i < l.body,
		offset == 0 && ((l.chains && i >= l.body) || p.isLike(l, i)):
		return l.column + offset, true
	}
	if margin, ok := p.from(l.own.start, i, 0); ok && ((l.chains && i >= l.body) || p.opensWithItsLike(l)) {
		return margin, true
	}
	if margin, ok := p.from(l.own.start, i, indent); ok {
		return margin, true
	}
	if margin, ok := p.from(l.own.start, i, indent+step); ok && l.own.start < l.open {
		return margin, true
	}
	if l.own.latest > 0 {
		return p.underOneOf(l.open+1, l.own.end, i, p.next)
	}
	// The second line may also continue a list inside the first.
	return p.underOneOf(l.open+1, l.own.end, i, func(j int) int { return j + 1 })
}

// isLike reports whether a token opens a list with the same head, or a block in a block.
func (p *printer) isLike(l *openList, i int) bool {
	if i >= l.closer || !p.tokens[i].isList() {
		return false
	}
	inner, outer := p.textOf(i+1), p.textOf(l.open+1)
	return inner == outer || (p.style.blocks != nil && p.style.blocks(inner) == startsBlock && p.style.blocks(outer) == startsBlock)
}

// isInBlock reports whether an item neither starts, divides nor ends a block of words.
func (p *printer) isInBlock(i int) bool { return p.style.blocks(p.textOf(i)) == inBlock }

// opensWithItsLike holds for blocks that open on one line, as those of a switch do.
func (p *printer) opensWithItsLike(l *openList) bool {
	return p.isLike(l, l.own.start) && (l.own.start < l.open || p.isLike(l, l.open+2) || p.isLike(l, l.open+3))
}

// isFlushBlock reports whether the author left the lines of a block in the
// column of the word that starts it.
func (p *printer) isFlushBlock(l *openList, i int) bool {
	isFlush := func(j int) bool { return j > 0 && p.tokens[j].column == p.tokens[i].column }
	next := p.nextLine(l, i)
	return p.isChosen(i) && isFlush(next) && (p.style.blocks(p.textOf(next)) == startsBlock || isFlush(p.nextLine(l, next)))
}

// isChosen reports whether the author chose the column of a token.
func (p *printer) isChosen(i int) bool { return p.shown && p.tokens[i].hasOwnLine() }

// isValue reports whether an item follows a key such as ":effect".
func (p *printer) isValue(i int) bool {
	return p.textOf(i - 1)[0] == ':' && p.text[p.tokens[i].start] != ':'
}

// from returns the column for a token that stood so far right of an earlier one.
func (p *printer) from(earlier, i, offset int) (int, bool) {
	return int(p.placed[earlier]) + offset, int(p.tokens[i].column)-int(p.tokens[earlier].column) == offset
}

// underOneOf returns the column for a token that stood under an item between two
// indexes. A head is no such item.
func (p *printer) underOneOf(from, to, i int, next func(int) int) (int, bool) {
	for j, n := from, 0; j < to && n < reach; j, n = next(j), n+1 {
		if t := &p.tokens[j]; t.is(counted) && (t.isList() || !p.tokens[j-1].isList()) && t.column == p.tokens[i].column {
			return int(p.placed[j]), true
		}
	}
	return 0, false
}

// nextLine returns the next item of a list to start a line of code, or 0.
func (p *printer) nextLine(l *openList, i int) int {
	for i, n := p.next(i), 0; i < l.closer && n < 10*reach; i, n = p.next(i), n+1 {
		if p.tokens[i].startsCode() {
			return i
		}
	}
	return 0
}

// noteLine is told that an item has started a line.
func (p *printer) noteLine(l *openList, i int) {
	if t := &p.tokens[i]; remarks.Has(t.kind) || (t.staysPut() && !t.is(outside)) {
		return
	}
	if l.own.latest = i; l.own.model == 0 || !p.isValue(i) {
		l.own.model, l.own.modelLevel = i, p.levelAt(l, i)
	}
}

// closerMargin returns the column for a closing bracket that starts a line.
func (p *printer) closerMargin(l *openList) int {
	if p.isChosen(l.closer) {
		for _, earlier := range [...]int{l.open, l.own.start, l.own.model} {
			if margin, ok := p.from(earlier, l.closer, 0); ok && earlier > 0 {
				return margin
			}
		}
	}
	if l.own.model > 0 && int(p.placed[l.own.model]) <= l.column {
		return int(p.placed[l.own.start])
	}
	return l.column
}

// lineAfter returns the first token inside a list to have started a line.
func (p *printer) lineAfter(open int) int {
	i := open + 1
	for p.following && i < min(p.lineStart, open+reach) && p.placed[i] > p.placed[i-1] && p.tokens[i].breaks == 0 {
		i++
	}
	return i
}
