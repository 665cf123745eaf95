package machine

import (
	"cmp"
	"context"
	"iter"
	"slices"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/ast/l1"
	"github.com/sexprc/sexprc/internal/course/lang"
	"github.com/sexprc/sexprc/internal/diag"
)

// A Program is a sequence of lowered top-level data that share definitions.
type Program struct {
	Forms []lang.Form
	// Headed is that of its source.
	Headed bool
}

// Programs gathers the forms of a well-formed source. The bare expressions of
// L1, L2 and L3 form one program; any other form is one by itself.
func Programs(source *lang.Source) (programs []Program) {
	headed, bare := source.Headed(), -1
	for _, f := range source.Forms {
		if _, isBare := f.Node.(l1.Exp); isBare && bare >= 0 {
			programs[bare].Forms = append(programs[bare].Forms, f)
			continue
		} else if isBare {
			bare = len(programs)
		}
		programs = append(programs, Program{[]lang.Form{f}, headed})
	}
	return programs
}

// Obstacles returns what keeps a source from running. name is that of its file, or "".
func Obstacles(source *lang.Source, name string) []error {
	if len(source.Forms) > 0 {
		return source.Mistakes()
	}
	if name != "" {
		name += ": "
	}
	return []error{diag.NoProgram.At(ast.Span{}, "%sthere is no program to evaluate", name)}
}

// trialSteps bounds a run that is made only to see whether a reading works.
const trialSteps = 10_000_000

// Run evaluates each program of a well-formed source in a session of its own.
// trace may be nil.
//
// Where case makes a difference, the course's reading counts, unless it fails
// and the folded one works.
func Run(ctx context.Context, source *lang.Source, limits Limits, trace Trace) iter.Seq[Outcome] {
	// With no choice to make, a trace or an early value need not wait for the end.
	if (trace != nil || len(Programs(source)) > 1) && len(slices.Collect(source.Readings)) == 1 {
		return runEach(ctx, source, limits, trace)
	}
	var outcomes []Outcome
	for reading := range source.Readings {
		bounded := limits
		if reading != source || trace != nil {
			bounded.Steps = cmp.Or(limits.Steps, trialSteps)
		}
		tried := slices.Collect(runEach(ctx, reading, bounded, nil))
		if ctx.Err() != nil || !slices.ContainsFunc(tried, func(o Outcome) bool { return o.Err != nil }) {
			source, outcomes = reading, tried
			break
		}
		if reading == source {
			outcomes = tried
		}
	}
	if trace != nil {
		return runEach(ctx, source, limits, trace)
	}
	return slices.Values(outcomes)
}

func runEach(ctx context.Context, source *lang.Source, limits Limits, trace Trace) iter.Seq[Outcome] {
	return func(yield func(Outcome) bool) {
		for _, p := range Programs(source) {
			if ctx.Err() != nil {
				yield(Outcome{Err: interrupted(ctx, p.Forms[0].Node.Span())})
				return
			}
			s := NewSession(p.Forms[0].Language, limits)
			s.Trace(trace)
			if !yield(s.Run(ctx, p)) {
				return
			}
		}
	}
}
