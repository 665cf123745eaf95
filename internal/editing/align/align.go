// Package align pairs the items of a sequence with those of its new version.
package align

import "sort"

// A Key names the old items and the new ones, by their indexes. Those with the
// same name may be paired, unless it is the zero value.
type Key[K comparable] struct{ Old, New func(int) K }

// Pairs returns, for each of the new items, the index of the old one whose place
// it takes, or -1. The indexes rise. It pairs the items that are the same, then
// those with equal keys, key by key, and then what is left, in order.
//
// It takes n log n steps, and so may miss the best pairs among equal items.
func Pairs[K comparable](olds, news int, same func(old, next int) bool, keys ...Key[K]) []int {
	pairs := make([]int, news)
	for j := range pairs {
		pairs[j] = -1
	}
	start := 0
	for ; start < min(olds, news) && same(start, start); start++ {
		pairs[start] = start
	}
	for i, j := olds-1, news-1; min(i, j) >= start; i, j = i-1, j-1 {
		if same(i, j) {
			pairs[j] = i
		} else if olds != news {
			break
		}
	}
	for _, key := range keys {
		eachGap(pairs, olds, key.pair)
	}
	eachGap(pairs, olds, func(gap []int, _, from, to int) {
		for j := range min(len(gap), to-from) {
			gap[j] = from + j
		}
	})
	return pairs
}

// eachGap calls fill with each run of new items that have no pair, the index of
// its first, and the range of old items that are free for it.
func eachGap(pairs []int, olds int, fill func(gap []int, first, from, to int)) {
	first, from := 0, 0
	for j := 0; j <= len(pairs); j++ {
		to := olds
		if j < len(pairs) {
			if to = pairs[j]; to < 0 {
				continue
			}
		}
		if first < j && from < to {
			fill(pairs[first:j], first, from, to)
		}
		first, from = j+1, to+1
	}
}

// pair finds the longest run of equal keys that stand in the same order.
func (key Key[K]) pair(gap []int, first, from, to int) {
	var none K
	waiting := map[K][]int{}
	for i := from; i < to; i++ {
		if k := key.Old(i); k != none {
			waiting[k] = append(waiting[k], i)
		}
	}
	type link struct {
		old, next int
		before    *link
	}
	// ends[n] ends the run of n+1 pairs whose last old item is the earliest.
	var ends []*link
	for j := range gap {
		k := key.New(first + j)
		if len(waiting[k]) == 0 {
			continue
		}
		l := &link{old: waiting[k][0], next: j}
		waiting[k] = waiting[k][1:]
		n := sort.Search(len(ends), func(n int) bool { return ends[n].old > l.old })
		if n > 0 {
			l.before = ends[n-1]
		}
		if n == len(ends) {
			ends = append(ends, nil)
		}
		ends[n] = l
	}
	if len(ends) > 0 {
		for l := ends[len(ends)-1]; l != nil; l = l.before {
			gap[l.next] = l.old
		}
	}
}
