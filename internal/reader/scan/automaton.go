package scan

import (
	"slices"
	"sort"
	"sync"
	"sync/atomic"
	"unicode/utf8"

	"github.com/sexprc/sexprc/internal/reader/dialect"
)

// An automaton recognises the tokens of one dialect.
type automaton struct {
	ranges []charRange
	states []state
	// lineStart is the state that is tried first for the first token of a line,
	// or 0.
	lineStart uint16

	// quick is built on first use, so that a dialect costs nothing until then.
	once  sync.Once
	quick *quickTable

	oldMac atomic.Pointer[automaton]
}

// A charRange runs from its first character up to the next range.
type charRange struct {
	first rune
	class uint8
}

type state struct {
	// kind is the token that has been read if the next character leads nowhere.
	kind Kind
	// back counts the bytes that were read past the end of that token.
	back uint8
	// push and pop are the action of the token's rule.
	push uint16
	pop  bool
	// fence, if not 0, is where in the token a word starts. The token then goes
	// on to the next line that holds just that word.
	fence uint8
	// next is indexed by character class.
	next []uint16
}

const (
	dead = 0
	root = 1
	// detour is the quick table's state for whatever it does not cover.
	detour = 255
)

// A quickTable is the common part of an automaton, indexed by bytes so that
// the inner loop needs no decoding and no bounds checks.
type quickTable struct {
	next  [256][256]uint8
	kind  [256]Kind // None where stopping takes more than yielding a token
	space [256]bool
	class [utf8.RuneSelf]uint8
}

func automatonOf(d *dialect.Syntax) *automaton {
	if d.Derived != nil {
		return derivedAutomaton(d)
	}
	a := &automata[d.Number()]
	a.once.Do(a.buildQuickTable)
	return a
}

// withReturnAsFeed returns a copy of a that takes a carriage return for a line feed.
func (a *automaton) withReturnAsFeed() *automaton {
	if a.oldMac.Load() == nil {
		variant := &automaton{states: a.states, lineStart: a.lineStart}
		at := a.rangeOf('\r') + 1
		variant.ranges = slices.Concat(a.ranges[:at], []charRange{{'\r', a.classOf('\n')}, {'\r' + 1, a.classOf('\r' + 1)}}, a.ranges[at:])
		variant.buildQuickTable()
		a.oldMac.Store(variant)
	}
	return a.oldMac.Load()
}

func (a *automaton) buildQuickTable() {
	q := new(quickTable)
	a.quick = q
	for c := range q.class {
		q.class[c] = a.classOf(rune(c))
		q.space[c] = a.states[a.step(root, rune(c))].kind == Whitespace
	}
	for i, s := range a.states[:min(len(a.states), detour)] {
		if s.back == 0 && s.push == 0 && !s.pop && s.fence == 0 {
			q.kind[i] = s.kind
		}
		for c, class := range q.class {
			q.next[i][c] = uint8(min(s.next[class], detour))
			q.next[i][c+utf8.RuneSelf] = detour
		}
	}
	for c := range q.class {
		if a.step(a.lineStart, rune(c)) != dead {
			q.next[root][c] = detour
		}
	}
}

func (a *automaton) classOf(r rune) uint8 { return a.ranges[a.rangeOf(r)].class }

func (a *automaton) rangeOf(r rune) int {
	return sort.Search(len(a.ranges), func(i int) bool { return a.ranges[i].first > r }) - 1
}

func (a *automaton) step(from uint16, r rune) uint16 {
	if r < utf8.RuneSelf {
		return a.states[from].next[a.quick.class[r]]
	}
	return a.states[from].next[a.classOf(r)]
}

// complete reports whether no more text could change the token read in s.
// White space counts: it does not matter where a run of it is cut.
func (s *state) complete() bool {
	return s.kind == Whitespace || (s.kind != None && slices.Max(s.next) == dead)
}
