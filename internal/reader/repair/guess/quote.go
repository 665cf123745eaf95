package guess

import (
	"cmp"
	"slices"
	"strings"

	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/internal/reader/scan"
)

// A Quote is a string that lacks one of its quotes.
type Quote struct {
	// Start and End give the string as its writer meant it.
	Start, End int
	// Opening is true if the quote belongs at Start, and false if at End.
	Opening bool
	Sure    bool
}

type quoteSearch struct {
	dialect *dialect.Syntax
	budget  Budget
	effort  Effort
	text    string
	// whole says that no text follows.
	whole bool
	// unclosed says that its last string is.
	unclosed bool
	// balanced remembers the answers of balances from an offset and a depth on.
	balanced map[[2]int]bool
}

// LostQuote looks for a quote whose insertion makes the first form in text whole.
// Unless the input ends with it, text may stop short of that form's true end.
// census counts the text around, but for a part that is given by its indexes.
func LostQuote(c *config.Config, text string, whole bool, effort Effort, census func(start, end int) *Census) (Quote, bool) {
	q := &quoteSearch{dialect: c.Dialect, budget: BudgetFor(c), effort: effort, text: text, whole: whole, balanced: map[[2]int]bool{}}
	suspects := q.suspects()
	// A bracket may be lost too. If a quote surely is, blame an odd string and not
	// the last one.
	for _, strict := range []bool{true, false}[:1+bit(q.unclosed)] {
		for _, s := range suspects {
			lineEnd := q.lineEnd(s.string().Start)
			all := slices.DeleteFunc(q.candidates(s), func(c candidate) bool {
				if strict {
					return !q.balances(c.End, c.depth)
				}
				return c.End > lineEnd || s.string().Kind == scan.Unclosed
			})
			if len(all) == 0 || effort.Left() < 0 {
				continue
			}
			end := q.lineEnd(slices.MaxFunc(all, func(a, b candidate) int { return a.End - b.End }).End)
			if best, ok := q.choose(newModel(q.dialect, census(s.start(), end)), s, all, end); ok {
				best.Sure = best.Sure && strict
				return best, true
			}
		}
	}
	return Quote{}, false
}

// lineEnd returns where a line ends, or a place far along it.
func (q *quoteSearch) lineEnd(offset int) int {
	const far = 1000
	return offset + strings.IndexAny(q.text[offset:min(offset+far, len(q.text))]+"\n", "\r\n")
}

// balances reports whether the form ends well, if it is so deep at an offset.
func (q *quoteSearch) balances(offset, depth int) (ok bool) {
	const milestone = 512
	s := scan.Over(q.dialect, q.text)
	s.Seek(offset)
	var passed [][2]int
	defer func() {
		for _, state := range passed {
			q.balanced[state] = ok
		}
	}()
	for t := range s.All() {
		if q.effort.Spend(stepsToScan / 4); q.effort.Left() < 0 {
			return false
		}
		if t.Start/milestone > offset/milestone && len(passed) < 8 {
			offset, passed = t.Start, append(passed, [2]int{t.Start, depth})
			if known, seen := q.balanced[passed[len(passed)-1]]; seen {
				return known
			}
		}
		switch {
		case t.Kind == scan.Unclosed:
			return !q.whole && depth > 0
		case q.unclosed && depth == 0 && scan.Openers.Has(t.Kind) && hasLineEnd(q.text[t.Start-1:t.Start]):
			return true
		}
		if depth += t.Kind.Nesting(); depth < 0 {
			return false
		}
	}
	return depth == 0 || !q.whole
}

// choose returns the best candidate, unless the text reads as well without. All
// of them end by an offset.
func (q *quoteSearch) choose(m *model, s suspect, all []candidate, end int) (Quote, bool) {
	const lookAhead = 300
	before := m.start(0)
	for t := range tokensOf(scan.Over(q.dialect, q.text)) {
		if t.Start >= s.start() {
			break
		}
		if q.effort.Spend(stepsToScan); t.Start >= s.start()-q.budget.beforeString {
			q.effort.Spend(stepsToWeigh)
			before.advance(&t)
			m.read(&before, &t)
		}
	}
	horizon := end + lookAhead
	for i := range all {
		if q.effort.Left() < 0 {
			return Quote{}, false
		}
		c := &all[i]
		c.cost = tuned.Prose.Lost + either(c.Opening, tuned.Prose.Opening, 0) + q.weigh(m, before, s.start(), horizon, c.Quote)
	}
	slices.SortStableFunc(all, func(a, b candidate) int { return cmp.Compare(a.cost, b.cost) })
	runnerUp := q.weigh(m, before, s.start(), horizon, Quote{})
	best, ok := all[0], all[0].cost < runnerUp
	if len(all) > 1 {
		runnerUp = min(runnerUp, all[1].cost)
	}
	best.Sure = runnerUp-best.cost >= tuned.QuoteSureBy
	return best.Quote, ok
}

// weigh returns the cost of r after the text between two offsets, with a string
// put in unless that is zero.
func (q *quoteSearch) weigh(m *model, r reading, start, end int, meant Quote) float64 {
	const unclosed = 1000 // more than anything else costs
	s := scan.Over(q.dialect, q.text)
	if meant.End > 0 {
		s.Patch(scan.Token{Kind: scan.String, Start: meant.Start, End: meant.End})
	}
	s.Seek(start)
	for t := range tokensOf(s) {
		if t.Start >= end {
			break
		}
		r.advance(&t)
		m.read(&r, &t)
		q.effort.Spend(stepsToScan + stepsToWeigh + min(t.End, end) - t.Start)
		switch {
		case t.Start == meant.Start && t.End == meant.End:
			r.cost += prose(strings.Trim(s.Text(), `"`))
			if rest := q.text[t.End:]; strings.HasPrefix(rest, "  ") || strings.HasPrefix(rest, " \n") || strings.HasSuffix(s.Text(), "  ") {
				r.cost += tuned.Prose.WideGap
			}
		case t.Kind == scan.Unclosed && q.whole:
			r.cost += unclosed + prose(q.text[t.Start:min(t.End, end)])
		case q.isString(t.Token):
			r.cost += prose(strings.Trim(q.text[t.Start:min(t.End, end)], `"`))
		case scan.Malformed.Has(t.Kind):
			r.note(malformed, true)
		}
	}
	return r.cost
}

// prose returns the cost of the text of a string, on the scale of that of code.
func prose(text string) (cost float64) {
	costs, depth, inWord := &tuned.Prose, 0, false
	for i := range len(text) {
		wasInWord := inWord
		switch inWord = false; text[i] {
		case '(', '[', '{':
			depth, cost = depth+1, cost+costs.Bracket
		case ')', ']', '}':
			depth, cost = max(depth-1, 0), cost+costs.Bracket+either(depth == 0, costs.Unmatched, 0)
		case '\n':
			cost += costs.LineEnd
		case ' ', '\t', '\r':
		default:
			inWord, cost = true, cost+either(wasInWord, 0, costs.Word)
		}
	}
	return cost + costs.Unmatched*float64(depth)
}
