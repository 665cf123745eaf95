package repair

import (
	"strings"

	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/internal/reader/scan"
)

// A LostQuote is a string that lacks one of its quotes. Offsets index the
// text that was searched.
type LostQuote struct {
	// Start and End give the string as its writer meant it.
	Start, End int
	// Opening is true if the quote belongs at Start, and false if at End.
	Opening bool
}

// At returns where the quote belongs.
func (q LostQuote) At() int {
	if q.Opening {
		return q.Start
	}
	return q.End
}

// FindLostQuote looks for a quote whose insertion makes the first form in text
// whole. After a lost quote, code and strings change places, so the search is
// around the first string that looks like code.
func FindLostQuote(d *dialect.Syntax, text string) (LostQuote, bool) {
	found := suspects(d, text)
	for _, suspect := range found {
		// A bracket that begins a line most likely begins the next form.
		for _, end := range []int{indexFrom(text, suspect.Start, "\n(", "\r("), len(text)} {
			if q, ok := mendLine(d, text[:end], suspect, true); ok {
				return q, true
			}
		}
	}
	// A bracket may be lost too. If a quote surely is, blame the odd string and
	// not the last one.
	if len(found) > 0 && found[0].Kind != scan.Unclosed && tallyOf(d, text).unclosed {
		return mendLine(d, text, found[0], false)
	}
	return LostQuote{}, false
}

// A suspect is a string, and the start of the first token on its line.
type suspect struct {
	scan.Token
	line int
}

// suspects returns the first string that is unclosed or runs into an atom, and
// the last few before it that span lines, latest first.
func suspects(d *dialect.Syntax, text string) []suspect {
	const few = 4
	var found []suspect
	line, end := 0, 0
	for t := range scan.Over(d, text).All() {
		if hasLineEnd(text[end:t.Start]) {
			line = t.Start
		}
		if end = t.End; !isString(text, t) {
			continue
		}
		spansLines, odd := hasLineEnd(text[t.Start:t.End]), t.Kind == scan.Unclosed || glued(text, t)
		if spansLines || odd {
			found = append([]suspect{{t, line}}, found[:min(len(found), few)]...)
		}
		if odd {
			break
		}
		if spansLines {
			line = t.End
		}
	}
	return found
}

// mendLine tries the places on the suspect's line. Of those after which the
// brackets balance, if they must, the one that leaves the least odd strings wins.
func mendLine(d *dialect.Syntax, text string, s suspect, balanced bool) (best LostQuote, found bool) {
	lineEnd := indexFrom(text, s.Start, "\n", "\r")
	before := tallyOf(d, text[:s.line])
	after := tallyOf(d, text[lineEnd:])
	if after.unclosed {
		return best, false
	}
	var least int
	for _, q := range places(d, text[:lineEnd], s) {
		line := tallyOf(d, text[s.line:q.At()]+`"`+text[q.At():lineEnd])
		oddness := 2 * line.glued
		if strings.ContainsAny(text[q.Start:q.End], "()[]") {
			oddness++
		}
		if !line.unclosed && (!balanced || before.depth+line.depth+after.depth == 0) && (!found || oddness < least) {
			best, found, least = q, true, oddness
		}
	}
	// A string that looks right, with an odd one after it, is not the culprit.
	return best, found && after.glued == 0
}

// places lists where a quote might belong, the likeliest first: inside the
// suspect or a string before it on the line, or before the word it follows.
func places(d *dialect.Syntax, text string, s suspect) []LostQuote {
	const most = 32
	var found []LostQuote
	var previous scan.Token
	for t := range scan.Over(d, text[s.line:]).All() {
		if t.Start, t.End = t.Start+s.line, t.End+s.line; t.Start > s.Start {
			break
		}
		if isString(text, t) {
			var own []LostQuote
			if previous.End == t.Start && (scan.Atoms | 1<<scan.Invalid).Has(previous.Kind) {
				own = append(own, LostQuote{previous.Start, t.Start + 1, true})
			}
			for end := t.End; end > t.Start && len(own) < most; end-- {
				if end == len(text) || (strings.IndexByte(")] \t", text[end]) >= 0 && text[end-1] != ' ' && end < t.End) {
					own = append(own, LostQuote{t.Start, end, false})
				}
			}
			found = append(own, found[:min(len(found), most)]...)
		}
		previous = t
	}
	return found
}

// A tally sums up a stretch of text.
type tally struct {
	depth, glued int
	unclosed     bool
}

func tallyOf(d *dialect.Syntax, text string) (sum tally) {
	for t := range scan.Over(d, text).All() {
		sum.depth += nesting(t.Kind)
		sum.unclosed = t.Kind == scan.Unclosed
		if isString(text, t) && glued(text, t) {
			sum.glued++
		}
	}
	return sum
}

// isString also holds for a string that is malformed.
func isString(text string, t scan.Token) bool { return text[t.Start] == '"' }

// glued reports whether a string touches a word or another string.
func glued(text string, t scan.Token) bool {
	const separators = " \t\r\n\f()[];'`,@.="
	return (t.End < len(text) && strings.IndexByte(separators, text[t.End]) < 0) ||
		(t.Start > 0 && strings.IndexByte(separators, text[t.Start-1]) < 0)
}

func hasLineEnd(text string) bool { return strings.ContainsAny(text, "\r\n") }

// indexFrom returns where the first of two needles occurs at or after from, or
// else the length of text.
func indexFrom(text string, from int, first, second string) int {
	for _, needle := range []string{first, second} {
		if i := strings.Index(text[from:], needle); i >= 0 {
			text = text[:from+i]
		}
	}
	return len(text)
}
