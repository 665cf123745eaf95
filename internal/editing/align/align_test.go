package align_test

import (
	"fmt"
	"testing"

	"github.com/sexprc/sexprc/internal/editing/align"
)

func TestPairs(t *testing.T) {
	for _, c := range [][3]string{
		{"abc", "ac", "[0 2]"},
		{"ac", "abc", "[0 -1 1]"},
		{"abcd", "bcda", "[1 2 3 -1]"},
		{"xaay", "zwav", "[0 1 2 3]"},
		{"abc", "Bcd", "[1 2 -1]"},
		{"", "a", "[-1]"},
	} {
		old, next := c[0], c[1]
		key := func(mask byte) align.Key[byte] {
			return align.Key[byte]{Old: func(i int) byte { return old[i] | mask }, New: func(j int) byte { return next[j] | mask }}
		}
		pairs := align.Pairs(len(old), len(next), func(i, j int) bool { return old[i] == next[j] }, key(0), key('a'-'A'))
		if got := fmt.Sprint(pairs); got != c[2] {
			t.Errorf("%s to %s: got %s, want %s", old, next, got, c[2])
		}
	}
}
