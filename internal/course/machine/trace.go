package machine

import (
	"bufio"
	"fmt"
	"strings"

	"github.com/sexprc/sexprc/internal/reader/source"
)

// A tracer writes each call, and under it what it calls and then its result.
type tracer struct {
	out   *bufio.Writer
	depth int
}

// enter shows a call of a procedure. A tail call takes its caller's place.
func (t *tracer) enter(call string, inTail bool) error {
	if !inTail {
		t.depth++
	}
	return t.line(t.depth-1, call)
}

func (t *tracer) leave(result value) error {
	t.depth--
	return t.line(t.depth, "=> "+operandText(result))
}

// step shows a call of a primitive.
func (t *tracer) step(call string, result value) error {
	return t.line(t.depth, call+" => "+operandText(result))
}

func (t *tracer) line(depth int, text string) error {
	// Past this, a number stands for the indentation, which would fill the screen.
	const deepest = 30
	if depth > deepest {
		text = fmt.Sprintf("[%d] %s", depth, text)
	}
	_, err := fmt.Fprintf(t.out, "%*s%s\n", 2*min(depth, deepest), "", text)
	return err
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
