package descent

import (
	"slices"
	"sort"

	"github.com/sexprc/sexprc/internal/diag"
	"github.com/sexprc/sexprc/internal/reader/scan"
	"github.com/sexprc/sexprc/lexer"
)

// A recovery finds the data without which a text fits its grammar.
//
// A failure is a misfit only once every branch has failed, and by then the parser
// has left the place. So a list is cut out of the tokens and the parser starts
// again. The tree is thus exactly that of the text without those lists. To keep
// time linear, the search also cuts out the turns of a repetition that have fitted.
type recovery struct {
	all []token
	outline
	search excerpt
	// skipped marks the tokens that the tree leaves out, and absent all that the search does.
	skipped, absent []bool
	// shortens says that the search may cut out turns that have fitted.
	shortens bool

	misfits []misfit
	// room is how many more the error limit allows, and allowance how many more
	// tokens may be parsed in runs that report nothing.
	room, allowance int
}

type misfit struct {
	*lexer.Diagnostic
	// at is the index of the datum that was skipped for it.
	at int
	// doubtful says that only the head of that list was refused, and is no misspelling.
	doubtful bool
}

// shortEnough is the most tokens that the search parses again rather than cut out.
const shortEnough = 128

// recover is Run after tokenize, which found some mistakes of its own.
func (p *Parser) recover(mistakes lexer.Diagnostics) (node any, ok bool, _ lexer.Diagnostics) {
	if node, ok = p.root(0); ok {
		return node, true, mistakes
	}
	r := recovery{
		all: p.tokens, outline: outlineOf(p.tokens), skipped: make([]bool, len(p.tokens)), shortens: true,
		search: excerpt{Parser: p.program.Tracing.newParser(p.in)},
		room:   p.in.Config.MaxErrors, allowance: 4<<20 + 8*len(p.tokens),
	}
	r.search.tokenList = p.tokenList
	// The turns that the search left out may hold a value that does not convert.
	for rest := (excerpt{Parser: p}); !ok && r.skipMisfits(p); node, ok = p.root(0) {
		rest.fill(r.all, r.skipped)
	}
	for _, m := range r.misfits {
		mistakes = append(mistakes, m.Diagnostic)
	}
	return node, ok, mistakes
}

// skipMisfits follows a run that failed, and reports whether another is worth trying.
func (r *recovery) skipMisfits(failed *Parser) bool {
	r.refill()
	for latest := -1; ; {
		s := &r.search
		_, fits := s.root(s.first)
		switch {
		case fits && latest < 0: // the importer's code has changed its mind
			r.misfits = append(r.misfits, misfit{Diagnostic: failed.explain()})
			return false
		case fits:
			return true
		case r.shortens && s.origin(s.furthest) < latest:
			r.shortens = false // some other branch needed one of those turns
			r.refill()
			continue
		}
		latest = r.dispensable()
		if !r.report(latest) {
			r.allowance -= s.furthest - s.first
		}
		if r.allowance < 0 && r.room > 0 && len(r.misfits) > 0 {
			last := r.misfits[len(r.misfits)-1]
			last.Notes = append(last.Notes, lexer.Note{Message: "parsing stops here: it would take too long to find a way on"})
		}
		// A stream has no use for the tree of nothing.
		if latest < 0 || r.allowance < 0 || (latest == 0 && s.in.IsDatum) {
			return false
		}
		r.skip(latest)
	}
}

func (r *recovery) refill() {
	r.absent = slices.Clone(r.skipped)
	r.search.fill(r.all, r.absent)
}

// culprit returns the token that the search's failure is about.
func (r *recovery) culprit() int {
	if s := r.search; s.fault.err != nil {
		return s.origin(s.fault.from)
	}
	return r.search.origin(r.search.furthest)
}

// dispensable returns the start of the smallest list around the culprit that a
// repetition can do without. If there is none, it settles for an atom or for
// something optional, and otherwise returns -1.
func (r *recovery) dispensable() int {
	s, culprit := &r.search, r.culprit()
	best, second := -1, -1
	if s.tooDeep != nil {
		return -1
	}
	for _, t := range s.turns {
		start := s.origin(t.from)
		end := int(r.ends[start])
		involved := t.furthest == s.furthest || culprit < s.origin(t.to)
		if !t.Single || !involved || culprit < start || culprit >= end || r.closes(start) || (t.Needed && r.closes(end)) {
			continue
		}
		if second = max(second, start); t.Repeated && r.closes(end-1) {
			best = max(best, start)
		}
	}
	if best < 0 {
		return second
	}
	return best
}

