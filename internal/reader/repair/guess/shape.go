package guess

import "github.com/sexprc/sexprc/internal/reader/scan"

// A shape is what the items of an open list say of the ones to come.
type shape struct {
	// signature is nil if the table does not know the list. at is its next slot.
	signature *signature
	at        int
	// head is the list's first word, or its signature's id. place stands for the
	// slot of its parent that it fills.
	head, place key
	items       int
	// previous is the class of the latest item, and earlier that of the one before.
	previous, earlier class
	// data says that the list is no code, and call that its first item is called.
	data, call bool
	// section says that the list stands where only one with a keyword for a head may.
	section bool
	// topLevel says that it is a form, as those of a file are.
	topLevel bool

	// awaited counts the data that marks wait for, and marked is their slot.
	awaited int
	marked  *slot
}

// farthest is the index from which on all items of a list count alike.
const farthest = 6

func (s *shape) index() int { return min(s.items, farthest) }

func (s *shape) holdsForms() bool { return s.signature.holdsForms() }

// subject stands for the list in the census.
func (s *shape) subject() key {
	if s.head == 0 {
		return s.place
	}
	return s.head
}

// ending returns the probability that a list ends where it is.
func (m *model) ending(s *shape, ends bool) float64 {
	odds, trust, never := &tuned.Ends, &tuned.Trust, tuned.Classes.Never
	p, weight := odds.AfterItems[s.index()], trust.EndUnknown
	switch f := s.signature; {
	case s.head == m.file.id:
		return odds.File
	case f != nil && !f.mayEnd(s.at):
		p, weight = never, trust.EndDecided
	case f != nil && s.at == len(f.slots):
		p, weight = 1-never, trust.EndDecided
	case f != nil:
		p, weight = either(s.items == 0, odds.KnownEmpty, max(p, odds.Known)), trust.EndAllowed
	case !s.call:
		p = either(s.items == 0, odds.DataEmpty, odds.Data)
	case s.previous == keyword && s.items > 0:
		p *= odds.AfterKeyword
	}
	if s.items > farthest && p > never && p < 1-never {
		return min(tuned.Lengths.Ending/float64(s.items), 1-never) // the longer a list is, the likelier it goes on
	}
	if s.signature == nil {
		p = m.chance(whetherEnds.about(s.place, s.index()), ends, p, either(s.call, trust.EndOfCall, trust.EndOfData))
	}
	if s.head != 0 {
		p = m.chance(whetherEnds.about(s.head, s.index()), ends, p, weight)
	}
	return p
}

// fill weighs the item that t starts, moves the list of r on, and returns the
// item's slot.
func (m *model) fill(r *reading, t *token) *slot {
	s := &r.shape
	r.weigh(ofLength, 1-m.ending(s, false))
	into := m.nextSlot(s, t)
	if into.topLevel {
		s.head, s.items = m.file.id, farthest // the forms of a module are as those of a file
	}
	if r.weigh(ofClass, m.classChance(s, into, t)); t.word != 0 {
		r.weigh(ofWord, m.wordChance(s, into, t))
	}

	headsSection := t.class == keyword && (s.section || m.heads[t.word] != nil)
	r.note(malformed, s.items == 0 && headsSection != s.section)
	if s.items == 0 && (t.class == name || headsSection) && (s.signature == nil || into.use == asHead) {
		if s.head = t.word; s.call {
			s.signature = m.heads[t.word]
			r.note(malformed, s.signature != nil && s.signature.command && !s.topLevel)
		}
	}
	if t.splices && !into.topLevel && s.signature != m.tail {
		s.signature = m.overflow
		s.at = 0
	}
	s.items, s.previous, s.earlier = s.items+1, t.class, s.previous
	return into
}

