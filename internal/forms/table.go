// Package forms says what the parts of a program are for: which are evaluated,
// which bind a name, and which are only data. It knows no dialect, and reads the
// table in [dialect.Customs].
//
// The table is written as package notation has it, such as "let : var? Bindings e*".
// A head has one alternative. These slots are built in:
//
//	e         an expression               function  the name of what is defined,
//	d         data                        variable  by its kind
//	template  data that may be unquoted   type
//	unquoted  the way out of a template   module
//	var       a variable that is bound    doc       a string
//	target    a pattern that binds        map       a map
//	key       what a clause is chosen by  keyword   a keyword
//	step      a step of a threading form  it        whatever the mark stands for
//	metadata  what is said of "it"        method    the name of a method
//
// Of a slot's alternatives, the first that fits is taken; a bracket fits if its
// first item does. An operand that fits no slot is an expression, as are those of
// a group that is cut short, such as the default of Clojure's case. The heads def…,
// def…function and def…type stand for unknown ones that define, and with-… for
// unknown ones that start so.
//
// A word such as for>target gives the slot of any operand after that word, and a
// line for a keyword those of the map after it in a target.
package forms

import (
	"strings"
	"sync"

	"github.com/sexprc/sexprc/internal/notation"
	"github.com/sexprc/sexprc/internal/reader/dialect"
)

// A table is a dialect's forms, parsed.
type table struct {
	dialect *dialect.Syntax
	heads   map[string]*sequence
}

// A sequence is the slots of a form or of a bracket.
type sequence struct {
	operands []operand
	// group is the number of slots at the end that repeat.
	group int
	// after holds the slots that a word gives to the operand after it.
	after map[string]*slot
}

type operand struct {
	*slot
	optional, many bool
}

// A slot is a place for one datum.
type slot struct {
	name  string
	takes shape
	role  Role
	// defines is the kind of a name.
	defines Kind
	// level is what the slot adds to the depth of templates.
	level int
	// choices are those of a capital word, and inside the slots of a bracket.
	choices []*slot
	inside  *sequence
}

// A shape is the data that fit a slot.
type shape uint8

const (
	anyDatum shape = iota
	aSymbol
	aName
	aKeyword
	aString
	aMap
	aList
	aVector
)

var (
	expression = &slot{role: Code}
	data       = &slot{role: Quoted}
	// it stands for the slot of the mark around it.
	it       = &slot{}
	metadata = &slot{role: Code}

	builtIn = map[string]*slot{
		"e": expression, "d": data, "it": it, "metadata": metadata,
		"template": {role: Quoted, level: 1},
		"unquoted": {role: Code, level: -1},
		"var":      {role: Binding, takes: aSymbol},
		"target":   {role: Binding},
		"key":      {role: Key},
		"step":     {role: Step},
		"doc":      {role: Code, takes: aString},
		"map":      {role: Code, takes: aMap},
		"keyword":  {role: Code, takes: aKeyword},
		"function": {role: Name, takes: aName, defines: Function},
		"variable": {role: Name, takes: aName, defines: Variable},
		"type":     {role: Name, takes: aName, defines: Type},
		"method":   {role: Name, takes: aName},
		"module":   {role: Name, defines: Module},
	}
)

var tables sync.Map // by *dialect.Syntax

func tableOf(d *dialect.Syntax) *table {
	known, _ := tables.Load(d)
	if t, ok := known.(*table); ok {
		return t
	}
	t := &table{d, parse(d.Customs.Forms)}
	tables.Store(d, t)
	return t
}

// A parser holds the capital words, which may be used before their lines.
type parser map[string]*slot

// parse lets a later line overrule an earlier one.
func parse(text string) map[string]*sequence {
	p, heads := parser{}, map[string]*sequence{}
	for line := range notation.Lines(text) {
		for _, name := range line.Names {
			if line.DefinesSlot() {
				p.define(p.slot(name), line.Alternatives)
			} else {
				heads[name] = p.sequence(line.Alternatives[0])
			}
		}
	}
	return heads
}

func (p parser) define(s *slot, alternatives []notation.Sequence) {
	s.choices = nil
	for _, written := range alternatives {
		switch written.Bracket {
		case "(":
			s.choices = append(s.choices, &slot{takes: aList, inside: p.sequence(written)})
		case "[":
			s.choices = append(s.choices, &slot{takes: aVector, inside: p.sequence(written)})
		default:
			s.choices = append(s.choices, p.slot(written.Slots[0].Word))
		}
	}
}

func (p parser) sequence(written notation.Sequence) *sequence {
	s := &sequence{group: written.Group}
	for _, o := range written.Slots {
		if lead, name, found := strings.Cut(o.Word, ">"); found {
			if s.after == nil {
				s.after = map[string]*slot{}
			}
			s.after[lead] = p.slot(name)
			continue
		}
		s.operands = append(s.operands, operand{p.slot(o.Word), o.Optional, o.Many})
	}
	return s
}

func (p parser) slot(name string) *slot {
	if s, found := builtIn[name]; found {
		return s
	}
	if p[name] == nil {
		p[name] = &slot{name: name}
	}
	return p[name]
}

// lookUp returns the form of a head, which may name its namespace, or nil.
func (t *table) lookUp(head string) *sequence {
	if s, found := t.heads[head]; found {
		return s
	}
	return t.heads[t.bare(head)]
}

// bare returns a name without its namespace.
func (t *table) bare(name string) string {
	if end := t.dialect.Customs.Namespace; end != "" {
		if i := strings.LastIndex(name, end); i > 0 && i+len(end) < len(name) {
			return name[i+len(end):]
		}
	}
	return name
}
