package guess

import "github.com/sexprc/sexprc/internal/reader/scan"

// Most readings differ only in their outer lists, and a token costs them all the
// same. So a search weighs it once for each innermost list.

// An outcome is what reading a token did to a reading that had cost nothing.
type outcome struct {
	token         scan.Token
	before, after reading
}

// recent holds the latest outcomes.
type recent struct {
	outcomes [8]outcome
	latest   int
}

// take is [model.read], and spares the work if it was done for a like reading.
func (s *search) take(r *reading, t *token) bool {
	if scan.Closers.Has(t.Kind) && (r.outer == nil || (s.kindsMatch && t.Kind != r.opener.Kind.Closer())) {
		return false
	}
	after := &s.outcomeOf(r, t).after
	r.cost, r.indentation = r.cost+after.cost, r.indentation+after.indentation
	r.leads, r.spaced, r.last = after.leads, after.spaced, after.last
	switch t.Kind.Nesting() {
	case 0:
		r.shape, r.layout = after.shape, after.layout
	case 1:
		outer := &frame{after.outer.shape, after.outer.layout, r.opener, r.outer}
		r.frame = after.frame
		r.outer = outer
	default:
		r.frame = *r.outer
	}
	return true
}

func (s *search) outcomeOf(r *reading, t *token) *outcome {
	const size = len(s.outcomes)
	s.steps += stepsToFollow
	for age := range size {
		if o := &s.outcomes[(s.latest+size-age)%size]; o.token == t.Token && o.before.isLike(r) {
			return o
		}
	}
	s.steps += stepsToWeigh
	s.latest = (s.latest + 1) % size
	o := &s.outcomes[s.latest]
	o.token, o.before, o.after = t.Token, *r, *r
	o.after.cost, o.after.indentation = 0, 0
	s.read(&o.after, t)
	return o
}

// isLike reports whether the next token would cost two readings the same.
func (r *reading) isLike(other *reading) bool {
	return r.items == other.items && r.layout == other.layout && r.shift == other.shift && r.last == other.last &&
		r.leads == other.leads && r.spaced == other.spaced && r.opener.Kind == other.opener.Kind && r.shape == other.shape
}
