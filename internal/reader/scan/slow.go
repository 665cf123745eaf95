package scan

import (
	"strings"
	"unicode/utf8"
)

// nextSlowly scans any token: it decodes Unicode, reads more input, follows
// nested lexer states, applies patches and enforces the size limit.
func (s *Scanner) nextSlowly(start int) {
	switch {
	case s.Halted != Running:
		s.Token = Token{EOF, start, start}
	case s.nextPatch < len(s.patches) && s.patches[s.nextPatch].Start <= start:
		// A patch may overlap the token before it, if that was adopted.
		patch := s.patches[s.nextPatch]
		s.Token = Token{patch.Kind, start, max(patch.End, start)}
		s.nextPatch++
	default:
		s.Token = s.scan(start)
	}
	s.Seek(s.End)
}

// scan returns the token at start. A token whose rule pushes a state runs to
// the token that pops it.
func (s *Scanner) scan(start int) Token {
	keep := s.origin
	if keep < 0 {
		keep = start
	}
	first, end := s.match(root, start, keep)
	// A stream shows that it has no line feed when a comment runs to its end.
	if first.kind == LineComment && end+int(first.back) == s.In.End() && s.noticeOldMacLines() {
		first, end = s.match(root, start, keep)
	}
	if entry := s.automaton.lineStart; entry != dead && end > start {
		if other, otherEnd := s.matchAtLineStart(entry, start, keep); other != nil {
			first, end = other, otherEnd
		}
	}
	kind := first.kind
	// A token that a failed read may have cut short is none.
	if kind == None || (s.In.Err != nil && end+int(first.back) == s.In.End() && !first.complete()) {
		kind = EOF
	}
	closed := true
	if first.push != 0 {
		end, closed = s.matchNested(first.push, end, keep)
	} else if first.fence != 0 {
		end, closed = s.matchFenced(s.In.Slice(start+int(first.fence), end), end, keep)
	}
	if !closed {
		kind = Unclosed
	}
	if end-keep > s.budget && kind != Whitespace {
		s.Halted = OverBudget
	}
	if s.Halted != Running {
		return Token{EOF, start, start}
	}
	if !(Comments | Malformed).Has(kind) && !utf8.ValidString(s.In.Slice(start, end)) {
		kind = Invalid
	}
	return Token{kind, start, end}
}

// noticeOldMacLines changes the automaton if carriage returns turn out to end the
// lines of this text, and reports whether it did.
func (s *Scanner) noticeOldMacLines() bool {
	d := s.In.Config.Dialect
	if !d.OldMacLines || s.automaton != automatonOf(d) || !s.In.HasOnlyReturns() {
		return false
	}
	s.automaton = s.automaton.withReturnAsFeed()
	s.quick = s.automaton.quick
	return true
}

// matchAtLineStart is like match, but gives nil unless a token begins its line.
func (s *Scanner) matchAtLineStart(entry uint16, offset, keep int) (*state, int) {
	if first := s.In.Text[offset-s.In.Base()]; s.automaton.step(entry, rune(first)) == dead || !s.In.BeginsLine(offset) {
		return nil, 0
	}
	return s.match(entry, offset, keep)
}

// matchFenced goes on from the end of a line to that of the next one that is
// just the word.
func (s *Scanner) matchFenced(word string, offset, keep int) (end int, closed bool) {
	for end = s.lineEnd(offset, keep); end < s.In.End() && s.Halted == Running; {
		start := end + 1
		if end = s.lineEnd(start, keep); s.In.Slice(start, end) == word {
			return end, true
		}
	}
	return end, false
}

// lineEnd returns the offset of the next line feed, or of the end of the input.
func (s *Scanner) lineEnd(offset, keep int) int {
	for {
		if i := strings.IndexByte(s.In.Slice(offset, s.In.End()), '\n'); i >= 0 {
			return offset + i
		}
		if offset = s.In.End(); offset-keep > s.budget {
			s.Halted = OverBudget
			return offset
		}
		if !s.In.More(keep) {
			return offset
		}
	}
}

func (s *Scanner) matchNested(entry uint16, offset, keep int) (end int, closed bool) {
	for stack := []uint16{entry}; len(stack) > 0; {
		var last *state
		switch last, offset = s.match(stack[len(stack)-1], offset, keep); {
		case last.kind == None:
			return offset, false
		case last.pop:
			stack = stack[:len(stack)-1]
		case last.push != 0 && len(stack) == s.In.Config.MaxDepth:
			s.Halted, s.HaltedAt = TooDeep, offset-len("#|")
			return offset, false
		case last.push != 0:
			stack = append(stack, last.push)
		}
	}
	return offset, true
}

// match runs the automaton from a state and an offset as far as it goes. It
// returns the last state, and the end of the token that the state accepts.
func (s *Scanner) match(at uint16, offset, keep int) (*state, int) {
	a, in := s.automaton, s.In
	rest := in.Slice(offset, in.End())
	for {
		if len(rest) < utf8.UTFMax && !utf8.FullRuneInString(rest) && !a.states[at].complete() {
			if offset-keep > s.budget+utf8.UTFMax {
				s.Halted = OverBudget
				break
			}
			if in.More(keep) {
				rest = in.Slice(offset, in.End())
				continue
			}
		}
		r, size := utf8.DecodeRuneInString(rest)
		next := a.step(at, r)
		if size == 0 || next == dead {
			break
		}
		at, rest, offset = next, rest[size:], offset+size
	}
	return &a.states[at], offset - int(a.states[at].back)
}
