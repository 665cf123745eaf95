package guess

import (
	"strings"

	"github.com/sexprc/sexprc/internal/reader/scan"
)

// A suspect is a line on which a quote may be lost. After a lost quote, code and
// strings change places, so it is one with a string that looks like code.
type suspect struct {
	// tokens holds those of the line, up to that string.
	tokens []scan.Token
	// depth is that before the line.
	depth int
}

func (s suspect) start() int         { return s.tokens[0].Start }
func (s suspect) string() scan.Token { return s.tokens[len(s.tokens)-1] }

// suspects returns, in order, the first few lines with a string that is unclosed
// or glued, and the last few before those whose string spans lines.
// Without one of the first kind there are none.
func (q *quoteSearch) suspects() (found []suspect) {
	const fewOdd, fewTall, longestLine = 3, 6, 60
	var line suspect
	var odd, depth, end int
	for t := range scan.Over(q.dialect, q.text).All() {
		if hasLineEnd(q.text[end:t.Start]) || len(line.tokens) == longestLine {
			line = suspect{line.tokens[:0], depth}
		}
		line.tokens, depth, end = append(line.tokens, t), depth+t.Kind.Nesting(), t.End
		if !q.isString(t) {
			continue
		}
		q.unclosed = t.Kind == scan.Unclosed
		isOdd, isTall := q.unclosed || q.glued(t), hasLineEnd(q.text[t.Start:t.End])
		if (isOdd || isTall && odd == 0) && odd < fewOdd {
			if odd == 0 && len(found) > fewTall {
				found = found[1:]
			}
			found, odd = append(found, suspect{append([]scan.Token(nil), line.tokens...), line.depth}), odd+bit(isOdd)
		}
		if isTall {
			line = suspect{line.tokens[:0], depth}
		}
	}
	if odd == 0 {
		return nil
	}
	return found
}

// isString also holds for a string that is malformed.
func (q *quoteSearch) isString(t scan.Token) bool { return t.End > t.Start && q.text[t.Start] == '"' }

// glued reports whether a string touches what a space should part it from.
func (q *quoteSearch) glued(t scan.Token) bool {
	const before, after = " \t\r\n\f([{'`,@=^", " \t\r\n\f)]},"
	return (t.End < len(q.text) && strings.IndexByte(after, q.text[t.End]) < 0) ||
		(t.Start > 0 && strings.IndexByte(before, q.text[t.Start-1]) < 0)
}

// A candidate is a string as its writer may have meant it.
type candidate struct {
	Quote
	// depth is that of the string.
	depth int
	cost  float64
}

// candidates lists where a quote might belong: inside a string of the line, or
// before a word that one follows.
func (q *quoteSearch) candidates(s suspect) (all []candidate) {
	const mostWords = 16
	depths := []int{s.depth}
	for i, t := range s.tokens {
		if depths = append(depths, depths[i]+t.Kind.Nesting()); !q.isString(t) {
			continue
		}
		for j := i - 1; j >= max(i-mostWords, 0) && !q.isString(s.tokens[j]) && q.mayFollowString(t.Start+1); j-- {
			all = append(all, candidate{Quote: Quote{Start: s.tokens[j].Start, End: t.Start + 1, Opening: true}, depth: depths[j]})
		}
		last := either(t.Kind == scan.Unclosed, t.End, t.End-1)
		for end, firstLine := t.Start+1, true; end <= min(last, t.Start+q.budget.longestString) && len(all) < q.budget.quoteEnds; end++ {
			if q.mayFollowString(end) && (firstLine || q.endsLine(end)) {
				all = append(all, candidate{Quote: Quote{Start: t.Start, End: end}, depth: depths[i]})
			}
			if end < len(q.text) {
				firstLine = firstLine && !hasLineEnd(q.text[end:end+1])
				end += bit(q.text[end] == '\\')
			}
		}
	}
	return all
}

func (q *quoteSearch) mayFollowString(offset int) bool {
	return offset == len(q.text) || strings.IndexByte(" \t\r\n)]}", q.text[offset]) >= 0
}

// endsLine reports whether a line has text before an offset, and only closers
// after it.
func (q *quoteSearch) endsLine(offset int) bool {
	rest := strings.TrimLeft(q.text[offset:], ")]}")
	return rest == "" || hasLineEnd(rest[:1])
}
