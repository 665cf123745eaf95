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
)

var indentOdds = [...][indents]float64{
	continued: {asBefore: .92, underOperand: .005, plusOne: .004, plusTwo: .025, plusFour: .003, underLatest: .006, nearly: .006, elsewhere: .008, intruding: .003, underBracket: .0004, outside: .001},
	afterCall: {underOperand: .45, plusOne: .01, plusTwo: .42, plusFour: .04, underLatest: .015, nearly: .012, elsewhere: .03, intruding: .004, underBracket: .001, outside: .002},
	afterData: {underOperand: .05, plusOne: .85, plusTwo: .03, plusFour: .01, underLatest: .01, nearly: .005, elsewhere: .02, intruding: .015, underBracket: .002, outside: .003},
	hanging:   {plusOne: .5, plusTwo: .35, plusFour: .05, underLatest: .01, nearly: .01, elsewhere: .04, intruding: .02, underBracket: .004, outside: .02},
}

// place weighs the spot of an item that the list of r does not hold yet.
func (m *model) place(r *reading, at spot, c class) {
	l, s, subject := &r.layout, &r.shape, r.subject()
	p, situation := l.breaking(s, at, c)
	p = m.chance(whetherBreaks.about(0, situation), at.leads, p, 20)
	p = m.chance(whetherBreaks.about(subject.with(key(s.index())), situation), at.leads, p, 3)
	if r.weigh(ofBreak, either(at.leads, p, 1-p)); at.leads {
		r.weigh(ofColumn, m.indenting(l, s, at.column))
		l.led = at.column
	} else if s.items == 1 && l.led < 0 {
		l.operand = at.column
	}
	l.latest, l.line, l.fresh = at.column, at.line, at.leads
}

// breaking returns the probability that an item starts a line, and a number for
// the situation that this depends on.
func (l *layout) breaking(s *shape, at spot, c class) (p float64, situation int) {
	// The odds for an atom and for a list.
	var odds [2]float64
	switch {
	case s.items == 0:
		situation, odds = 0, [2]float64{.003, .03}
	case at.lineBefore != l.line:
		situation, odds = 1, [2]float64{.85, .98}
	case s.previous == keyword:
		situation, odds = 2, [2]float64{.1, .2}
	case l.fresh && s.previous >= list:
		situation, odds = 3, [2]float64{.85, .97}
	case l.fresh:
		situation, odds = 4, [2]float64{.4, .85}
	case l.led >= 0:
		situation, odds = 5, [2]float64{.2, .6}
	case s.items == 1 && s.previous < list:
		situation, odds = 6, [2]float64{.01, .1}
	case s.previous >= list:
		situation, odds = 7, [2]float64{.2, .65}
	default:
		situation, odds = 8, [2]float64{.04, .3}
	}
	return odds[bit(c >= list)], 2*situation + bit(c >= list)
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
	flat := s.holdsForms()
	switch {
	case s.signature == m.file:
		return either(column == l.bracket+1, 1, either(in == asBefore, .1, .0005))
	case s.signature != nil && s.signature.loop == 0 && s.at == 1 && column > l.latest:
		return .1 // the second of a pair is often staggered
	case flat && in == asBefore:
		return 1
	}
	p := m.odds(whichColumn.about(0, int(h)), key(in), indentOdds[h][in], 150)
	p = m.odds(whichColumn.about(s.subject().with(key(min(s.items, 4))), int(h)), key(in), p, 5)
	switch {
	case flat && in == underBracket:
		return max(p, either(l.led < 0, .2, .04))
	case in == asBefore && column <= l.bracket:
		return p / 6 // a line that is out of its list is odd each time
	case in == elsewhere || in == intruding || in == outside:
		return p / 4 // each of these is several columns
	}
	return p
}

// closing returns the probability that a closing bracket stands where it does.
func (m *model) closing(l *layout, at spot) float64 {
	const touching, spaced, underOpener, astray = 0, 1, 2, 3
	how := either(at.spaced, spaced, touching)
	if at.leads {
		how = either(at.column == l.bracket, underOpener, astray)
	}
	if l.led == l.bracket && how != spaced {
		return either(at.leads, .7, .3) // an unindented body mostly ends on a line of its own
	}
	tall := l.led >= 0
	prior := [2][4]float64{{.994, .004, .001, .001}, {.96, .003, .017, .02}}[bit(tall)][how]
	return m.odds(howCloses.about(0, bit(tall)), key(how), prior, 20) / either(how == astray, 3.0, 1)
}
