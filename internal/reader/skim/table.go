package skim

import (
	"math"
	"strings"
	"sync"
	"sync/atomic"
	"unicode/utf8"

	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/internal/reader/literal"
	"github.com/sexprc/sexprc/internal/reader/repair"
	"github.com/sexprc/sexprc/internal/reader/scan"
)

// A table is a dialect's automaton, made to run on from one token to the next.
// It knows only the tokens that are right whatever else they spell. Any other
// leaves it stuck.
type table struct {
	// entries is indexed by a state plus a byte.
	entries [256 * 256]uint16
	// spaces marks the states inside white space.
	spaces [256]bool
}

// An entry holds the next state in its high byte. Its low byte is the token
// that has just ended, or 0.
type entry uint

const (
	stuck entry = iota << 8
	start
)

func (e entry) state() entry { return e & 0xFF00 }

// A lazyTable is built once it has been wanted for enough text to repay that.
type lazyTable struct {
	wanted atomic.Int64
	once   sync.Once
	table  *table
}

var tables sync.Map // from *dialect.Syntax to *lazyTable

// tableFor returns nil while a dialect has had less text than enough.
func tableFor(d *dialect.Syntax, bytes, enough int) *table {
	stored, ok := tables.Load(d)
	if !ok {
		stored, _ = tables.LoadOrStore(d, new(lazyTable))
	}
	lazy, _ := stored.(*lazyTable)
	if lazy.wanted.Add(int64(bytes)) < int64(enough) {
		return nil
	}
	lazy.once.Do(func() { lazy.table = buildTable(d) })
	return lazy.table
}

// A progress is what a table's state knows of the token so far.
type progress struct {
	state  scan.State
	number literal.PlainNumber
	// opensMap says that the token so far is the bracket of a map.
	opensMap bool
	// signs counts its characters, while they are all those of conflict markers.
	signs uint8
	// escaped says that a string has had a backslash, and not yet what follows it.
	escaped bool
}

// mostSigns lets >>= and <=> pass.
const mostSigns = 3

type tableBuilder struct {
	dialect *dialect.Syntax
	machine scan.Machine
	escapes string
	states  []progress
	numbers map[progress]entry

	latest      progress
	latestEntry entry
}

func buildTable(d *dialect.Syntax) *table {
	b := tableBuilder{dialect: d, machine: scan.MachineOf(d), escapes: literal.Escapes(d), states: []progress{{}, {state: scan.Start}}, numbers: map[progress]entry{}}
	t := new(table)
	for i := 1; i < len(b.states); i++ {
		p, row := b.states[i], t.entries[i<<8:]
		ended, mayEnd := b.ending(p)
		for c := range byte(utf8.RuneSelf) {
			if next, goesOn := b.advance(p, c); goesOn {
				row[c] = uint16(next)
			} else if mayEnd {
				row[c] = t.entries[start+entry(c)] | uint16(ended)
			}
		}
		t.spaces[i] = b.machine.Kind(p.state) == scan.Whitespace
	}
	return t
}

// advance returns the state after a byte, if the token takes it in.
func (b *tableBuilder) advance(p progress, c byte) (s entry, goesOn bool) {
	at, goesOn := b.machine.Step(p.state, c)
	if !goesOn {
		return stuck, false
	}
	next := progress{state: at, number: p.number.Then(c), opensMap: p.state == scan.Start && b.dialect.Map == string(rune(c))}
	switch {
	case p.escaped && !literal.IsPlainEscape(b.dialect, c):
		return stuck, true
	case p.escaped || strings.IndexByte(b.escapes, c) < 0 || scan.Comments.Has(b.machine.Kind(at)):
	case b.machine.Kind(p.state) == scan.Unclosed:
		next.escaped = c == '\\'
	default:
		return stuck, true
	}
	if repair.IsMarkerSign(c) && (p.state == scan.Start || p.signs > 0) {
		if next.signs = p.signs + 1; next.signs > mostSigns {
			return stuck, true
		}
	}
	if next != b.latest { // most bytes do what the one before them does
		b.latest, b.latestEntry = next, b.entryOf(next)
	}
	return b.latestEntry, true
}

func (b *tableBuilder) entryOf(p progress) entry {
	e, known := b.numbers[p]
	if !known && len(b.states) <= math.MaxUint8 {
		e = entry(len(b.states)) << 8
		b.numbers[p], b.states = e, append(b.states, p)
	}
	return e
}

// ending returns the token that ends in a state, if it needs no closer look.
func (b *tableBuilder) ending(p progress) (_ token, ok bool) {
	const needsLook scan.Set = 1<<scan.None | 1<<scan.Char | 1<<scan.HereString | 1<<scan.Shebang | 1<<scan.Directive
	switch kind := b.machine.Kind(p.state); {
	case needsLook.Has(kind) || p.escaped || !isFollowed(b.dialect, kind) || (kind == scan.Number && !p.number.IsWhole()):
		return 0, false
	case scan.Trivia.Has(kind):
		return 0, true
	case kind == scan.OpenBrace && p.opensMap:
		return tokenOf(openMap), true
	default:
		return tokenOf(kind), kind != scan.OpenBrace || len(b.dialect.Map) < 2
	}
}
