package repair

import (
	"strings"

	"github.com/sexprc/sexprc/internal/reader/repair/guess"
	"github.com/sexprc/sexprc/internal/reader/scan"
	"github.com/sexprc/sexprc/internal/reader/source"
)

// A censusTaker takes the census of the text around a form. It keeps the latest,
// and makes do with that once effort is scarce.
type censusTaker struct {
	latest     *guess.Census
	start, end int
	// ofSeries is that of [guess.Census].
	ofSeries bool
}

// around returns the census for the form at an offset of in, from text that ends
// by the offset limit.
func (s *censusTaker) around(in *source.Input, form, limit int, e *effort) *guess.Census {
	const enough = 32 << 10
	start, end := bounds(in, form, limit)
	switch {
	case s.latest != nil && s.end-s.start >= enough && e.isScarce():
		return s.latest
	case s.latest == nil || start != s.start:
		s.latest, s.start, s.end = &guess.Census{OfSeries: s.ofSeries}, start, start
	}
	if end > s.end {
		e.Spend(stepsToCount * (end - s.end))
		s.end = max(s.latest.Count(scannerAt(in, s.end), end), s.end)
	}
	return s.latest
}

// censusWithout is like around, and leaves out the text between two offsets.
func censusWithout(in *source.Input, form, limit, from, to int, e *effort) *guess.Census {
	const narrow = 2 << 10
	start, end := bounds(in, form, limit)
	if e.isScarce() {
		start, end = form, min(form+narrow, limit)
	}
	e.Spend(stepsToCount * (end - start))
	census := &guess.Census{}
	census.Count(scannerAt(in, start), min(from, end))
	census.Count(scannerAt(in, to), end)
	return census
}

// bounds returns the text that the census for a form counts.
func bounds(in *source.Input, form, limit int) (start, end int) {
	block := guess.BudgetFor(in.Config).CensusBlock
	// Forms that are near each other get the same bounds.
	start, end = max((form/block-1)*block, in.Base()), min((form/block+2)*block, limit)
	if in.Position(start).Line > 1 || in.Position(start).Column > 1 {
		start = safeStart(in, start, form)
	}
	return start, end
}

// safeStart returns the first bracket that begins a line after an offset, or else
// the form. Such a bracket is most likely in no string or comment.
func safeStart(in *source.Input, from, form int) int {
	if i := strings.Index(in.Slice(from, form), "\n("); i >= 0 {
		return from + i + 1
	}
	return form
}

// scannerAt returns a scanner of text that is all in memory, from an offset on.
func scannerAt(in *source.Input, offset int) *scan.Scanner {
	s := &scan.Scanner{}
	s.Init(in)
	s.Restart(len(in.Text))
	s.Seek(offset)
	return s
}
