// Package shape holds a form to what its head allows. Package forms says what
// the parts of any form are for; this one says which forms cannot be right.
//
// A table is written as package notation has it, such as "if : test then else?".
// These slots take one kind of datum:
//
//	name keyword string number integer atom list vector map datum
//
// 'x takes the symbol x, or data with the mark x. "opaque" takes any datum, and
// says that no code is to be looked for in the form, unless after a keyword that
// is an alternative of its own. "template" marks the backquote. Any other word
// takes an expression, and is what messages call it. An alternative of a capital
// word may refuse what it would take:
//
//	Binding : not 'nil | name | ( name value? )
//
// Four such words are special. An expression that is a list starts with an
// Operator. A Hole stands for any one item, and a Wildcard for any number, so a
// list that has one always fits. What is Inert can only be the last of a "body".
// No slot may lead back to itself, which keeps the time of a match linear.
package shape

import (
	"slices"
	"strings"
	"sync"

	"github.com/sexprc/sexprc/internal/notation"
)

// A Table is a parsed table.
type Table struct {
	heads map[string]*form
	slots map[string]*slot
}

// A form is the ways to write what follows one head.
type form struct {
	ways []*sequence
	// words are the slots of all of them.
	words []string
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
	for line := range notation.Lines(text) {
		if line.DefinesSlot() {
			t.define(t.slot(line.Names[0]), line.Alternatives)
			continue
		}
		f := &form{}
		for _, way := range line.Alternatives {
			f.ways = append(f.ways, t.sequence(way))
			for _, s := range way.Slots {
				f.words = append(f.words, s.Word)
			}
		}
		for _, name := range line.Names {
			t.heads[name] = f
		}
	}
	tables.Store(text, t)
	return t
}

// Has reports whether the table knows a head.
func (t *Table) Has(head string) bool { return t.heads[head] != nil }

// IsOpaque reports whether the operands of a head only look like code.
func (t *Table) IsOpaque(head string) bool { return t.says(head, "opaque") }

// ResumesAt reports whether code follows a keyword in an opaque form.
func (t *Table) ResumesAt(head, keyword string) bool { return t.says(head, ":"+keyword) }

// IsTemplate reports whether a head or a mark is the backquote.
func (t *Table) IsTemplate(head string) bool { return t.says(head, "template") }

func (t *Table) says(head, word string) bool {
	return t.Has(head) && slices.Contains(t.heads[head].words, word)
}

func (t *Table) define(s *slot, alternatives []notation.Sequence) {
	s.choices = nil
	for _, written := range alternatives {
		var choice slot
		switch {
		case written.Bracket == "(":
			choice = slot{word: s.word, takes: aList, inside: t.sequence(written)}
		case written.Bracket == "[":
			choice = slot{word: s.word, takes: aVector, inside: t.sequence(written)}
		case written.Slots[0].Word == "not":
			choice = slot{refuses: true, choices: []*slot{t.slot(written.Slots[1].Word)}}
		default:
			choice = slot{choices: []*slot{t.slot(written.Slots[0].Word)}}
		}
		s.choices = append(s.choices, &choice)
	}
}

func (t *Table) sequence(written notation.Sequence) *sequence {
	s := &sequence{group: -1}
	var spelled []string
	for _, o := range written.Slots {
		s.operands = append(s.operands, operand{t.slot(o.Word), o.Optional, o.Many})
		word := strings.ToLower(strings.TrimPrefix(o.Word, "'"))
		if o.Many {
			word += "…"
		} else if o.Optional {
			word += "?"
		}
		spelled = append(spelled, word)
	}
	if written.Group > 0 {
		s.group, spelled = len(s.operands)-written.Group, append(spelled, "…")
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
