package machine

import (
	"maps"
	"slices"
	"strings"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/course/lang"
	"github.com/sexprc/sexprc/internal/course/scope"
	"github.com/sexprc/sexprc/internal/reader/spans"
)

// A compiler holds what those of both families share: the globals, and the
// index of the expression in hand. Each of its scopes is an env at run time.
type compiler struct {
	language lang.Language
	// headed is that of the source being compiled.
	headed bool
	// anyCase is set by [Session.AllowAnyCase].
	anyCase bool

	scopes  *scope.Session
	index   *scope.Index
	globals map[string]*value
}

// variable compiles the use of a name.
func (c *compiler) variable(at ast.Span) expr {
	use := c.index.UseAt(spans.Start(at))
	d := use.Declaration
	// What a session of Scheme-- defines is local, and nothing can come later.
	if d == nil && c.anyCase && c.language == lang.SchemeMinus && *c.cell(use.Name) == nil {
		d = localInOtherCase(use)
	}
	if d != nil {
		return &local{use.Scope.Depth - d.Scope.Depth, d.Slot, at}
	}
	return &global{use.Name, c.cell(use.Name), at, c, use.Scope, c.headed}
}

func (c *compiler) cell(name string) *value {
	if c.globals[name] == nil {
		c.globals[name] = new(value)
	}
	return c.globals[name]
}

// localInOtherCase returns the local that an undefined name may stand for, or nil.
func localInOtherCase(use *scope.Use) *scope.Declaration {
	for d := range use.Scope.Visible {
		if strings.EqualFold(d.Name, use.Name) {
			return d
		}
	}
	return nil
}

// globalInOtherCase returns the value that an undefined name may stand for, or nil.
func (c *compiler) globalInOtherCase(name string) value {
	if !c.anyCase {
		return nil
	}
	for _, other := range c.visible(nil) {
		if strings.EqualFold(name, other) {
			return *c.globals[other]
		}
	}
	return nil
}

// visible returns the names of a scope, and the globals defined so far.
func (c *compiler) visible(s *scope.Scope) []string {
	names := s.Names()
	for _, name := range slices.Sorted(maps.Keys(c.globals)) {
		if *c.globals[name] != nil {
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
