// Package machine runs programs. L1 to L3 and Scheme-- compile to one small tree
// of expressions, which one machine runs on a stack of its own: tail calls take
// no space, and runaway recursion is an error and not a crash.
package machine

import (
	"context"
	"errors"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/course/lang"
	"github.com/sexprc/sexprc/internal/diag"
)

// DefaultCalls is the default for [Limits.Calls].
const DefaultCalls = 100_000

// Limits bounds an evaluation.
type Limits struct {
	// Calls is the most calls that may be waiting for their results.
	Calls int
	// Steps is the most calls in all, or 0 for any number. Work on large
	// numbers, strings and lists counts in proportion.
	Steps int
}

// Validate reports a limit that is out of range.
func (l Limits) Validate() error {
	switch {
	case l.Calls < 1:
		return errors.New("--max-calls must be at least 1")
	case l.Steps < 0:
		return errors.New("--max-steps cannot be negative")
	}
	return nil
}

// A machine alternates between entering an expression and handing a value to
// the expression that waits for it.
type machine struct {
	ctx      context.Context
	language lang.Language
	program  []lang.Form
	limits   Limits
	steps    int

	// next is the expression to enter. If it is nil, result is ready.
	next   expr
	env    *env
	result value

	frames   []frame
	operands []value
	calls    int

	// history holds the calls that led here. Those from the index current on
	// share the innermost returning frame.
	history []activation
	current int
	trace   *tracer // or nil
}

// A frame is an expression that waits for the value of its part number done.
type frame struct {
	waiter waiter
	env    *env
	done   int
}

// An env holds the variables that one call binds.
type env struct {
	values []value
	outer  *env
}

func (m *machine) run(e expr, in *env) (value, error) {
	m.next, m.env, m.frames, m.operands, m.calls = e, in, nil, nil, 0
	if m.history, m.current = nil, 0; m.trace != nil {
		m.trace.depth = 0
	}
	for {
		var err error
		if e := m.next; e != nil {
			m.next = nil
			err = e.enter(m)
		} else if top := len(m.frames) - 1; top >= 0 {
			f := m.frames[top]
			m.frames, m.env = m.frames[:top], f.env
			err = f.waiter.resume(m, f.done)
		} else {
			return m.result, nil
		}
		if err != nil {
			return nil, m.explain(err)
		}
	}
}

// await evaluates a part of w, and then resumes w.
func (m *machine) await(w waiter, index int, part expr) {
	m.frames, m.next = append(m.frames, frame{w, m.env, index}), part
}

// returning is the frame of a call whose result is still needed. Its done
// is the machine's current from before the call.
type returning struct{}

func (returning) resume(m *machine, outer int) error {
	chain := m.history[m.current:]
	m.calls, m.history, m.current = m.calls-1, m.history[:m.current], outer
	if len(chain) > 0 && m.trace != nil {
		return m.trace.leave(m.result, chain[0].site.at)
	}
	return nil
}

// jump enters the body of a procedure. A call in tail position finds the frame
// of its caller's call on top, and shares it.
func (m *machine) jump(body expr, in *env, at ast.Span) error {
	if top := len(m.frames) - 1; top < 0 || m.frames[top].waiter != (returning{}) {
		// Each call may have much else waiting, so that is bounded too.
		const waitingPerCall, slack = 64, 1 << 20
		if m.calls++; m.calls > m.limits.Calls || (top+len(m.operands)-slack)/waitingPerCall > m.limits.Calls {
			d := diag.TooManyCalls.At(at, "recursion is too deep: the limit is %d pending calls", m.limits.Calls)
			d.Hint = "look for a missing base case; --max-calls raises the limit"
			return d
		}
		m.frames, m.current = append(m.frames, frame{waiter: returning{}, done: m.current}), len(m.history)
	}
	m.next, m.env = body, in
	return nil
}

// spend counts steps, and notices an interruption.
func (m *machine) spend(steps int, at ast.Span) error {
	const between = 1 << 10
	before := m.steps
	if m.steps += steps; m.limits.Steps > 0 && m.steps > m.limits.Steps {
		d := diag.TooManySteps.At(at, "the program has not finished after %d steps", m.limits.Steps)
		d.Hint = "--max-steps sets the limit"
		return d
	}
	if before/between != m.steps/between && m.ctx.Err() != nil {
		return interrupted(m.ctx, at)
	}
	return nil
}

func interrupted(ctx context.Context, at ast.Span) error {
	d := diag.Interrupted.At(at, "interrupted")
	d.Cause = ctx.Err()
	return d
}