func (r *recovery) closes(at int) bool { return r.all[at].in(scan.Closers | 1<<scan.EOF) }

// report adds the search's failure to the misfits, unless it follows from an
// earlier mistake or the limit is reached.
func (r *recovery) report(skipped int) bool {
	s, culprit := &r.search, r.culprit()
	if r.room == 0 || r.all[culprit].kind == scan.Invalid {
		return false
	}
	inHead := skipped >= 0 && culprit-skipped <= 1
	if s.tooDeep == nil && s.fault.err == nil && skipped != culprit && r.lacksSkipped(culprit) {
		r.retract(culprit)
		return false
	}
	d, meant := s.explain(), s.nearest()
	if d.Hint == "" {
		diag.DidYouMean(meant).On(d)
	}
	r.misfits = append(r.misfits, misfit{d, skipped, inHead && meant == "" && s.fault.err == nil})
	r.room--
	return true
}

// lacksSkipped reports whether a token comes right after something that was
// left out, in a list that may not end there. What is missing is then most
// likely what that was meant to be.
func (r *recovery) lacksSkipped(at int) bool {
	s := &r.search
	if closer := &r.all[r.closers[at]]; slices.ContainsFunc(s.expected, func(t int) bool { return s.terminals[t].is(closer.kind) }) {
		return false
	}
	if at > 0 && r.skipped[at-1] {
		return true
	}
	start, before := s.offset(r.all[at].start), -1
	if at > 0 {
		before = s.offset(r.all[at-1].start)
	}
	resumed := s.in.Parts[1:]
	next := sort.Search(len(resumed), func(i int) bool { return resumed[i].Start > before })
	return next < len(resumed) && resumed[next].Start <= start
}

// retract looks at the data that were skipped in a row before a token. If the
// first was meant to be a part that the list needs, the parser never got to
// the place of the others, and to refuse their heads was an echo.
func (r *recovery) retract(before int) {
	first := len(r.misfits)
	for first > 0 && r.misfits[first-1].at >= 0 && int(r.ends[r.misfits[first-1].at]) == before {
		first--
		before = r.misfits[first].at
	}
	if first < len(r.misfits) {
		kept := slices.DeleteFunc(r.misfits[first+1:], func(m misfit) bool { return m.doubtful })
		r.room += len(r.misfits) - first - 1 - len(kept)
		r.misfits = r.misfits[:first+1+len(kept)]
	}
}

// endOfTail returns the end of the datum that starts at a token, or of the words
// after it that are its optional tail. Left behind, those would be an echo, or
// pass for the tail of the datum before.
func (r *recovery) endOfTail(start int) int {
	s, end := &r.search, int(r.ends[start])
	if r.closes(end) || r.all[end].in(scan.Openers) {
		return end
	}
	var tail func(*Parser) Result
	for _, t := range s.turns {
		if s.origin(t.from) != start || t.Needed || t.furthest != s.furthest {
			continue
		}
		if tail = t.Tail; tail == nil {
			break // a shorter part can do without it, and the tail is another's
		}
	}
	if s.at = s.index(end); tail == nil {
		return end
	}
	turns := s.turns
	result := tail(s.Parser)
	if s.turns = turns; result != Match || r.closers[s.origin(s.at)] != r.closers[end] {
		return end
	}
	return s.origin(s.at)
}

// skip cuts out the datum that starts at a token, with its tail.
func (r *recovery) skip(start int) {
	s := &r.search
	end := r.endOfTail(start)
	from, to := s.index(start), s.index(end)
	for i := start; i < end; i++ {
		r.skipped[i], r.absent[i] = true, true
	}
	if r.shortens && from-s.first > shortEnough {
		done := from
		for _, t := range slices.Backward(s.turns) { // so a turn comes before those inside it
			if t.Later && t.from < t.to && t.to <= done && r.closers[s.origin(t.from)] == r.closers[s.origin(t.to)] {
				for done = t.to; done > t.from; done-- {
					r.absent[s.origin(done-1)] = true
				}
			}
		}
	}
	s.cut(to, r.absent)
}
