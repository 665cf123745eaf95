package guess

import (
	"sort"

	"github.com/sexprc/sexprc/internal/reader/scan"
)

// A key is the hash of a word, or of a question about the text.
type key uint64

// keyOf is FNV-1a, blind to the case of ASCII letters.
func keyOf(word string) key {
	k := key(0xcbf29ce484222325)
	for i := range len(word) {
		c := word[i]
		if 'A' <= c && c <= 'Z' {
			c += 'a' - 'A'
		}
		k = (k ^ key(c)) * 0x100000001b3
	}
	return k
}

// with returns the key for k and one more fact.
func (k key) with(fact key) key {
	k = (k ^ k>>29 + fact + 1) * 0x9e3779b97f4a7c15
	return k ^ k>>32
}

// A question is something that the census counts the answers to.
type question key

const (
	whetherEnds question = iota + 1
	whichClass
	whichWord
	whetherHead
	whetherBreaks
	whichColumn
	howCloses
)

func (q question) about(subject key, detail int) key { return key(q).with(subject).with(key(detail)) }

// A Census counts how a text uses its words and lays out its lists. The zero
// Census has counted nothing.
type Census struct {
	// OfSeries leaves out the last line of each unclosed form. No later line could
	// show that the closer was lost there, and the mistake would vouch for itself.
	OfSeries bool

	counts map[key]int32
	// events lists what was counted, in source order.
	events []event
	// omitted is the part of events that is left out of the counts for now.
	omitted []event
	// counting is set during Count. The answers for the token at the offset are
	// then noted, unless it is in doubt.
	counting, inDoubt bool
	offset            int
}

type event struct {
	offset           int
	question, answer key
}

// Count adds the text that s yields before an offset. It must follow any text
// that was added before. It returns the offset from which to add more.
func (c *Census) Count(s *scan.Scanner, end int) (reached int) {
	if c.counts == nil {
		c.counts = map[key]int32{}
	}
	m := newModel(s.In.Config.Dialect, c)
	r := m.start(0)
	// After an odd line, it is not known whose items those of the open lists are.
	// Counting them would have a mistake vouch for itself.
	const none = -2
	var lines indenter
	doubted, line := none, len(c.events)
	c.counting = true
	for t := range tokensOf(s) {
		if t.Start >= end {
			break
		}
		// What a lost bracket would swallow is better counted as new forms.
		if t.leads && t.column == 0 && t.class == list && (r.outer == nil || !r.holdsForms()) {
			if c.OfSeries && r.outer != nil {
				c.add(c.events[line:], -1)
				c.events = c.events[:line]
			}
			r, lines, doubted = m.start(0), indenter{}, none
		}
		if t.leads {
			line = len(c.events)
		}
		depth := len(lines.open)
		doubted = min(doubted, depth)
		if c.offset, c.inDoubt = t.Start, depth <= doubted+1; lines.objects(&t) {
			doubted = depth
		}
		r.advance(&t)
		m.read(&r, &t)
		if t.End < s.In.End() {
			reached = t.End // the last one may be only a part
		}
	}
	c.counting = false
	return reached
}

// omit leaves the text between two offsets out, in place of what was left out
// before. The line that is being weighed must not vouch for itself.
func (c *Census) omit(start, end int) {
	from := func(offset int) int {
		return sort.Search(len(c.events), func(i int) bool { return c.events[i].offset >= offset })
	}
	c.add(c.omitted, 1)
	c.omitted = c.events[from(start):from(end)]
	c.add(c.omitted, -1)
}

func (c *Census) add(events []event, times int32) {
	for _, e := range events {
		c.counts[e.question] += times
		c.counts[e.question.with(e.answer)] += times
	}
}

// ask returns how often a question was asked, and how often it got an answer.
// While the census is counting, it takes note of them instead.
func (c *Census) ask(question, answer key) (asked, answered float64) {
	if c.counting {
		if !c.inDoubt {
			c.events = append(c.events, event{c.offset, question, answer})
			c.add(c.events[len(c.events)-1:], 1)
		}
		return 0, 0
	}
	if asked = float64(c.counts[question]); asked == 0 {
		return 0, 0
	}
	return asked, float64(c.counts[question.with(answer)])
}

// odds returns the probability of an answer. The prior one weighs as much as
// so many answers that were counted.
func (c *Census) odds(question, answer key, prior, weight float64) float64 {
	asked, answered := c.ask(question, answer)
	return (answered + weight*prior) / (asked + weight)
}

// chance is like odds, for a question of yes or no. The prior is that of yes.
func (c *Census) chance(question key, yes bool, prior, weight float64) float64 {
	p := c.odds(question, key(bit(yes)), either(yes, prior, 1-prior), weight)
	return either(yes, p, 1-p)
}

func either[T float64 | int](first bool, a, b T) T {
	if first {
		return a
	}
	return b
}

func bit(b bool) int { return either(b, 1, 0) }
