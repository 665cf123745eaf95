package guess

import (
	"cmp"
	"slices"

	"github.com/sexprc/sexprc/internal/reader/scan"
)

// A search reads a stretch in all the ways that are worth it, a token at a time.
// It keeps a bounded number of readings, so its time is linear.
type search struct {
	*model
	tokens []token
	budget Budget
	// A reading makes so many edits that lessen the depth, and that add to it.
	closes, opens int
	// openers holds a bracket for each kind of closer in the tokens.
	openers []token
	// keepsOpeners forbids deleting one.
	keepsOpeners bool
	// kindsMatch says that no closer is of the wrong kind, so no edit may make one so.
	kindsMatch bool
	// habit is how much less a reading costs if it closes the stretch at its end.
	habit float64

	recent
	// steps counts those of an [Effort] that it has taken.
	steps int
}

func (m *model) newSearch(tokens []token, budget Budget, closes, opens int) *search {
	s := &search{model: m, tokens: tokens, budget: budget, closes: closes, opens: opens, kindsMatch: kindsMatch(tokens)}
	for _, kind := range []scan.Kind{scan.LParen, scan.LBracket, scan.LBrace} {
		if slices.ContainsFunc(tokens, func(t token) bool { return t.Kind == kind.Closer() }) {
			// Where a bracket opens no list, its token is of another kind.
			bracket := Opener(kind.Closer())
			t := token{Token: scan.Token{Kind: kind}, class: list}
			if own := scan.Classify(m.dialect, bracket); scan.Openers.Has(own) {
				t.class = bracketClass(m.dialect, own, bracket)
			}
			s.openers = append(s.openers, t)
		}
	}
	return s
}

func kindsMatch(tokens []token) bool {
	var awaited []scan.Kind
	for i := range tokens {
		switch kind, n := tokens[i].Kind, len(awaited); {
		case scan.Openers.Has(kind):
			awaited = append(awaited, kind.Closer())
		case scan.Closers.Has(kind) && n > 0:
			if kind != awaited[n-1] {
				return false
			}
			awaited = awaited[:n-1]
		}
	}
	return true
}

// run returns the readings that close all that they open, cheapest first. It
// gives up once it has taken mostSteps.
func (s *search) run(mostSteps int) []reading {
	defer s.omit(0, 0)
	pool, next := []reading{s.start(s.tokens[0].column)}, []reading(nil)
	for i := range s.tokens {
		if s.steps > mostSteps {
			return nil
		}
		t := &s.tokens[i]
		if i > 0 && s.tokens[i-1].Kind != scan.Unclosed {
			pool = s.withClosers(pool, i)
		}
		if t.leads {
			s.omit(t.Start, s.lineEnd(i))
			s.steps += stepsToFollow * len(s.omitted)
		}
		for j := range pool {
			pool[j].advance(t)
		}
		for j, n := 0, len(pool); j < n && t.End > t.Start; j++ {
			for k := 0; k < len(s.openers) && pool[j].opened < s.opens; k++ {
				pool = append(pool, s.withOpener(pool[j], i, s.openers[k]))
			}
		}
		next = next[:0]
		for j := range pool {
			r := &pool[j]
			if s.mayDelete(r, t) {
				next = append(next, s.without(*r, i))
			}
			if s.take(r, t) {
				next = append(next, *r)
			}
		}
		pool, next = s.prune(next), pool
	}
	return s.finish(pool)
}

// finish closes what the readings have left open.
func (s *search) finish(pool []reading) []reading {
	cheaper := func(a, b reading) int { return cmp.Compare(a.cost, b.cost) }
	slices.SortStableFunc(pool, cheaper)
	for j, closed := 0, 0; j < len(pool); j++ {
		if closed > s.budget.breadth/50 {
			pool = pool[:j]
			break
		}
		if pool[j].outer != nil {
			pool[j].cost -= s.habit
		}
		for ; pool[j].outer != nil; closed++ {
			pool[j] = s.withCloser(pool[j], len(s.tokens))
		}
	}
	slices.SortStableFunc(pool, cheaper)
	return pool
}

