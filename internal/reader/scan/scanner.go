package scan

import (
	"iter"
	"math"

	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/internal/reader/source"
)

// A Scanner yields every token of its input but white space. It reads no
// further than it must to be sure of a token.
type Scanner struct {
	// Token is the latest token.
	Token
	In *source.Input
	// Filter, if set, sees trivia and malformed tokens first.
	Filter Filter
	// Halted says why the scanner yields EOF before the end of the input.
	Halted Halt
	// HaltedAt is where the token that nested too deep starts.
	HaltedAt int

	automaton *automaton
	quick     *quickTable

	// body is the text of the window, and text the part of it in which no
	// patch or limit needs attention. Both start at the offset base.
	body, text string
	base, pos  int

	// origin is where the current datum starts, or -1 between data.
	origin int
	// budget is the number of bytes that the datum may take.
	budget int
	// patches replace the tokens at their offsets, in order. Those before
	// nextPatch have been passed.
	patches   []Token
	nextPatch int

	// sifting is set while sift is calling Next.
	sifting bool
}

// A Filter may change the scanner's latest token, or have it skipped.
type Filter interface{ SkipToken() bool }

// A Halt is a reason to stop scanning.
type Halt uint8

// The reasons to stop.
const (
	Running Halt = iota
	OverBudget
	TooDeep
)

// Init starts scanning in.
func (s *Scanner) Init(in *source.Input) {
	s.In, s.origin, s.budget = in, -1, in.Config.MaxDatumSize
	s.automaton = automatonOf(in.Config.Dialect)
	s.quick = s.automaton.quick
	s.noticeOldMacLines()
	s.Seek(in.Base())
}

// Over returns a scanner of text, which is decoded and within all limits.
func Over(d *dialect.Syntax, text string) *Scanner {
	s := &Scanner{}
	s.Init(source.Fixed(text, &config.Config{Dialect: d, MaxDepth: math.MaxInt, MaxDatumSize: len(text)}))
	return s
}

// Fork returns a second scanner of the current datum, without the filter.
func (s *Scanner) Fork() *Scanner {
	fork := *s
	fork.Filter = nil
	fork.Restart(s.In.Config.MaxDatumSize)
	return &fork
}

// All yields the remaining tokens, without EOF.
func (s *Scanner) All() iter.Seq[Token] {
	return func(yield func(Token) bool) {
		for s.Next(); s.Kind != EOF && yield(s.Token); s.Next() {
		}
	}
}

// Text returns the text of the latest token.
func (s *Scanner) Text() string { return s.body[s.Start-s.base : s.End-s.base] }

// Next scans a token. It takes the common ones itself: those that are ASCII,
// mean something to the grammar, and end before the window does.
func (s *Scanner) Next() {
	q, text, i := s.quick, s.text, uint(s.pos)
	for i < uint(len(text)) && q.space[text[i]] {
		i++
	}
	start := s.base + int(i)
	if i < uint(len(text)) {
		at := q.next[root][text[i]]
		row := &q.next[at]
		for i++; i < uint(len(text)); i++ {
			// Most characters leave the state as it is. Testing for that lets
			// the processor go on without waiting for the table.
			to := row[text[i]]
			if to == at {
				continue
			}
			if to != dead {
				at, row = to, &q.next[to]
				continue
			}
			s.Token, s.pos = Token{q.kind[at], start, s.base + int(i)}, int(i)
			if unusual.Has(s.Kind) {
				s.sift()
			}
			return
		}
	}
	s.Token = Token{None, start, start}
	s.sift()
}

const unusual = 1<<None | Trivia | Malformed | Private

// sift finishes a token that Next has given up on, and offers an unusual one
// to the filter.
func (s *Scanner) sift() {
	if s.Kind == None {
		s.nextSlowly(s.Start)
	}
	if s.sifting {
		return // to the loop below, so that a run of comments takes no stack
	}
	for unusual.Has(s.Kind) && (s.Kind == Whitespace || (s.Filter != nil && s.Filter.SkipToken())) {
		s.sifting = true
		s.Next()
		s.sifting = false
	}
}

// Seek makes the next token start at or after an offset in the window.
func (s *Scanner) Seek(offset int) {
	s.body, s.base = s.In.Text, s.In.Base()
	s.pos = offset - s.base
	s.text = s.body[:min(len(s.body), max(s.fence()-s.base, 0))]
}

// fence returns the first offset that the quick loop must not pass.
func (s *Scanner) fence() int {
	switch {
	case s.Halted != Running:
		return 0
	case s.nextPatch < len(s.patches):
		return s.patches[s.nextPatch].Start
	case s.origin >= 0 && s.budget < s.In.End()-s.origin:
		return s.origin + s.budget
	}
	return s.In.End()
}
