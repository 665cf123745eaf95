// Package suggest finds the name that a misspelled one was meant to be.
package suggest

import "strings"

// Nearest returns the name that the fewest slips of the finger lead from, or ""
// if none is near. Case, and "_" for "-", count for nothing.
func Nearest(typed string, names []string) string {
	const longest = 64
	plain := func(name string) []rune { return []rune(strings.ToLower(strings.ReplaceAll(name, "_", "-"))) }
	word := plain(typed)
	best, bound := "", min(len(word)/3, 2)+1
	for _, name := range names {
		if meant := plain(name); name != typed && max(len(word), len(meant)) <= longest {
			if slips := distance(word, meant); slips < bound {
				best, bound = name, slips
			}
		}
	}
	return best
}

// distance counts the insertions, deletions, changes and swaps from a to b.
func distance(a, b []rune) int {
	older, old, row := make([]int, len(b)+1), make([]int, len(b)+1), make([]int, len(b)+1)
	for j := range row {
		row[j] = j
	}
	for i := range a {
		older, old, row = old, row, older
		row[0] = i + 1
		for j := range b {
			if row[j+1] = min(old[j], old[j+1], row[j]) + 1; a[i] == b[j] {
				row[j+1] = old[j]
			} else if i > 0 && j > 0 && a[i] == b[j-1] && a[i-1] == b[j] {
				row[j+1] = min(row[j+1], older[j-1]+1)
			}
		}
	}
	return row[len(b)]
}
