package guess

// A layout is where the items of an open list have stood so far.
type layout struct {
	// The columns of the opening bracket, of the second item if it is on the
	// first line, of the latest item that led a line, and of the latest item.
	// Each is -1 if there is none.
	bracket, operand, led, latest int
	// line is the one that the latest item starts on.
	line int
	// fresh says that the latest item led its line.
	fresh bool
}

// A spot is where a token stands in one reading.
type spot struct {
	column, line, lineBefore int
	leads, spaced            bool
}

// An indent is a column, as the list that it is in sees it.
type indent uint8

const (
	asBefore indent = iota
	underOperand
	plusOne
	plusTwo
	plusFour
	underLatest
	// nearly is one column off from a good one.
	nearly
	elsewhere
	// intruding would be at home inside the item before.
	intruding
	underBracket
	outside
	indents
)

func (l *layout) indentOf(s *shape, column int) indent {
	usual := either(l.led >= 0, l.led, l.operand)
	switch offset := column - l.bracket; {
	case column == l.led:
		return asBefore
	case offset < 0:
		return outside
	case offset == 0:
		return underBracket
	case column == l.operand:
		return underOperand
	case offset == 1:
		return plusOne
	case column > l.latest && s.previous >= list && s.items > 0:
		return intruding
	case offset == 2:
		return plusTwo
	case offset == 4:
		return plusFour
	case column == l.latest:
		return underLatest
	case column == usual-1 || column == usual+1:
		return nearly
	}
	return elsewhere
}

// A lineContext is a situation in which indents have odds of their own.
type lineContext uint8

const (
	// continued follows a line that an item of the same list led.
	continued lineContext = iota
	afterCall
	afterData
	// hanging follows a bracket or a head that ends its line.
	hanging
	lineContexts
)

// place weighs the spot of an item that the list of r does not hold yet.
func (m *model) place(r *reading, at spot, c class) {
	l, s, subject := &r.layout, &r.shape, r.subject()
	before, isList := l.situation(s, at), bit(c >= list)
	p, detail := tuned.Lines.Breaks[before][isList], 2*int(before)+isList
	p = m.chance(whetherBreaks.about(0, detail), at.leads, p, tuned.Trust.Break)
	p = m.chance(whetherBreaks.about(subject.with(key(s.index())), detail), at.leads, p, tuned.Trust.BreakInList)
	if r.weigh(ofBreak, either(at.leads, p, 1-p)); at.leads {
		r.weigh(ofColumn, m.indenting(l, s, at.column))
		l.led = at.column
	} else if s.items == 1 && l.led < 0 {
		l.operand = at.column
	}
	l.latest, l.line, l.fresh = at.column, at.line, at.leads
}

// A situation is what decides how likely an item is to start a line.
type situation uint8

const (
	atFirst situation = iota
	// afterTall follows an item of several lines.
	afterTall
	afterKeyword
	// These follow an item that started its line.
	afterLeadingList
	afterLeadingAtom
	onLaterLine
	// The rest are on the list's first line.
	afterHead
	afterList
	afterAtom
	situations
)

func (l *layout) situation(s *shape, at spot) situation {
	switch {
	case s.items == 0:
		return atFirst
	case at.lineBefore != l.line:
		return afterTall
	case s.previous == keyword:
		return afterKeyword
	case l.fresh && s.previous >= list:
		return afterLeadingList
	case l.fresh:
		return afterLeadingAtom
	case l.led >= 0:
		return onLaterLine
	case s.items == 1 && s.previous < list:
		return afterHead
	case s.previous >= list:
		return afterList
	}
	return afterAtom
}

func (m *model) indenting(l *layout, s *shape, column int) float64 {
	h := afterData
	switch {
	case l.led >= 0:
		h = continued
	case s.items == 0 || (s.items == 1 && s.previous == name):
		h = hanging
	case s.call && s.head != 0:
		h = afterCall
	}
	in := l.indentOf(s, column)
	flat, odds := s.holdsForms(), &tuned.Lines
	switch {
	case s.signature == m.file:
		return either(column == l.bracket+1, 1, either(in == asBefore, odds.FormAsBefore, odds.FormElsewhere))
	case s.signature != nil && s.signature.loop == 0 && s.at == 1 && column > l.latest:
		return odds.Staggered
	case flat && in == asBefore:
		return 1
	}
	p := m.odds(whichColumn.about(0, int(h)), key(in), odds.Indents[h][in], tuned.Trust.Column)
	p = m.odds(whichColumn.about(s.subject().with(key(min(s.items, 4))), int(h)), key(in), p, tuned.Trust.ColumnInList)
	switch {
	case flat && in == underBracket:
		return max(p, either(l.led < 0, odds.FlatFirst, odds.FlatLater))
	case in == asBefore && column <= l.bracket:
		return p * odds.StillOutside
	case in == elsewhere || in == intruding || in == outside:
		return p * odds.OneOfSeveral
	}
	return p
}

// The places of a closer: on the line of the last item, or at the start of another.
const (
	touching = iota
	apart
	underOpener
	astray
	closerPlaces
)

// closing returns the probability that a closing bracket stands where it does.
func (m *model) closing(l *layout, at spot) float64 {
	odds := &tuned.Lines
	how := either(at.spaced, apart, touching)
	if at.leads {
		how = either(at.column == l.bracket, underOpener, astray)
	}
	if l.led == l.bracket && how != apart {
		return either(at.leads, odds.FlatCloser, 1-odds.FlatCloser)
	}
	tall := l.led >= 0
	prior := odds.Closers[bit(tall)][how]
	return m.odds(howCloses.about(0, bit(tall)), key(how), prior, tuned.Trust.Closer) * either(how == astray, odds.AstrayColumn, 1)
}
