package machine

import (
	"maps"
	"slices"
	"strings"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/course/lang"
)

// A scope resolves names while a program is compiled, and holds its globals.
type scope struct {
	language lang.Language
	// headed is that of the source being compiled.
	headed bool
	// anyCase is set by [Session.AllowAnyCase].
	anyCase bool

	// locals holds the bindings of each name, the innermost last.
	locals    map[string][]binding
	level     int
	innermost *rib
	globals   map[string]*value
}

type binding struct{ level, index int }

// A rib holds the names of one environment.
type rib struct {
	names []string
	outer *rib
}

// bind opens an environment that holds the names.
func (s *scope) bind(names ...string) {
	s.level, s.innermost = s.level+1, &rib{names, s.innermost}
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
	s.level, s.innermost = s.level-1, s.innermost.outer
	return e
}

func (s *scope) lambda(names []string, at ast.Span, body func() expr) *lambda {
	return &lambda{arity: len(names), body: s.within(names, body), at: at}
}

// variable compiles a use of a name.
func (s *scope) variable(name string, at ast.Span) expr {
	bindings := s.locals[name]
	// What a session of Scheme-- defines is local, and nothing can come later.
	if len(bindings) == 0 && s.anyCase && s.language == lang.SchemeMinus && *s.cell(name) == nil {
		bindings = s.locals[spelling(name, s.visible(s.innermost))]
	}
	if len(bindings) > 0 {
		b := bindings[len(bindings)-1]
		return &local{s.level - b.level, b.index, at}
	}
	return &global{name, s.cell(name), at, s, s.innermost, s.headed}
}

func (s *scope) cell(name string) *value {
	if s.globals[name] == nil {
		s.globals[name] = new(value)
	}
	return s.globals[name]
}

// inOtherCase returns the global that an undefined name may stand for, or nil.
func (s *scope) inOtherCase(name string) value {
	if !s.anyCase {
		return nil
	}
	return *s.cell(spelling(name, s.visible(nil)))
}

// spelling returns the first of the names that differs from name only in case,
// or else name.
func spelling(name string, names []string) string {
	if i := slices.IndexFunc(names, func(other string) bool { return strings.EqualFold(name, other) }); i >= 0 {
		return names[i]
	}
	return name
}

// visible returns the names in and around a rib, and the globals defined so far.
func (s *scope) visible(r *rib) (names []string) {
	for ; r != nil; r = r.outer {
		names = append(names, r.names...)
	}
	for _, name := range slices.Sorted(maps.Keys(s.globals)) {
		if *s.globals[name] != nil {
			names = append(names, name)
		}
	}
	return names
}

// application compiles a call whose operator is compiled already.
func application[N interface{ Span() ast.Span }](at ast.Span, operator expr, operatorAt ast.Span, operands []N, compile func(N) expr) *call {
	c := &call{parts: []expr{operator}, spans: []ast.Span{operatorAt}, at: at}
	for _, operand := range operands {
		c.parts, c.spans = append(c.parts, compile(operand)), append(c.spans, operand.Span())
	}
	return c
}

// asLet marks c as binding the names to its operands.
func (c *call) asLet(names []string) *call {
	for i, name := range names {
		named(name, c.parts[i+1])
	}
	c.isLet = true
	return c
}
