package machine

import (
	"cmp"
	"context"
	"io"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/ast/arith"
	"github.com/sexprc/sexprc/ast/l1"
	"github.com/sexprc/sexprc/internal/course/lang"
	"github.com/sexprc/sexprc/internal/course/scope"
	"github.com/sexprc/sexprc/internal/diag"
)

// A Session evaluates top-level data of one language. Definitions last.
type Session struct {
	machine  machine
	compiler compiler
	level    *levelCompiler
	minus    *minusCompiler
}

// NewSession returns a session in which nothing is defined yet.
func NewSession(language lang.Language, limits Limits) *Session {
	s := &Session{
		machine:  machine{language: language, limits: limits},
		compiler: compiler{language: language, scopes: scope.NewSession(), globals: map[string]*value{}},
	}
	if _, ok := language.Level(); ok {
		s.level = newLevelCompiler(&s.compiler)
	} else if language == lang.SchemeMinus {
		s.minus = newMinusCompiler(&s.compiler)
	}
	return s
}

// AllowAnyCase lets a name that is not defined stand for an earlier definition
// in another case. A file that needs this is read again, folded; a session
// cannot be.
func (s *Session) AllowAnyCase() { s.compiler.anyCase = true }

// Trace gives each later call and its result to t, unless that is nil.
func (s *Session) Trace(t Trace) {
	if s.machine.trace = nil; t != nil {
		s.machine.trace = &tracer{Trace: t}
	}
}

// Names returns the names that have a meaning now.
func (s *Session) Names() []string {
	return append(s.compiler.visible(s.compiler.scopes.Scope()), s.compiler.language.Names()...)
}

// Enter lowers and evaluates a datum that was typed at a prompt, and prints its
// value.
func (s *Session) Enter(ctx context.Context, x ast.Sexpr, out io.Writer) error {
	node, err := s.compiler.language.LowerEntry(x)
	if err != nil {
		return err
	}
	form := lang.Form{Language: s.compiler.language, Datum: x, Node: node}
	return s.Run(ctx, Program{[]lang.Form{form}, lang.OfHeader(x) != ""}).Print(out)
}

// Run evaluates a program, which has the whole limit of steps to itself.
func (s *Session) Run(ctx context.Context, p Program) Outcome {
	s.machine.ctx, s.machine.steps, s.compiler.headed = ctx, 0, p.Headed
	s.machine.program = p.Forms
	o := Outcome{session: s}
	for i := 0; i < len(p.Forms) && o.Err == nil; i++ {
		o.at = p.Forms[i].Node.Span()
		o.value, o.Err = s.evaluate(p.Forms[i])
	}
	if s.machine.trace != nil {
		o.Err = cmp.Or(s.machine.trace.Flush(), o.Err)
	}
	return o
}

func (s *Session) evaluate(f lang.Form) (value, error) {
	switch node := f.Node.(type) {
	case l1.Node:
		return s.level.run(&s.machine, f.Language, f.Datum, node)
	case arith.Exp:
		n, err := calculate(&s.machine, node)
		return datum{n}, err
	case *lang.OpenBinding:
		return nil, s.minus.extend(&s.machine, node)
	case ast.Sexpr:
		return s.machine.run(s.minus.topLevel(node), s.minus.env)
	}
	return nil, diag.NoProgram.At(f.Node.Span(), "this is not a program")
}
