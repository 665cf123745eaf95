package match

import (
	"errors"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/lexer"
)

// A mismatch records a failure cheaply; explain puts it into words.
type mismatch struct {
	reason  reason
	pattern *node
	found   ast.Sexpr
}

type reason int

const (
	matched reason = iota
	wrongDatum
	unequal
	dotted
	missing
	surplus
	noDivision
)

func (m mismatch) failed() bool { return m.reason != matched }

func (m mismatch) explain(whole *Pattern) error {
	var err error
	switch want := spell(m.pattern.source); m.reason {
	case unequal:
		err = ast.Expected("the same datum that `"+want+"` matched before", m.found)
	case dotted:
		err = m.found.Span().Errorf("this list cannot have a dotted tail")
	case missing:
		if m.pattern.kind != nil && m.pattern.slot >= 0 {
			want = whole.variables[m.pattern.slot]
		}
		err = m.found.Span().Errorf("too few items: `%s` is missing", want)
	case surplus:
		err = ast.Expected("the end of the list", m.found)
	case noDivision:
		err = m.found.Span().Errorf("these items do not fit `%s`", want)
	default:
		err = ast.Expected(m.pattern.description(), m.found)
	}
	var d *lexer.Diagnostic
	if errors.As(err, &d) {
		d.Hint = "the form is " + whole.String()
	}
	return err
}

func (n *node) description() string {
	switch {
	case n.kind != nil:
		return n.kind.description
	case n.literal != nil:
		return "`" + n.literal.String() + "`"
	case n.vector:
		return "a vector"
	}
	return "a list"
}
