package repair

import (
	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/reader/source"
)

// The steps of a [config.Effort] that it takes to go over a byte again, to enter
// it in a census, and to set up one repair.
const stepsToReread, stepsToCount, stepsToBegin = 3, 25, 1000

// An effort is the allowance for the repairs of one input.
type effort struct {
	in  *source.Input
	own config.Effort
}

func (e *effort) open(in *source.Input) { *e = effort{in: in} }

func (e *effort) account() *config.Effort {
	if shared := e.in.Config.Effort; shared != nil {
		return shared
	}
	return &e.own
}

func (e *effort) Spend(steps int) { e.account().Spend(steps) }

func (e *effort) Left() int {
	if e.in.Config.Counting {
		// Every candidate dialect may ask, so each gets a part.
		return e.account().Left(e.in.End()) - e.whole()/4*3
	}
	return e.account().Left(e.in.End())
}

func (e *effort) whole() int { return (&config.Effort{}).Left(e.in.End()) }

// isScarce reports whether the mistakes have proved to be many, so that it pays
// to spend less on each.
func (e *effort) isScarce() bool { return e.Left() < e.whole()/4*3 }

// affordsRepair keeps time linear, although a repair may go over the rest of
// the input, and although the repairs of one form may be many.
func (m *Mender) affordsRepair(made int) bool {
	const mostInOneForm, inKeystroke = 100, 2 << 10
	if m.In.Config.Typing != nil && m.searched > inKeystroke {
		return false
	}
	affordable := made < min(m.In.Config.MaxErrors, mostInOneForm) && m.effort.Left() > 0
	m.effort.Spend(stepsToReread * (m.end - m.Origin()))
	return affordable
}
