package guess

import "github.com/sexprc/sexprc/internal/reader/scan"

// An indenter follows the brackets of a text, to see if its lines agree.
type indenter struct {
	open []struct{ bracket, led int }
	// closed is one more than the column of the list that the last token closed.
	closed int
	// sinceOpener counts the tokens after the latest opener.
	sinceOpener int
}

// objects reports whether t starts a line outside its list, or inside the one
// that has just ended.
func (in *indenter) objects(t *token) (odd bool) {
	n := len(in.open)
	if t.leads && !scan.Closers.Has(t.Kind) {
		odd = in.closed > 0 && t.column >= in.closed
		if n > 0 {
			list := &in.open[n-1]
			// A long list may hang from its bracket, or at the margin from its head.
			hangs := in.closed == 0 && (in.sinceOpener == 0 || (in.sinceOpener == 1 && list.bracket == 0))
			odd, list.led = (odd || t.column <= list.bracket) && t.column != list.led && !hangs, t.column
		}
	}
	in.sinceOpener = either(scan.Openers.Has(t.Kind), 0, in.sinceOpener+1)
	switch step := t.Kind.Nesting(); {
	case step > 0:
		in.open, in.closed = append(in.open, struct{ bracket, led int }{t.column, -1}), 0
	case step < 0 && n > 0:
		in.open, in.closed = in.open[:n-1], in.open[n-1].bracket+1
	case step == 0:
		in.closed = 0
	}
	return odd
}
