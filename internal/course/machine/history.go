package machine

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/sexprc/sexprc/lexer"
)

// An activation is a call of a procedure that has not given its result yet.
type activation struct {
	site   *call
	lambda *lambda
	args   *env
}

func (a activation) String() string {
	name := a.lambda.name
	switch a.site.parts[0].(type) {
	case *local, *global:
		name = cmp.Or(name, a.site.spans[0].Text())
	}
	return callText(cmp.Or(name, "#<procedure>"), a.args.values)
}

// record adds a call that has just been entered to the history. Tail calls must
// take no space, so a loop keeps only its latest turn, and a chain its two ends.
func (m *machine) record(a activation) error {
	const longestChain = 8
	chain := m.history[m.current:]
	if i := slices.IndexFunc(chain, func(b activation) bool { return b.site == a.site }); i >= 0 {
		m.history = m.history[:m.current+i]
	} else if len(chain) == longestChain {
		m.history = slices.Delete(m.history, m.current+1, m.current+2)
	}
	if m.history = append(m.history, a); m.trace != nil {
		return m.trace.enter(a, len(chain) > 0)
	}
	return nil
}

// backtrace returns a note for the innermost and the outermost calls. A place
// that has just been shown, as in a recursion, is not shown again.
func (m *machine) backtrace(shown lexer.Span) (notes []lexer.Note) {
	const innermost, outermost = 4, 2
	for i := len(m.history) - 1; i >= 0; i-- {
		if skipped := i + 1 - outermost; len(notes) == innermost && skipped > 1 {
			notes, i = append(notes, lexer.Note{Message: fmt.Sprintf("in %d more calls", skipped)}), outermost-1
		}
		a := m.history[i]
		note := lexer.Note{Message: "in the call " + a.String()}
		if a.site.at != shown {
			note.Span, shown = a.site.at, a.site.at
		}
		notes = append(notes, note)
	}
	return notes
}
