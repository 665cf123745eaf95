package machine

import (
	"bufio"
	"fmt"
	"io"
	"strings"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/reader/source"
)

// A Step is a call of a procedure, its result, or both for a primitive.
type Step struct {
	// Depth counts the calls that wait for this one. A tail call takes its caller's place.
	Depth int
	// Call and Result are text. One of them may be empty.
	Call, Result string
	// At is the call in the source.
	At ast.Span
}

// String returns the step's line of a trace, indented by its depth.
func (s Step) String() string {
	text := s.Call
	if s.Result != "" {
		text = strings.TrimPrefix(text+" => "+s.Result, " ")
	}
	// Past this, a number stands for the indentation, which would fill the screen.
	const deepest = 30
	if s.Depth > deepest {
		text = fmt.Sprintf("[%d] %s", s.Depth, text)
	}
	return strings.Repeat("  ", min(s.Depth, deepest)) + text
}

// A Trace takes the steps of a run. An error of its own ends the run.
type Trace interface {
	Add(Step) error
	// Flush is called at the end of each program.
	Flush() error
}

// TraceTo returns a trace that writes a line for each step.
func TraceTo(out io.Writer) Trace { return textTrace{bufio.NewWriter(out)} }

type textTrace struct{ *bufio.Writer }

func (t textTrace) Add(s Step) error {
	_, err := t.WriteString(s.String() + "\n")
	return err
}

// A tracer gives the steps their depth.
type tracer struct {
	Trace
	depth int
}

func (t *tracer) enter(a activation, inTail bool) error {
	if !inTail {
		t.depth++
	}
	return t.Add(Step{Depth: t.depth - 1, Call: a.String(), At: a.site.at})
}

func (t *tracer) leave(result value, at ast.Span) error {
	t.depth--
	return t.Add(Step{Depth: t.depth, Result: operandText(result), At: at})
}

func (t *tracer) primitive(call string, result value, at ast.Span) error {
	return t.Add(Step{t.depth, call, operandText(result), at})
}

// callText shows a call as it could be typed.
func callText(name string, args []value) string {
	const most = 12
	words := []string{source.Visible(name)}
	for _, arg := range args[:min(len(args), most)] {
		words = append(words, operandText(arg))
	}
	if len(args) > most {
		words = append(words, "…")
	}
	return "(" + strings.Join(words, " ") + ")"
}

// operandText shows the start of an expression that has the value v.
func operandText(v value) string {
	const longest = 60
	text := ""
	switch v := v.(type) {
	case *pair, empty, symbol:
		text = "'"
	case *closure:
		if v.name != "" {
			return source.Visible(v.name)
		}
	}
	for piece := range pieces(v, "()") {
		if text += piece; len(text) > longest {
			return source.Visible(text[:source.RuneStart(text, longest)]) + "…"
		}
	}
	return source.Visible(text)
}
