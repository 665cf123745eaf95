package machine

import (
	"errors"
	"slices"
	"strings"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/ast/l1"
	"github.com/sexprc/sexprc/internal/course/lang"
	"github.com/sexprc/sexprc/lexer"
)

// explain adds to an error what the machine's state says of its cause.
func (m *machine) explain(err error) error {
	var d *lexer.Diagnostic
	if !errors.As(err, &d) {
		return err
	}
	if c, name, first := m.needlessOperand(); c != nil && m.ctx.Err() == nil {
		d.Notes = append(d.Notes, lexer.Note{Span: c.at, Message: "`" + name + "` evaluates both operands, even when the first is " + describe(first)})
		advice := "to stop at the first operand, write (if a b #f) for (and a b)"
		if name == "or" {
			advice = "to stop at the first operand, write (if a #t b) for (or a b)"
		}
		if d.Hint != "" {
			advice += "; or else " + d.Hint
		}
		d.Hint = advice
	}
	d.Notes = append(d.Notes, m.backtrace(d.Span)...)
	return d
}

// needlessOperand finds the innermost and or or that is at work on its second
// operand, though the first has settled the answer. Scheme would have stopped.
func (m *machine) needlessOperand() (found *call, name string, first value) {
	below := 0 // each call that waits has its finished parts among the operands
	for _, f := range m.frames {
		c, ok := f.waiter.(*call)
		if !ok {
			continue
		}
		if f.done == 2 {
			p, _ := m.operands[below].(*primitive)
			if v := m.operands[below+1]; p != nil && ((p.name == "and" && v == boolean(false)) || (p.name == "or" && v == boolean(true))) {
				found, name, first = c, p.name, v
			}
		}
		below += f.done
	}
	return found, name, first
}

// definitionOf returns the first define of a name in a program, or nil.
func definitionOf(name string, program []lang.Form) (found *l1.DefineExp) {
	for _, f := range program {
		node, _ := f.Node.(l1.Node)
		l1.Walk(node, func(n l1.Node) bool {
			if define, ok := n.(*l1.DefineExp); ok && found == nil && define.Var.Var == name {
				found = define
			}
			_, isProgram := n.(*l1.Program)
			return isProgram
		})
	}
	return found
}

// miscallHint guesses what was meant by a call of something that is no procedure.
func (c *call) miscallHint(language lang.Language, args []value) string {
	texts := make([]string, len(c.spans))
	for i, at := range c.spans {
		texts[i] = at.Text()
	}
	isComputed := func(e expr) bool { _, ok := e.(constant); return !ok }
	switch {
	case len(args) > 1 && (is[*primitive](args[0]) || is[*closure](args[0])):
		return "the operator comes first" + example(prefixed(texts))
	case language.HasLists() && !slices.ContainsFunc(c.parts, isComputed) && !strings.Contains(c.at.Text(), "'"):
		return quoteHint(c.at)
	case len(args) == 0:
		return "brackets mean a call; for the value alone, leave them out" + example(texts[0])
	case language == lang.L3:
		return "brackets mean a call; to make a list, call list" + example("(list "+strings.Join(texts, " ")+")")
	case language == lang.SchemeMinus:
		return "brackets mean a call; to make a list, use quote or cons"
	}
	return "brackets mean a call, and its operator comes first"
}

// prefixed turns a + b + c into (+ a b c). It returns "" for mixed operators.
func prefixed(infix []string) string {
	words := []string{infix[1]}
	for i, text := range infix {
		if i%2 == 0 {
			words = append(words, text)
		} else if text != infix[1] || i == len(infix)-1 {
			return ""
		}
	}
	return "(" + strings.Join(words, " ") + ")"
}

// unquotedHint is for an undefined operator in what should be a list, as in
// (car (a b c)).
func (m *machine) unquotedHint() string {
	if len(m.frames) < 2 {
		return ""
	}
	inner, outer := m.frames[len(m.frames)-1], m.frames[len(m.frames)-2]
	list, isCall := inner.waiter.(*call)
	if _, isOperand := outer.waiter.(*call); !isCall || !isOperand || inner.done != 0 || outer.done == 0 {
		return ""
	}
	if p, ok := m.operands[len(m.operands)-outer.done].(*primitive); !ok || !slices.Contains([]string{"car", "cdr", "null?", "pair?"}, p.name) {
		return ""
	}
	return quoteHint(list.at)
}

func quoteHint(list ast.Span) string {
	return "brackets mean a call; to make a list, quote it" + example("'"+list.Text())
}

// example sets off code at the end of a hint, if it fits there.
func example(code string) string {
	if code == "" || len(code) > 60 || strings.ContainsAny(code, "\r\n") {
		return ""
	}
	return ": " + code
}
