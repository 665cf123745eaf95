package repair

import (
	"math"
	"strings"

	"github.com/sexprc/sexprc/internal/reader/repair/guess"
	"github.com/sexprc/sexprc/internal/reader/scan"
)

// Where many forms lack a closer, each would run on to the end of the input, and
// time would be quadratic. So the first finds them all, and each is then read as
// if the input ended where the next form starts.

// A series holds the unclosed forms that have not been passed yet.
type series struct {
	forms []guess.Unclosed
	habit guess.Habit
	// end is where the last of them ends.
	end int
	// fenced says that the current form is given an early end of the input.
	fenced bool
}

// Begin is [scan.Scanner.Begin], and fences the form if it may be one of a series.
func (m *Mender) Begin(budget int) {
	m.Scanner.Begin(budget)
	if len(m.series.forms) > 0 {
		m.fence()
		m.Seek(m.End)
	}
}

func (m *Mender) fence() {
	s := &m.series
	for len(s.forms) > 0 && s.forms[0].End <= m.Origin() {
		s.forms = s.forms[1:]
	}
	if s.fenced = len(s.forms) > 0 && s.forms[0].End < s.end; s.fenced {
		m.Patch(scan.Token{Kind: scan.EOF, Start: s.forms[0].End, End: s.forms[0].End})
	}
}

// startSeries reads the current form again, if it is the first of a series. The
// stretch goes to the end of the input.
func (m *Mender) startSeries(stretch *guess.Stretch) bool {
	if len(m.series.forms) > 0 {
		return false
	}
	forms := stretch.Series()
	if forms == nil {
		return false
	}
	m.series, m.census = series{forms: forms, end: stretch.End}, censusTaker{ofSeries: true}
	if m.In.Config.Typing == nil {
		m.learnHabit()
	}
	m.fence()
	m.adopt(m.parser.Retry())
	return true
}

// learnHabit asks the first few forms where they lack their closer.
func (m *Mender) learnHabit() {
	const longest = 4 << 10
	in, habit := m.recall(nil), &m.series.habit
	for _, form := range m.series.forms {
		if form.Lost > 1 || form.End-form.Start > longest {
			continue
		}
		stretch := guess.Survey(func() *scan.Scanner {
			s := scannerAt(in, form.Start)
			s.Patch(scan.Token{Kind: scan.EOF, Start: form.End, End: form.End})
			s.Seek(form.Start)
			return s
		}, form.End)
		if !habit.Learn(stretch, m.weigh(stretch, &m.census, in, m.series.end)) {
			break
		}
	}
}

// doubtDepth looks for a series where the nesting is too deep: thousands of
// unclosed forms seem to be inside each other.
func (m *Mender) doubtDepth() {
	const farthest = 16 << 20
	atMargin := strings.Count(m.In.Slice(m.Origin(), m.HaltedAt), "\n(")
	if len(m.series.forms) > 0 || atMargin < m.In.Config.MaxDepth/10 {
		return
	}
	rest := m.Fork()
	rest.Restart(min(farthest, m.In.Config.MaxDatumSize))
	stretch := guess.Survey(func() *scan.Scanner { return rest }, math.MaxInt)
	if rest.Halted == scan.Running {
		m.startSeries(stretch)
	}
}
