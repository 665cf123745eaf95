package dfa

import (
	"encoding/binary"
	"fmt"
	"slices"
)

// minimize merges states that behave alike, by Moore's method. Start states
// come first and stay apart, so they keep their numbers.
func (t *Table) minimize() {
	group, count := partition(len(t.States), func(key []byte, i int) []byte {
		if t.States[i].Kind == "" {
			return appendInts(key, i)
		}
		return fmt.Append(key, t.States[i].Outcome)
	})
	for before := 0; count != before; {
		before = count
		group, count = partition(len(t.States), func(key []byte, i int) []byte {
			for _, to := range t.States[i].Next {
				key = appendInts(key, group[to])
			}
			return appendInts(key, group[i])
		})
	}
	merged := make([]State, count)
	for i, state := range t.States {
		for class, to := range state.Next {
			state.Next[class] = group[to]
		}
		merged[group[i]] = state
	}
	t.States = merged
}

// mergeClasses leaves one class for all the characters that act alike.
func (t *Table) mergeClasses() {
	group, count := partition(len(t.States[0].Next), func(key []byte, class int) []byte {
		for _, state := range t.States {
			key = appendInts(key, state.Next[class])
		}
		return key
	})
	for i, state := range t.States {
		t.States[i].Next = make([]int, count)
		for class, to := range state.Next {
			t.States[i].Next[group[class]] = to
		}
	}
	for i, r := range t.Ranges {
		t.Ranges[i].Class = group[r.Class]
	}
	t.Ranges = slices.CompactFunc(t.Ranges, func(a, b Range) bool { return a.Class == b.Class })
}

// partition numbers n things in order of appearance, alike if their keys are.
func partition(n int, appendKey func(key []byte, i int) []byte) (group []int, count int) {
	numbers := map[string]int{}
	var key []byte
	for i := range n {
		key = appendKey(key[:0], i)
		number, ok := numbers[string(key)]
		if !ok {
			number = len(numbers)
			numbers[string(key)] = number
		}
		group = append(group, number)
	}
	return group, len(numbers)
}

func appendInts(key []byte, numbers ...int) []byte {
	for _, n := range numbers {
		key = binary.AppendVarint(key, int64(n))
	}
	return key
}
