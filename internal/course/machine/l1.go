package machine

import (
	"slices"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/ast/l1"
	"github.com/sexprc/sexprc/internal/course/lang"
	"github.com/sexprc/sexprc/internal/diag"
)

// A levelCompiler compiles L1, L2 or L3.
type levelCompiler struct {
	*compiler
	primitives map[string]*primitive
}

func newLevelCompiler(shared *compiler) *levelCompiler {
	c := &levelCompiler{shared, primitivesOf(lang.L3, levelPrimitives())}
	if c.language == lang.L3 {
		c.defineNull()
	}
	return c
}

// defineNull gives L3 its one global, unless the user has defined that.
func (c *levelCompiler) defineNull() {
	if cell := c.cell("null?"); *cell == nil {
		*cell = c.primitives["null?"]
	}
}

// run evaluates a top-level node, and x is the datum that it was lowered from.
func (c *levelCompiler) run(m *machine, language lang.Language, x ast.Sexpr, node l1.Node) (result value, err error) {
	switch node := node.(type) {
	case *l1.Program:
		if node.Level == l1.L3 { // in a session of any level
			c.defineNull()
		}
		data := slices.Collect(ast.Items(x))[1:]
		for i := 0; i < len(node.Exps) && err == nil; i++ {
			result, err = c.run(m, language, data[i], node.Exps[i])
		}
		return result, err
	case *l1.DefineExp:
		c.index = c.scopes.Resolve(language, x)
		if result, err = m.run(named(node.Var.Var, c.compile(node.Val)), nil); err == nil {
			*c.cell(node.Var.Var) = result
		}
		return nil, err
	case l1.CExp:
		c.index = c.scopes.Resolve(language, x)
		return m.run(c.compile(node), nil)
	}
	return nil, diag.WrongShape.At(node.Span(), "this is not an expression")
}

func (c *levelCompiler) compile(e l1.CExp) expr {
	switch e := e.(type) {
	case *l1.NumExp:
		return constant{number(e.Val)}
	case *l1.BoolExp:
		return constant{boolean(e.Val)}
	case *l1.StrExp:
		return constant{text(e.Val)}
	case *l1.PrimOp:
		return constant{c.primitives[e.Op]}
	case *l1.LitExp:
		return constant{quoted(e.Val, toNumber)}
	case *l1.VarRef:
		return c.variable(e.At)
	case *l1.AppExp:
		return application(e.At, c.compile(e.Rator), e.Rator.Span(), e.Rands, c.compile)
	case *l1.IfExp:
		return &choice{[]expr{c.compile(e.Test)}, []expr{c.compile(e.Then)}, c.compile(e.Alt), isFalseBoolean, e.At}
	case *l1.CondExp:
		cond := &choice{isFalse: isFalseBoolean, at: e.At}
		for _, clause := range e.CondClauses {
			cond.tests, cond.branches = append(cond.tests, c.compile(clause.Test)), append(cond.branches, c.body(clause.Then))
		}
		return cond
	case *l1.ProcExp:
		return &lambda{arity: len(e.Args), body: c.body(e.Body), at: e.At}
	case *l1.LetExp:
		var names []string
		var vals []l1.CExp
		for _, b := range e.Bindings {
			names, vals = append(names, b.Var.Var), append(vals, b.Val)
		}
		return application(e.At, &lambda{arity: len(names), body: c.body(e.Body), at: e.At}, e.At, vals, c.compile).asLet(names)
	}
	panic("eval: unknown kind of l1.CExp") // the interface is sealed
}

func (c *levelCompiler) body(exps []l1.CExp) expr {
	s := &sequence{}
	for _, e := range exps {
		s.parts = append(s.parts, c.compile(e))
	}
	if len(s.parts) == 1 {
		return s.parts[0]
	}
	return s
}

func toNumber(x ast.Sexpr) value {
	f, _ := ast.AsFloat(x) // lowering has checked it
	return number(f)
}
