package guess

import (
	"cmp"
	"math"
	"slices"
)

const (
	// width bounds the readings that are kept for each number of edits.
	width = 40
	// A reading is given up if it costs so much more than another with as many
	// edits, or with fewer.
	behindPeer, behindPlainer = 22, 26
)

// prune drops the readings that have fallen behind.
func (s *search) prune(pool []reading) []reading {
	var least [mostEdits + 1][mostEdits + 1]float64
	for closed := range mostEdits + 1 {
		for opened := range s.opens + 1 {
			least[closed][opened] = math.Inf(1)
		}
	}
	for j := range pool {
		r := &pool[j]
		least[s.rank(r)][r.opened] = min(least[s.rank(r)][r.opened], r.cost)
	}
	kept := pool[:0]
	for j := range pool {
		r := &pool[j]
		plainer := math.Inf(1)
		if s.rank(r) > 0 {
			plainer = least[s.rank(r)-1][r.opened]
		}
		if r.opened > 0 {
			plainer = min(plainer, least[s.rank(r)][r.opened-1])
		}
		if r.cost <= min(least[s.rank(r)][r.opened]+behindPeer, plainer+behindPlainer) {
			kept = append(kept, *r)
		}
	}
	if most := min(width*max(min(s.closes, mostEdits)+s.opens, 1), max(s.budget.breadth/len(s.tokens), s.budget.narrowest)); len(kept) > most+most/2 {
		slices.SortStableFunc(kept, func(a, b reading) int {
			// Any closer of a run can go at the same cost. Those must not crowd out the unedited text.
			return cmp.Or(cmp.Compare(a.cost-least[s.rank(&a)][a.opened], b.cost-least[s.rank(&b)][b.opened]), a.opened-b.opened)
		})
		kept = kept[:most]
	}
	return kept
}

// rank returns the number of closers by which a reading is compared with others.
// Where many are lost, all that have any compete.
func (s *search) rank(r *reading) int {
	return min(r.closed, either(s.closes > mostEdits, 1, mostEdits))
}
