package repair

import (
	"strings"

	"github.com/sexprc/sexprc/internal/reader/repair/guess"
	"github.com/sexprc/sexprc/internal/reader/scan"
	"github.com/sexprc/sexprc/internal/reader/source"
)

// A censusTaker takes the census of the text around a form. It keeps the latest,
// and takes narrow ones once it has counted much, so that time stays linear.
type censusTaker struct {
	latest     *guess.Census
	start, end int
	counted    int
}

// around returns the census for the form at an offset of in, from text that ends
// by the offset limit.
func (s *censusTaker) around(in *source.Input, form, limit int) *guess.Census {
	start, end := s.bounds(in, form, limit)
	if s.latest == nil || start != s.start || end != s.end {
		s.latest, s.start, s.end, s.counted = &guess.Census{}, start, end, s.counted+end-start
		s.latest.Count(scannerAt(in, start), end)
	}
	return s.latest
}

// without is like around, and leaves out the text between two offsets.
func (s *censusTaker) without(in *source.Input, form, limit, from, to int) *guess.Census {
	start, end := s.bounds(in, form, limit)
	s.counted += end - start
	census := &guess.Census{}
	census.Count(scannerAt(in, start), min(from, end))
	census.Count(scannerAt(in, to), end)
	return census
}

func (s *censusTaker) bounds(in *source.Input, form, limit int) (start, end int) {
	const allowance, narrow = 2 << 20, 256
	block := guess.BudgetFor(in.Config).CensusBlock
	if s.counted > allowance+4*form {
		return form, min(form+narrow, limit)
	}
	// Forms that are near each other get the same bounds.
	start, end = max((form/block-1)*block, in.Base()), min((form/block+2)*block, limit)
	if in.Position(start).Line > 1 || in.Position(start).Column > 1 {
		// A bracket that begins a line is most likely in no string or comment.
		if i := strings.Index(in.Slice(start, form), "\n("); i >= 0 {
			return start + i + 1, end
		}
		return form, end
	}
	return start, end
}

// scannerAt returns a scanner of text that is all in memory, from an offset on.
func scannerAt(in *source.Input, offset int) *scan.Scanner {
	s := &scan.Scanner{}
	s.Init(in)
	s.Restart(len(in.Text))
	s.Seek(offset)
	return s
}
