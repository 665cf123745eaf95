// Package notation reads the tables in which a dialect describes its forms.
// Packages forms and shape each have such a table, and say what its words mean.
//
// A line gives some heads or marks, and the slots for their operands:
//
//	let : name? Bindings body+
//
// A slot may be followed by ?, * or +, unless it starts with a quote mark. Those
// after "..." repeat as a group, and a "|" parts alternatives. A line for a capital
// word defines a slot, by alternatives that may have brackets:
//
//	Binding : name | ( name value? )
package notation

import (
	"iter"
	"strings"
)

// A Line is what a table says of some heads, or of a slot.
type Line struct {
	Names        []string
	Alternatives []Sequence
}

// DefinesSlot reports whether the line is for a capital word, and not for heads.
func (l Line) DefinesSlot() bool { return 'A' <= l.Names[0][0] && l.Names[0][0] <= 'Z' }

// A Sequence is a row of slots.
type Sequence struct {
	// Bracket is the "(" or "[" around them, or "".
	Bracket string
	Slots   []Slot
	// Group is the number of slots at the end that repeat.
	Group int
}

// A Slot is a word, and how many data it takes.
type Slot struct {
	Word           string
	Optional, Many bool
}

// Lines yields the lines of a table that are not blank.
func Lines(table string) iter.Seq[Line] {
	return func(yield func(Line) bool) {
		for text := range strings.Lines(table) {
			names, slots, _ := strings.Cut(strings.TrimSpace(text)+" ", " : ")
			line := Line{Names: strings.Fields(names)}
			for alternative := range strings.SplitSeq(slots, " | ") {
				line.Alternatives = append(line.Alternatives, sequenceOf(strings.Fields(alternative)))
			}
			if len(line.Names) > 0 && !yield(line) {
				return
			}
		}
	}
}

func sequenceOf(words []string) (s Sequence) {
	if len(words) > 1 && (words[0] == "(" || words[0] == "[") {
		s.Bracket, words = words[0], words[1:len(words)-1]
	}
	for i, word := range words {
		switch count := word[len(word)-1]; {
		case word == "...":
			s.Group = len(words) - i - 1
		case word[0] != '\'' && strings.IndexByte("?*+", count) >= 0:
			s.Slots = append(s.Slots, Slot{word[:len(word)-1], count != '+', count != '?'})
		default:
			s.Slots = append(s.Slots, Slot{Word: word})
		}
	}
	return s
}
