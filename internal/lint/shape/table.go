// Package shape holds a form to what its head allows. Package forms says what
// the parts of any form are for; this one says which forms cannot be right.
//
// Each line of a table gives some heads or marks, and the slots for their operands:
//
//	if : test then else?
//
// A slot may be followed by ?, * or +, and those after "..." repeat as a group.
// A "|" parts alternatives. These slots take one kind of datum:
//
//	name keyword string number integer atom list vector map datum
//
// 'x takes the symbol x, or data with the mark x. "opaque" takes any datum, and
// says that no code is to be looked for in the form. Any other word takes an
// expression, and is what messages call it. A line for a capital word defines a
// slot, by alternatives that may have brackets, or refuse what they would take:
//
//	Binding : not 'nil | name | ( name value? )
//
// Two such words are special. An expression that is a list starts with an
// Operator. A Wildcard stands for any items, so a list that has one always fits.
// No slot may lead back to itself, which keeps the time of a match linear.
package shape

import (
	"strings"
	"sync"
)

// A Table is a parsed table.
type Table struct {
	heads map[string]*form
	slots map[string]*slot
}

// A form is the ways to write what follows one head.
type form struct {
	ways   []*sequence
	opaque bool
}

// A sequence is the slots of a form or of a bracket.
type sequence struct {
	// text is how the table spells it.
	text     string
	operands []operand
	// group is the index of the first slot that repeats with the rest, or -1.
	group int
}

type operand struct {
	*slot
	optional, many bool
}

// A slot is a place for one datum.
type slot struct {
	// word is how the table spells it.
	word  string
	takes kind
	// refuses says that what this alternative takes does not fit.
	refuses bool
	// choices are those of a capital word, and inside the slots of a bracket.
	choices []*slot
	inside  *sequence
}

var tables sync.Map // by their text

// TableOf parses a table once. A later line overrules an earlier one.
func TableOf(text string) *Table {
	if known, ok := tables.Load(text); ok {
		return known.(*Table)
	}
	t := &Table{map[string]*form{}, map[string]*slot{}}
	for line := range strings.Lines(text) {
		names, slots, _ := strings.Cut(strings.TrimSpace(line)+" ", " : ")
		if isCapital(names) {
			t.define(t.slot(names), slots)
			continue
		}
		f := &form{opaque: strings.Contains(slots, "opaque")}
		for way := range strings.SplitSeq(slots, " | ") {
			f.ways = append(f.ways, t.sequence(strings.Fields(way)))
		}
		for name := range strings.FieldsSeq(names) {
			t.heads[name] = f
		}
	}
	tables.Store(text, t)
	return t
}

// Has reports whether the table knows a head.
func (t *Table) Has(head string) bool { return t.heads[head] != nil }

// IsOpaque reports whether the operands of a head only look like code.
func (t *Table) IsOpaque(head string) bool { return t.Has(head) && t.heads[head].opaque }

func isCapital(word string) bool { return word != "" && 'A' <= word[0] && word[0] <= 'Z' }

func (t *Table) define(s *slot, alternatives string) {
	s.choices = nil
	for alternative := range strings.SplitSeq(alternatives, " | ") {
		var choice slot
		switch words := strings.Fields(alternative); words[0] {
		case "(":
			choice = slot{word: s.word, takes: aList, inside: t.sequence(words[1 : len(words)-1])}
		case "[":
			choice = slot{word: s.word, takes: aVector, inside: t.sequence(words[1 : len(words)-1])}
		case "not":
			choice = slot{refuses: true, choices: []*slot{t.slot(words[1])}}
		default:
			choice = slot{choices: []*slot{t.slot(words[0])}}
		}
		s.choices = append(s.choices, &choice)
	}
}

func (t *Table) sequence(words []string) *sequence {
	s := &sequence{group: -1}
	var spelled []string
	for _, word := range words {
		if word == "..." {
			s.group = len(s.operands)
			continue
		}
		name, count := word, word[len(word)-1]
		if strings.IndexByte("?*+", count) >= 0 && word[0] != '\'' {
			name = word[:len(word)-1]
		} else {
			count = 0
		}
		s.operands = append(s.operands, operand{t.slot(name), count == '?' || count == '*', count == '*' || count == '+'})
		spelled = append(spelled, strings.ToLower(strings.TrimPrefix(name, "'"))+map[byte]string{'?': "?", '*': "…", '+': "…"}[count])
	}
	if s.group >= 0 {
		spelled = append(spelled, "…")
	}
	s.text = strings.Join(spelled, " ")
	return s
}

func (t *Table) slot(word string) *slot {
	if t.slots[word] == nil {
		t.slots[word] = &slot{word: word, takes: kindNamed(word)}
	}
	return t.slots[word]
}
