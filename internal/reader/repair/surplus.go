package repair

import "github.com/sexprc/sexprc/internal/reader/scan"

// A level is a list that SurplusCloser is inside of.
type level struct {
	column int
	// suspect is the likeliest surplus bracket so far inside the list, and
	// within is the column of the item that it is in.
	suspect scan.Token
	within  int
}

// SurplusCloser looks, in the form that s is at the start of, for a bracket
// that ends a list although the next line is indented as part of that list.
func SurplusCloser(s *scan.Scanner) (scan.Token, bool) {
	stack := []level{{}} // the top level comes first
	var previous placed
	closed := -1 // the column of the list that the previous token closed
	for t := range layout(s) {
		top := &stack[len(stack)-1]
		if t.leads && !scan.Closers.Has(t.Kind) {
			// Were the suspect surplus, this line would belong to its item.
			if t.column <= top.within {
				top.suspect = scan.Token{}
			}
			if closed >= 0 && t.column > closed && top.suspect.Kind == scan.None {
				top.suspect, top.within = previous.Token, closed
			}
		}
		previous, closed = t, -1
		if step := nesting(t.Kind); step > 0 {
			stack = append(stack, level{column: t.column})
		} else if step < 0 && len(stack) > 1 {
			closed, stack = top.column, stack[:len(stack)-1]
			if parent := &stack[len(stack)-1]; parent.suspect.Kind == scan.None {
				parent.suspect, parent.within = top.suspect, top.column
			}
		}
	}
	return stack[0].suspect, stack[0].suspect.Kind != scan.None
}
