package guess

import (
	"cmp"
	"slices"
)

// beforeOddities says for each token whether it is on an odd line or on one of the
// few before. The first edit of a move is there, since it is what makes the line odd.
func (s *Stretch) beforeOddities(tokens []token) []bool {
	const few = 3
	near, lines := make([]bool, len(tokens)), 0
	for i := len(tokens) - 1; i >= 0; i-- {
		t := &tokens[i]
		if t.leads && s.oddityIn(t.Start, t.Start+1) >= 0 {
			lines = few + 1
		}
		near[i] = lines > 0
		lines -= bit(t.leads && lines > 0)
	}
	return near
}

// bestMove is [search.run] for one closer that is taken away and one that is put
// in, both between two offsets. It needs far fewer readings. best is nil if none
// is better than the text.
func (m *Mover) bestMove(stretch *Stretch, s *search, starts []bool, from, to int) (asWritten, best *reading) {
	defer s.omit(0, 0)
	// The text as it is written stays first in the pool.
	pool, next := []reading{s.start(s.tokens[0].column)}, []reading(nil)
	for i := range s.tokens {
		t := &s.tokens[i]
		if m.spent += len(pool); !m.canAfford(stretch) {
			return nil, nil
		}
		editable, first := from <= t.Start && t.Start <= to, bit(!starts[i])
		if editable && i > 0 {
			pool = append(pool[:first], s.withClosers(pool[first:], i)...)
		}
		if t.leads && (len(pool) > 1 || starts[i]) {
			s.omit(t.Start, s.lineEnd(i))
			m.spent += len(s.omitted) / 2
		}
		next = next[:0]
		for j := range pool {
			r := &pool[j]
			r.advance(t)
			deletes, unread := editable && j >= first && s.mayDelete(r, t), *r
			if s.read(r, t) {
				next = append(next, *r)
			}
			if deletes {
				next = append(next, s.without(unread, i))
			}
		}
		pool, next = keepPromising(next), pool
	}
	for j := 1; j < len(pool); j++ {
		r := &pool[j]
		if r.outer != nil && r.closed == 0 {
			*r = s.withCloser(*r, len(s.tokens))
		}
		// Of two that cost the same, the later has the earlier edit.
		if r.outer == nil && r.closed == r.opened && (best == nil || r.cost <= best.cost) {
			best = r
		}
	}
	return &pool[0], best
}

// keepPromising keeps the first reading, and the cheapest few with each set of edits.
func keepPromising(pool []reading) []reading {
	// A reading with both edits goes on much as the first does, so it hardly catches up.
	const mostOfEach, halfBehind, wholeBehind = 4, 22, 6
	if len(pool) == 1 {
		return pool
	}
	if cheaper := func(a, b reading) int { return cmp.Compare(a.cost, b.cost) }; len(pool) > 1+mostOfEach {
		slices.SortStableFunc(pool[1:], cheaper)
	}
	var counts [2][2]int
	kept := pool[:1]
	for j := 1; j < len(pool); j++ {
		r := &pool[j]
		count := &counts[r.closed][r.opened]
		if *count < mostOfEach && r.cost <= pool[0].cost+either(r.closed == r.opened, wholeBehind, float64(halfBehind)) {
			kept, *count = append(kept, *r), *count+1
		}
	}
	return kept
}
