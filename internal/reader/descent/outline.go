package descent

import "github.com/sexprc/sexprc/internal/reader/scan"

// An outline says how a list of tokens nests.
type outline struct {
	// ends holds the index after the datum that starts at each token.
	ends []int32
	// closers holds the index of the token that closes the list around each. For
	// the top level, that is EOF.
	closers []int32
}

// outlineOf takes tokens that end with EOF. They need not balance, since the
// importer's options can drop and change brackets.
func outlineOf(tokens []token) outline {
	last := int32(len(tokens) - 1)
	o := outline{make([]int32, len(tokens)), make([]int32, len(tokens))}
	o.ends[last], o.closers[last] = last, last
	open := []int32{last}
	for i := last - 1; i >= 0; i-- {
		kind, end := tokens[i].kind, i+1
		switch {
		case scan.Closers.Has(kind):
			open = append(open, i)
		case scan.Openers.Has(kind) && len(open) > 1:
			end, open = open[len(open)-1]+1, open[:len(open)-1]
		}
		for range kind.Operands() {
			end = o.ends[end]
		}
		o.ends[i], o.closers[i] = end, open[len(open)-1]
	}
	return o
}
