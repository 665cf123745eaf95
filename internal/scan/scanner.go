package scan

import (
	"iter"
	"math"
	"slices"
	"sort"
	"strings"

	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/source"
	"github.com/sexprc/sexprc/lexer"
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
	s.automaton = automatonOf(lexer.Dialect(in.Config.Dialect))
	s.quick = &s.automaton.quick
	s.Seek(in.Base())
}

// Over returns a scanner of text, which is decoded and within all limits.
func Over(d lexer.Dialect, text string) *Scanner {
	s := &Scanner{}
	s.Init(source.Fixed(text, &config.Config{Dialect: uint8(d), MaxDepth: math.MaxInt, MaxDatumSize: len(text)}))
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

const unusual = 1<<None | Trivia | Malformed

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

// Between tells the scanner that a datum has ended at an offset, and that the
// text before it may go.
func (s *Scanner) Between(offset int) {
	s.In.Begin()
	s.Kind, s.origin, s.budget = None, -1, s.In.Config.MaxDatumSize
	s.patches, s.nextPatch = nil, 0
	s.Seek(offset)
}

// Begin tells the scanner that the latest token starts a datum, which may take
// so many bytes.
func (s *Scanner) Begin(budget int) {
	s.origin, s.budget = s.Start, budget
	if s.End-s.Start > budget {
		s.Halted = OverBudget
	}
	s.Seek(s.End)
}

// Origin returns where the current datum starts, or -1 between data.
func (s *Scanner) Origin() int { return s.origin }

// Restart goes back to the start of the current datum.
func (s *Scanner) Restart(budget int) {
	s.Kind, s.Halted, s.budget, s.nextPatch = None, Running, budget, 0
	s.Seek(s.origin)
}

// RefuseDepth halts at the latest token, which nests too deep.
func (s *Scanner) RefuseDepth() {
	s.Halted, s.HaltedAt, s.text = TooDeep, s.Start, ""
}

// Patch has the scanner yield t, after the next Restart, in place of the text
// that t covers. Patches at one offset come in the order given.
func (s *Scanner) Patch(t Token) {
	i := sort.Search(len(s.patches), func(i int) bool { return s.patches[i].Start > t.Start })
	s.patches = slices.Insert(s.patches, i, t)
}

// Insert puts an empty token of the given kind before the latest one.
func (s *Scanner) Insert(kind Kind) {
	if s.nextPatch > 0 && s.patches[s.nextPatch-1] == s.Token {
		s.nextPatch--
	}
	s.Token = Token{kind, s.Start, s.Start}
	s.Seek(s.Start)
}

// Rescan returns the token that starts at an earlier offset of the datum.
func (s *Scanner) Rescan(offset int) Token {
	other := *s
	other.Token = other.scan(offset)
	other.Adopt()
	return other.Token
}

// AsScheme returns the token that the scheme dialect sees at an offset.
func (s *Scanner) AsScheme(offset int) Token {
	other := *s
	other.automaton = automatonOf(lexer.Scheme)
	t := other.scan(offset)
	s.Seek(s.base + s.pos) // the window may have moved
	return t
}

// Adopt replaces a malformed token of the extended dialect with the one that
// Scheme sees there, since that is most likely what its writer meant. It
// reports whether Scheme's token is well formed.
func (s *Scanner) Adopt() bool {
	if s.Kind != Invalid || lexer.Dialect(s.In.Config.Dialect) != lexer.Extended {
		return false
	}
	t := s.AsScheme(s.Start)
	if (Malformed | 1<<EOF | 1<<Whitespace | 1<<Trailer).Has(t.Kind) {
		return false
	}
	if Atoms.Has(t.Kind) && (t.End < s.End || strings.ContainsAny(s.In.Slice(t.Start, t.End), "\r\n")) {
		return false
	}
	s.Token = t
	s.Seek(t.End)
	return true
}
