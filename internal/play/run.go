package play

import (
	"context"
	"errors"
	"fmt"
	"iter"
	"strings"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/course/lang"
	"github.com/sexprc/sexprc/internal/course/machine"
	"github.com/sexprc/sexprc/internal/diag"
	"github.com/sexprc/sexprc/lexer"
)

// A result is the value of one program, or the mistake that ended it.
type result struct {
	// text is empty for a program that ends in a definition.
	text    string
	isCut   bool
	outcome machine.Outcome
	mistake *lexer.Diagnostic
}

func (t *text) canRun() bool {
	return t.Language != lang.Sexpr && len(machine.Obstacles(t.source, "")) == 0
}

func (t *text) outcomes(trace machine.Trace) iter.Seq[machine.Outcome] {
	return machine.Run(context.Background(), t.source, machine.Limits{Calls: machine.DefaultCalls, Steps: maxSteps}, trace)
}

// run runs the programs, up to the first that meets a limit.
func (t *text) run() (results []result) {
	if !t.canRun() {
		return nil
	}
	for outcome := range t.outcomes(nil) {
		var out clipped
		err := outcome.Print(&out)
		r := result{text: strings.TrimSuffix(string(out), "\n"), outcome: outcome}
		r.isCut = !errors.As(err, &r.mistake) && err != nil
		if results = append(results, r); r.isCut || isLimit(err) {
			break
		}
	}
	return results
}

func isLimit(err error) bool {
	var d *lexer.Diagnostic
	return errors.As(err, &d) && (diag.Of(d) == diag.TooManySteps || diag.Of(d) == diag.TooManyCalls)
}

func (t *text) valueView(results []result) (v View) {
	if !t.canRun() {
		return t.obstacleView()
	}
	var lists []lang.Node
	for i, r := range results {
		switch {
		case i == maxRows:
			return View{Pieces: v.Pieces, Notice: fmt.Sprintf("The list is cut short after %d values.", maxRows)}
		case r.mistake != nil:
			v.Pieces = append(v.Pieces, t.failure(r.mistake))
		case r.isCut:
			v.Pieces, v.Notice = append(v.Pieces, Piece{Text: r.text + "…"}), cutShort
		case r.text != "":
			v.Pieces, lists = append(v.Pieces, Piece{Text: r.text, At: t.units.of(r.outcome.At())}), append(lists, r.list()...)
		}
	}
	if len(v.Pieces) == 0 {
		v.Notice = "The program ends in a definition, which has no value. Add an expression after it."
	} else if len(lists) > 0 && v.Notice == "" {
		drawn := t.drawing(lists)
		v.SVG, v.Notice = drawn.SVG, drawn.Notice
	}
	return v
}

// list returns the value if it is worth a drawing: pairs, and not too deep.
func (r result) list() []lang.Node {
	if strings.Count(r.text, "(") > maxDepth {
		return nil
	}
	datum, _ := r.outcome.Sexpr() // nil if it holds a procedure
	if pair, ok := datum.(*ast.Pair); ok {
		return []lang.Node{pair}
	}
	return nil
}

// traceView runs the programs again, as far as there is room for their steps.
func (t *text) traceView() View {
	if !t.canRun() {
		return t.obstacleView()
	}
	trace := &steps{units: t.units}
	for outcome := range t.outcomes(trace) {
		if d := (*lexer.Diagnostic)(nil); errors.As(outcome.Err, &d) {
			trace.pieces = append(trace.pieces, t.failure(d))
		}
		if errors.Is(outcome.Err, errFull) || len(trace.pieces) > maxRows {
			return View{Pieces: trace.pieces, Notice: fmt.Sprintf("The trace is cut short after %d steps.", maxRows)}
		}
		if isLimit(outcome.Err) {
			break
		}
	}
	if len(trace.pieces) == 0 {
		return View{Notice: "The program calls nothing."}
	}
	return View{Pieces: trace.pieces}
}

// steps is a [machine.Trace] that keeps a piece for each step.
type steps struct {
	units  units
	pieces []Piece
}

func (s *steps) Add(step machine.Step) error {
	if len(s.pieces) >= maxRows {
		return errFull
	}
	s.pieces = append(s.pieces, Piece{Text: step.String(), At: s.units.of(step.At)})
	return nil
}

func (*steps) Flush() error { return nil }
