package guess

import "github.com/sexprc/sexprc/internal/reader/scan"

// keepLooseOddities forgets the odd lines that are as they should be where a list
// is indented from the start of its first line, or not at all.
func (s *Stretch) keepLooseOddities() {
	// A list has the margin of the line that it starts on, and may have a line further in.
	type list struct {
		margin   int
		indented bool
	}
	var open []list
	var kept []int
	margin, closed := 0, list{}
	afterCloser, unseen := false, s.oddities
	for t := range tokensOf(s.scanner()) {
		if t.leads {
			margin = t.column
		}
		if t.leads && !scan.Closers.Has(t.Kind) && len(open) > 0 {
			in := &open[len(open)-1]
			// The outermost list is often flush left in parts.
			outside := len(open) > 1 && (margin < in.margin || (margin == in.margin && in.indented))
			if t.Start == unseen[0] && (outside || (afterCloser && margin > closed.margin)) {
				kept = append(kept, t.Start)
			}
			in.indented = in.indented || margin > in.margin
		} else if t.Start == unseen[0] {
			kept = append(kept, t.Start)
		}
		if t.Start >= unseen[0] {
			if unseen = unseen[1:]; len(unseen) == 0 {
				break
			}
		}
		step := t.Kind.Nesting()
		if afterCloser = step < 0; step > 0 {
			open = append(open, list{margin: margin})
		} else if step < 0 {
			closed, open = open[len(open)-1], open[:len(open)-1]
		}
	}
	s.oddities = kept
}