func (m *model) nextSlot(s *shape, t *token) *slot {
	f := s.signature
	switch {
	case s.section && s.items == 0:
		return m.title
	case f == nil && s.call && s.items == 0:
		return m.callee
	case f != nil && s.at == len(f.slots):
		s.signature, s.at = m.overflow, 0
		fallthrough
	case f == nil || f == m.overflow:
		if s.data {
			return m.datum
		}
		return m.expression
	}
	for f.optional>>s.at&1 != 0 && s.at+1 < len(f.slots) && !f.slots[s.at].fits(t.class) {
		s.at++
	}
	into := f.slots[s.at]
	if s.at += bit(f.repeated>>s.at&1 == 0); s.at == len(f.slots) && f.loop >= 0 {
		s.at = f.loop
	}
	return into
}

// classChance returns the probability that an item is of the class that it is.
func (m *model) classChance(s *shape, into *slot, t *token) float64 {
	if into.topLevel {
		return into.odds[t.class]
	}
	odds, trust := &tuned.Classes, &tuned.Trust
	fit := m.odds(whichClass.about(into.id, 0), key(t.class), into.odds[t.class], trust.ClassInSlot)
	if s.signature == nil {
		fit = m.odds(whichClass.about(s.place.with(key(s.previous)), min(s.items, 2)), key(t.class), fit, either(s.call && s.items > 0, trust.ClassOfOperand, trust.ClassInPlace))
	}
	if s.head != 0 {
		fit = m.odds(whichClass.about(s.head, s.index()), key(t.class), fit, trust.ClassByHead)
	}
	if s.items > 2 {
		// A long list mostly goes on as it has, whatever it is.
		inertia := min(float64(s.items-2)*odds.Inertia, odds.MostInertia)
		fit = (1-inertia)*fit + inertia*(either(t.class == s.previous, odds.AsPrevious, 0)+either(t.class == s.earlier, 1-odds.AsPrevious, 0))
	}
	return fit
}

// wordChance returns the probability that a name or a keyword is the one it is.
func (m *model) wordChance(s *shape, into *slot, t *token) float64 {
	p := m.odds(whichWord.about(0, 0), t.word, tuned.Words.New, tuned.Trust.Word)
	if t.class == name {
		p *= m.suitability(into.use, t.word)
	}
	// A word that has stood in this very place is likely to again.
	asked, answered := m.ask(whichWord.about(s.subject(), min(s.items, 3)), t.word)
	again := tuned.Words.Again * asked / (asked + tuned.Trust.WordInPlace) * min(tuned.Lengths.Again/float64(s.items+1), 1)
	return (1-again)*p + again*answered/max(asked, 1)
}

// suitability says how many times likelier a name is in a use than anywhere.
func (m *model) suitability(u use, word key) float64 {
	usual := tuned.Words.Head
	prior, weight := usual, tuned.Trust.Head
	if m.heads[word] != nil {
		prior, weight = tuned.Words.KnownHead, tuned.Trust.KnownHead
	}
	switch u {
	case asHead:
		return m.chance(whetherHead.about(word, 0), true, prior, weight) / usual
	case asOperand:
		return (1 - m.chance(whetherHead.about(word, 0), false, prior, weight)) / (1 - usual)
	default:
		return either(m.heads[word] != nil, tuned.Words.HeadAsName, 1)
	}
}

// markedSlot returns the slot for the datum after a mark that is in a slot.
func (m *model) markedSlot(into *slot, t *token) *slot {
	switch {
	case t.Kind == scan.Label:
		return into
	case t.Kind == scan.Quote:
		return m.datum
	case t.class == quoted:
		return m.template
	}
	return m.expression
}

// inner returns the shape of a list that opens in a slot of s.
func (m *model) inner(s *shape, into *slot, t *token) shape {
	c := t.class
	inner := shape{place: s.head.with(key(min(s.items, 4))), data: into.data, section: into.section, topLevel: into.topLevel}
	if s.head == 0 {
		inner.place = s.place.with(key(min(s.items, 2)))
	}
	switch inner.place = inner.place.with(key(c)).with(into.id); {
	case into.inside != nil && into.bracket == c:
		inner.signature, inner.head = into.inside, into.inside.id
	case c == mapping:
		inner.signature = m.pairs
	case c == list && !inner.data && t.Kind != scan.LBracket: // square brackets hold clauses
		inner.call = true
	}
	return inner
}
