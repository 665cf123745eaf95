package scan

import (
	"sync/atomic"

	"github.com/sexprc/sexprc/internal/reader/dfa"
	"github.com/sexprc/sexprc/internal/reader/dialect"
)

// derived holds the automata that were built at run time, by dialect.
var derived [256]atomic.Pointer[automaton]

func derivedAutomaton(d *dialect.Syntax) *automaton {
	slot := &derived[d.Number()]
	if slot.Load() == nil {
		slot.CompareAndSwap(nil, load(d.Derived.Table))
	}
	return slot.Load()
}

// load makes of a table what sexprgen would have written for it.
func load(t *dfa.Table) *automaton {
	a := &automaton{lineStart: uint16(t.LineStart)}
	for _, r := range t.Ranges {
		a.ranges = append(a.ranges, charRange{r.First, uint8(r.Class)})
	}
	for _, s := range t.States {
		next := make([]uint16, len(s.Next))
		for class, to := range s.Next {
			next[class] = uint16(to)
		}
		a.states = append(a.states, state{KindNamed(s.Kind), uint8(s.Back), uint16(s.Push), s.Pop, uint8(s.Fence), next})
	}
	a.once.Do(a.buildQuickTable)
	return a
}
