package eval

import "github.com/sexprc/sexprc/ast"

// A scope resolves names while a program is compiled.
type scope struct {
	// locals holds the bindings of each name, the innermost last.
	locals  map[string][]binding
	level   int
	globals map[string]*value
}

type binding struct{ level, index int }

func newScope() scope {
	return scope{locals: map[string][]binding{}, globals: map[string]*value{}}
}

// bind opens an environment that holds the names.
func (s *scope) bind(names ...string) {
	s.level++
	for i, name := range names {
		s.locals[name] = append(s.locals[name], binding{s.level, i})
	}
}

// within compiles an expression in an environment that holds the names.
func (s *scope) within(names []string, compile func() expr) expr {
	s.bind(names...)
	e := compile()
	for _, name := range names {
		s.locals[name] = s.locals[name][:len(s.locals[name])-1]
	}
	s.level--
	return e
}

func (s *scope) lambda(names []string, at ast.Span, body func() expr) *lambda {
	return &lambda{len(names), s.within(names, body), at}
}

// variable compiles a use of a name. The hint is for when it is not defined.
func (s *scope) variable(name string, at ast.Span, hint string) expr {
	if bindings := s.locals[name]; len(bindings) > 0 {
		b := bindings[len(bindings)-1]
		return &local{s.level - b.level, b.index, at}
	}
	return &global{name, s.cell(name), hint, at}
}

func (s *scope) cell(name string) *value {
	if s.globals[name] == nil {
		s.globals[name] = new(value)
	}
	return s.globals[name]
}

// application compiles a call whose operator is compiled already.
func application[N interface{ Span() ast.Span }](at ast.Span, operator expr, operatorAt ast.Span, operands []N, compile func(N) expr) expr {
	c := &call{[]expr{operator}, []ast.Span{operatorAt}, at}
	for _, operand := range operands {
		c.parts, c.spans = append(c.parts, compile(operand)), append(c.spans, operand.Span())
	}
	return c
}