// lineEnd returns where the line after that of token i starts.
func (s *search) lineEnd(i int) int {
	for i++; i < len(s.tokens); i++ {
		if s.tokens[i].leads {
			return s.tokens[i].Start
		}
	}
	return s.tokens[i-1].End
}

// withClosers adds to the pool each reading with one or more closers before token i.
func (s *search) withClosers(pool []reading, i int) []reading {
	t := &s.tokens[i]
	for _, r := range pool {
		for limit := r.cost + 2*behindPeer; r.closed < s.closes && r.outer != nil && r.awaited == 0 && r.cost < limit; {
			if !t.leads && t.Kind == r.opener.Kind.Closer() {
				break // after t, it gives the same
			}
			if s.closes > mostEdits && (!t.leads || t.column > r.bracket) && !scan.Closers.Has(t.Kind) {
				break
			}
			r = s.withCloser(r, i)
			pool = append(pool, r)
		}
	}
	return pool
}

func (s *search) mayDelete(r *reading, t *token) bool {
	if t.End-t.Start != 1 {
		return false
	}
	return (scan.Closers.Has(t.Kind) && r.opened < s.opens) || (scan.Openers.Has(t.Kind) && r.closed < s.closes && !s.keepsOpeners && s.closes <= mostEdits)
}

// withCloser returns r with a closer inserted before token i.
func (s *search) withCloser(r reading, i int) reading {
	s.steps += stepsToWeigh
	at, site := s.tokens[i-1].End, s.pastClosers(i)
	closer := scan.Token{Kind: r.opener.Kind.Closer(), Start: at, End: at}
	r.edit(Edit{Insert, closer, r.opener, s.tokens[i-1].greedy}, site, lostInside, !s.endsLine(site))
	r.closed, r.shift, r.last = r.closed+1, r.shift+1, closer.Kind
	// It may as well have stood on a line of its own.
	r.weigh(ofCloser, max(s.closing(&r.layout, spot{}), either(s.endsLine(i), s.closing(&r.layout, spot{leads: true, column: r.bracket}), 0)))
	s.close(&r)
	return r
}

// withOpener returns r with an opener inserted before token i.
func (s *search) withOpener(r reading, i int, opener token) reading {
	t := &s.tokens[i]
	opener.Start, opener.End, opener.column, opener.line, opener.lineBefore = t.Start, t.Start, t.column, t.line, t.lineBefore
	r.edit(Edit{Action: Insert, Token: opener.Token}, s.pastOpeners(i), lostOpener, true)
	s.take(&r, &opener)
	r.opened, r.shift = r.opened+1, r.shift+1
	return r
}

// without returns r with token i deleted.
func (s *search) without(r reading, i int) reading {
	t := &s.tokens[i]
	if r.shift--; scan.Openers.Has(t.Kind) {
		r.closed++
		r.edit(Edit{Action: Delete, Token: t.Token}, s.pastOpeners(i), surplusOpener, true)
		return r
	}
	r.opened++
	r.edit(Edit{Action: Delete, Token: t.Token}, s.pastClosers(i), surplusAlone, !scan.Closers.Has(r.last))
	r.note(surplusLine, scan.Closers.Has(r.last) && r.leads)
	return r
}

func (s *search) endsLine(i int) bool { return i == len(s.tokens) || s.tokens[i].leads }

// pastClosers and pastOpeners skip a run of brackets. An edit anywhere in one run
// gives the same data.
func (s *search) pastClosers(i int) int { return s.past(i, scan.Closers) }
func (s *search) pastOpeners(i int) int { return s.past(i, scan.Lists) }

func (s *search) past(i int, kinds scan.Set) int {
	const longestRun = 200
	for limit := i + longestRun; i < min(limit, len(s.tokens)) && kinds.Has(s.tokens[i].Kind); {
		i++
	}
	return i
}
