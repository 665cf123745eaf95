package eval

import (
	"bufio"
	"context"
	"io"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/ast/arith"
	"github.com/sexprc/sexprc/ast/l1"
	"github.com/sexprc/sexprc/cmd/sexprc/internal/lang"
)

// A Session evaluates top-level data of one language. Definitions last.
type Session struct {
	language lang.Language
	machine  machine
	level    *levelCompiler
	minus    *minusCompiler
}

// NewSession returns a session in which nothing is defined yet.
func NewSession(language lang.Language, limits Limits) *Session {
	s := &Session{language: language, machine: machine{limits: limits}}
	if level, ok := language.Level(); ok {
		s.level = newLevelCompiler(level)
	} else if language == lang.SchemeMinus {
		s.minus = newMinusCompiler()
	}
	return s
}

// Enter evaluates a datum that was typed at a prompt, and prints its value. It
// has the whole limit of steps to itself.
func (s *Session) Enter(ctx context.Context, x ast.Sexpr, out io.Writer) error {
	s.machine.ctx, s.machine.steps = ctx, 0
	if s.minus != nil && isOpenBinding(x) {
		return s.minus.extend(&s.machine, x)
	}
	node, err := s.language.Lower(x)
	if err != nil {
		return err
	}
	return s.run([]lang.Node{node}, out)
}

// run evaluates the nodes, and prints the value of the last.
func (s *Session) run(nodes []lang.Node, out io.Writer) (err error) {
	var result value
	for _, node := range nodes {
		if result, err = s.evaluate(node); err != nil {
			return err
		}
	}
	if result == nil {
		return nil
	}
	return s.print(result, nodes[len(nodes)-1].Span(), out)
}

func (s *Session) evaluate(node lang.Node) (value, error) {
	switch node := node.(type) {
	case l1.Node:
		return s.level.run(&s.machine, node)
	case arith.Exp:
		n, err := calculate(&s.machine, node)
		return datum{n}, err
	case ast.Sexpr:
		return s.machine.run(s.minus.compile(node), s.minus.env)
	}
	return nil, node.Span().Errorf("this is not a program")
}

func (s *Session) print(v value, at ast.Span, out io.Writer) error {
	// Shared pairs can print far longer than they took to build.
	const piecesPerStep = 1 << 10
	emptyList := "()"
	if s.level != nil {
		emptyList = "'()"
	}
	w, count := bufio.NewWriter(out), 0
	for piece := range pieces(v, emptyList) {
		_, err := w.WriteString(piece)
		if count++; err == nil && count%piecesPerStep == 0 {
			err = s.machine.spend(1, at)
		}
		if err != nil {
			return err
		}
	}
	_ = w.WriteByte('\n') // Flush returns its error
	return w.Flush()
}

// A Program is a sequence of lowered top-level data that share definitions.
type Program struct {
	Language lang.Language
	Nodes    []lang.Node
}

// Group gathers top-level nodes into programs. The bare expressions of L1, L2
// and L3 in one file form one program; any other node is one by itself.
func Group(programs []Program, language lang.Language, node lang.Node) []Program {
	if _, bare := node.(l1.Exp); bare {
		for i := len(programs) - 1; i >= 0; i-- {
			if _, alsoBare := programs[i].Nodes[0].(l1.Exp); alsoBare {
				programs[i].Nodes = append(programs[i].Nodes, node)
				return programs
			}
		}
	}
	return append(programs, Program{language, []lang.Node{node}})
}

// Run evaluates the program, and prints its value if it has one.
func (p Program) Run(ctx context.Context, limits Limits, out io.Writer) error {
	s := NewSession(p.Language, limits)
	s.machine.ctx = ctx
	return s.run(p.Nodes, out)
}
