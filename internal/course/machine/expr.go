package machine

import (
	"slices"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/course/lang"
	"github.com/sexprc/sexprc/internal/course/scope"
	"github.com/sexprc/sexprc/internal/diag"
	"github.com/sexprc/sexprc/internal/reader/source"
	"github.com/sexprc/sexprc/lexer"
)

// An expr sets the machine's result, or gives it another expr to enter.
type expr interface {
	enter(m *machine) error
}

// A waiter is an expr that needs the values of its parts.
type waiter interface {
	resume(m *machine, done int) error
}

type constant struct{ value value }

func (c constant) enter(m *machine) error {
	m.result = c.value
	return nil
}

// A local is a variable that is found so many environments out.
type local struct {
	hops, index int
	at          ast.Span
}

func (l *local) enter(m *machine) error {
	e := m.env
	for range l.hops {
		e = e.outer
	}
	m.result = e.values[l.index]
	if def, ok := m.result.(*delayed); ok {
		if err := m.spend(1, l.at); err != nil {
			return err
		}
		return m.jump(def.body, e, l.at)
	}
	return nil
}

// A global is looked up when it is used, so it may be defined later.
type global struct {
	name string
	cell *value
	at   ast.Span
	// The rest is for when it is not defined.
	compiler *compiler
	around   *scope.Scope
	headed   bool
}

func (g *global) enter(m *machine) error {
	if m.result = *g.cell; m.result != nil {
		return nil
	}
	if m.result = g.compiler.globalInOtherCase(g.name); m.result != nil {
		return nil
	}
	d := lang.Scope{Language: g.compiler.language, Headed: g.headed, Names: g.compiler.visible(g.around)}.Unbound(g.name, g.at)
	if define := definitionOf(g.name, m.program); define != nil {
		d.Notes = append(d.Notes, lexer.Note{Span: define.Var.At, Message: "its definition has not been evaluated yet"})
		d.Code = string(diag.UsedBeforeDefined)
		diag.Say("a name can be used only after its define, or in a procedure that is called after it").On(d)
	}
	if d.Hint == "" && g.compiler.language.HasLists() {
		d.Hint = m.unquotedHint()
	}
	return d
}

// A choice takes the branch of the first test that is true.
type choice struct {
	tests, branches []expr
	// otherwise is nil for a cond without else.
	otherwise expr
	isFalse   func(value) bool
	at        ast.Span
}

func (c *choice) enter(m *machine) error { return c.test(m, 0) }

func (c *choice) test(m *machine, i int) error {
	if i < len(c.tests) {
		m.await(c, i, c.tests[i])
	} else if m.next = c.otherwise; m.next == nil {
		d := diag.NoTrueClause.At(c.at, "no test of this cond is true")
		d.Hint = "end it with (else exp)"
		return d
	}
	return nil
}

func (c *choice) resume(m *machine, done int) error {
	if c.isFalse(m.result) {
		return c.test(m, done+1)
	}
	m.next = c.branches[done]
	return nil
}

// A sequence has the value of its last part.
type sequence struct{ parts []expr }

func (s *sequence) enter(m *machine) error { return s.resume(m, -1) }

func (s *sequence) resume(m *machine, done int) error {
	if m.next = s.parts[done+1]; done+2 < len(s.parts) {
		m.await(s, done+1, m.next)
	}
	return nil
}

type lambda struct {
	// name is that of the variable that it is made for, or "".
	name  string
	arity int
	body  expr
	at    ast.Span
}

// named gives a name to e if it is a lambda, for traces and errors.
func named(name string, e expr) expr {
	if l, ok := e.(*lambda); ok {
		l.name = name
	}
	return e
}

func (l *lambda) enter(m *machine) error {
	m.result = &closure{l, m.env}
	return nil
}

// A definition binds a Scheme-- def, in whose scope its own body runs.
type definition struct {
	def  *delayed
	rest expr
}

func (d *definition) enter(m *machine) error {
	m.next, m.env = d.rest, &env{[]value{d.def}, m.env}
	return nil
}

// A call evaluates its parts from left to right, and applies the first.
type call struct {
	parts []expr
	spans []ast.Span // of the parts
	at    ast.Span
	// isLet marks a let or a val, which is a call only to the machine.
	isLet bool
}

func (c *call) enter(m *machine) error {
	m.await(c, 0, c.parts[0])
	return nil
}

func (c *call) resume(m *machine, done int) error {
	m.operands = append(m.operands, m.result)
	if done+1 < len(c.parts) {
		m.await(c, done+1, c.parts[done+1])
		return nil
	}
	below := len(m.operands) - len(c.parts)
	operator, args := m.operands[below], m.operands[below+1:]
	m.operands = m.operands[:below]
	if err := m.spend(1, c.at); err != nil {
		return err
	}
	switch f := operator.(type) {
	case *primitive:
		return f.apply(m, c, args)
	case *closure:
		return f.apply(m, c, args)
	}
	d := diag.NotAProcedure.At(c.spans[0], "%s is not a procedure", describe(operator))
	d.Hint = c.miscallHint(m.language, args)
	return d
}

func (f *closure) apply(m *machine, c *call, args []value) error {
	if len(args) != f.arity {
		subject := "the procedure"
		if f.name != "" {
			subject = source.Quote(f.name)
		}
		d := diag.WrongArgumentCount.At(c.at, "%s takes %v, but got %d", subject, lang.Arity{Count: f.arity}, len(args))
		d.Notes = []lexer.Note{{Span: f.at, Message: "it is defined here"}}
		return d
	}
	in := &env{slices.Clone(args), f.env}
	if err := m.jump(f.body, in, c.at); err != nil || c.isLet {
		return err
	}
	return m.record(activation{c, f.lambda, in})
}
