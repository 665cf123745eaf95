package calc

import (
	"errors"
	"fmt"
	"slices"
)

// Compile returns the stack code for src.
func Compile(filename, src string) (string, error) {
	program, err := parser.Parse(filename, src)
	if err != nil {
		return "", err
	}
	var l lowering
	for _, e := range program.Exprs {
		l.expr(e, nil)
	}
	return l.code, errors.Join(l.mistakes...)
}

type lowering struct {
	code     string
	mistakes []error
}

func (l *lowering) expr(e *Expr, scope []string) {
	switch {
	case e.Number != nil:
		l.code += fmt.Sprintln("push", *e.Number)
	case e.Let != nil:
		l.expr(e.Let.Value, scope)
		l.code += "bind\n"
		l.expr(e.Let.Body, append([]string{e.Let.Name}, scope...))
		l.code += "unbind\n"
	case e.Apply != nil:
		l.expr(e.Apply.Left, scope)
		l.expr(e.Apply.Right, scope)
		l.code += e.Apply.Op + "\n"
	case slices.Contains(scope, e.Name):
		l.code += fmt.Sprintln("load", slices.Index(scope, e.Name))
	default:
		l.mistakes = append(l.mistakes, e.Span().Errorf("nothing binds %s", e.Name))
	}
}
