package matching

import (
	"errors"
	"strings"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/diag"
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
		if absent(m.found) {
			err = ast.Expected("the end of the list", nil)
			break
		}
		err = diag.WrongShape.At(m.found.Span(), "this list cannot have a dotted tail")
	case missing:
		if m.pattern.op == variableOp && m.pattern.slot >= 0 {
			want = whole.variables[m.pattern.slot].name
		}
		err = diag.WrongShape.At(m.found.Span(), "too few items: `%s` is missing", want)
	case surplus:
		err = ast.Expected("the end of the list", m.found)
	case noDivision:
		err = diag.WrongShape.At(m.found.Span(), "these items do not fit `%s`", want)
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
	switch n.op {
	case literalOp:
		return "`" + n.literal.String() + "`"
	case variableOp:
		return n.kind.description
	case listOp:
		return "a list"
	case vectorOp:
		return "a vector"
	case markedOp:
		return "a datum marked `" + n.mark + "`"
	case hasOp:
		return "a datum that has `" + spell(n.elements[0].source) + "` in it"
	case notOp:
		return "anything but `" + spell(n.elements[0].source) + "`"
	}
	alternatives := make([]string, len(n.elements))
	for i, e := range n.elements {
		alternatives[i] = "`" + spell(e.source) + "`"
	}
	return strings.Join(alternatives, " or ")
}
