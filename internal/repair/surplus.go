package repair

import "github.com/sexprc/sexprc/internal/scan"

// SurplusCloser finds, in the form that s is at the start of, the first bracket
// that ends a list although the next line is indented as part of that list.
func SurplusCloser(s *scan.Scanner) (scan.Token, bool) {
	var open []int // columns
	var closer placed
	closed := -1 // the column of the list that the previous token closed
	for t := range layout(s) {
		if t.leads && closed >= 0 && t.column > closed && !scan.Closers.Has(t.Kind) {
			return closer.Token, true
		}
		closed = -1
		if step := nesting(t.Kind); step > 0 {
			open = append(open, t.column)
		} else if step < 0 && len(open) > 0 {
			closer, closed, open = t, open[len(open)-1], open[:len(open)-1]
		}
	}
	return scan.Token{}, false
}
