package guess

import (
	"strings"
)

// A signature gives the slots that the items of a list fill, in turn.
type signature struct {
	id    key
	slots []*slot
	// least is the first slot that may stay empty.
	least int
	// optional has a bit for each slot that an item passes if it does not fit, and
	// repeated for each that takes any number.
	optional, repeated uint
	// loop is the slot that follows the last, or -1.
	loop int
	// command says that the list stands only at the top level.
	command bool
}

// A slot is a place for one item.
type slot struct {
	id key
	// odds gives the probability of each class of item.
	odds [classes]float64
	use  use
	// inside is the shape of the brackets that the slot takes, if it knows.
	inside  *signature
	bracket class
	// data says that a list here is no code.
	data bool
	// topLevel says that the item is a form, as those of a file are.
	topLevel bool
	// section says that its head is a keyword.
	section bool
}

// A use is what a slot does with a name.
type use uint8

const (
	asOperand use = iota
	asHead
	// asWord could be either, as where a name is defined or quoted.
	asWord
)

// fits reports whether the slot is meant for a class of item.
func (s *slot) fits(c class) bool { return s.odds[c] > tuned.Classes.Never }

// A table holds the common forms of a family of dialects.
type table struct {
	heads map[key]*signature
	slots map[string]*slot
	// The shapes of a map, of what follows one dot and two, of a list that is too
	// long for its form, and of the whole text.
	pairs, tail, infix, overflow, file *signature
}

// basicSlots returns the slots that a table need not define.
func basicSlots() map[string]*slot {
	odds := &tuned.Classes
	return map[string]*slot{
		"e":        {odds: odds.Anything},
		"d":        {odds: odds.Anything, use: asWord, data: true},
		"template": {odds: odds.Anything, use: asWord},
		"callee":   {odds: odds.Callee, use: asHead},
		"form":     {odds: odds.Form, topLevel: true},
		"section":  {odds: [classes]float64{list: odds.Only}, topLevel: true, section: true},
		"title":    {odds: [classes]float64{keyword: odds.Only}, use: asHead},
		"atom":     {odds: odds.Atom, use: asWord},
		"word":     {odds: odds.Word, use: asWord},
		"test":     {odds: odds.Test},
		"name":     {odds: odds.Name, use: asWord},
		"var":      {odds: odds.Name},
		"head":     {odds: odds.Name, use: asHead},
		"pattern":  {odds: odds.Pattern},
		"map":      {odds: [classes]float64{mapping: odds.Only}},
		"doc":      {odds: [classes]float64{text: odds.Only}},
	}
}

// parseTable reads the notation that tables.go describes.
func parseTable(source string) *table {
	t := &table{heads: map[key]*signature{}, slots: basicSlots()}
	for line := range strings.Lines(source) {
		left, right, _ := strings.Cut(strings.TrimSuffix(line, "\n")+" ", " : ")
		names, pattern := strings.Fields(left), strings.Fields(right)
		if len(names) == 1 && 'A' <= names[0][0] && names[0][0] <= 'Z' {
			t.defineSlot(names[0], pattern)
			continue
		}
		f := t.parseSignature(" "+strings.TrimSpace(right), pattern)
		for _, head := range names {
			t.heads[keyOf(head)] = f
		}
	}
	for word, s := range t.slots {
		s.id = keyOf("slot " + word)
		for c := range s.odds {
			s.odds[c] = max(s.odds[c], tuned.Classes.Never)
		}
	}
	shape := func(pattern string) *signature { return t.parseSignature("basic "+pattern, strings.Fields(pattern)) }
	t.pairs, t.tail, t.infix, t.overflow, t.file = shape("e e ..."), shape("d"), shape("e+"), shape("e*"), shape("form*")
	return t
}

// slot returns the slot of a name, which a later line may define.
func (t *table) slot(word string) *slot {
	if t.slots[word] == nil {
		t.slots[word] = &slot{}
	}
	return t.slots[word]
}

func (t *table) defineSlot(word string, pattern []string) {
	s, share, odds := t.slot(word), 1.0, &tuned.Classes
	s.odds[unquoted], s.use = odds.Unquoted, asWord
	if bar := pattern[1]; bar == "|" || bar == ">" || bar == "<" {
		share = map[string]float64{"|": odds.AsLikely, ">": odds.Likelier, "<": odds.Rare}[bar]
		other := t.slot(pattern[0])
		for c, p := range other.odds {
			s.odds[c] += share * p
		}
		s.use, s.data, share, pattern = other.use, other.data, 1-share, pattern[2:]
	}
	if s.bracket = list; pattern[0] == "[" {
		s.bracket = vector
	}
	s.odds[s.bracket] += share
	s.inside = t.parseSignature(word, pattern[1:len(pattern)-1])
}

func (t *table) parseSignature(id string, pattern []string) *signature {
	f := &signature{id: keyOf("form " + id), loop: -1}
	for _, word := range pattern {
		if word == "^" {
			f.command = true
			continue
		}
		if word == "..." {
			f.loop = 0
			break
		}
		s := t.slot(strings.TrimRight(word, "?*+"))
		f.slots = append(f.slots, s)
		switch word[len(word)-1] {
		case '?':
			f.optional |= 1 << (len(f.slots) - 1)
		case '*':
			f.loop = len(f.slots) - 1
			f.optional, f.repeated = f.optional|1<<f.loop, f.repeated|1<<f.loop
		case '+':
			f.least, f.loop, f.slots = len(f.slots), len(f.slots), append(f.slots, s)
		default:
			f.least = len(f.slots)
		}
	}
	return f
}

// mayEnd reports whether a list may end before a slot.
func (f *signature) mayEnd(at int) bool { return at >= f.least || (at == 0 && f.loop == 0) }

// isModule reports whether a list has a header and then forms, as a file has.
func (f *signature) isModule() bool { return f.holdsForms() && !f.slots[0].topLevel }

func (f *signature) holdsForms() bool { return f != nil && f.loop >= 0 && f.slots[f.loop].topLevel }
