package machine

import (
	"slices"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/course/lang"
)

// A minusCompiler compiles normalized Scheme--.
type minusCompiler struct {
	*scope
	// env holds the definitions that last in an interactive session.
	env *env
}

func newMinusCompiler(s *scope) *minusCompiler {
	c := &minusCompiler{scope: s}
	*c.cell("nil") = empty{}
	for _, p := range primitivesOf(lang.SchemeMinus, minusPrimitives()) {
		*c.cell(p.name) = p
	}
	return c
}

func (c *minusCompiler) compile(x ast.Sexpr) expr {
	if name, ok := x.(*ast.Symbol); ok {
		return c.variable(name.Name, name.At)
	}
	items, at := slices.Collect(ast.Items(x)), x.Span()
	if len(items) == 0 {
		return constant{quoted(x, toInteger)}
	}
	switch nameOf(items[0]) {
	case "quote":
		return constant{quoted(items[1], toInteger)}
	case "if":
		return &choice{[]expr{c.compile(items[1])}, []expr{c.compile(items[2])}, c.compile(items[3]), isZero, at}
	case "lambda":
		return c.procedure(slices.Collect(ast.Items(items[1])), items[2], at)
	case "val":
		return application(at, c.procedure(items[1:2], items[3], at), at, items[2:3], c.compile).asLet([]string{nameOf(items[1])})
	case "def":
		return c.within([]string{nameOf(items[1])}, func() expr {
			return &definition{&delayed{named(nameOf(items[1]), c.compile(items[2]))}, c.compile(items[3])}
		})
	}
	return application(at, c.compile(items[0]), items[0].Span(), items[1:], c.compile)
}

func (c *minusCompiler) procedure(args []ast.Sexpr, body ast.Sexpr, at ast.Span) expr {
	names := make([]string, len(args))
	for i, arg := range args {
		names[i] = nameOf(arg)
	}
	return c.lambda(names, at, func() expr { return c.compile(body) })
}

// extend makes an open binding last.
func (c *minusCompiler) extend(m *machine, b *lang.OpenBinding) (err error) {
	var bound value
	if b.Keyword == "def" {
		c.bind(b.Name)
		bound = &delayed{named(b.Name, c.compile(b.Value))}
	} else if bound, err = m.run(named(b.Name, c.compile(b.Value)), c.env); err == nil {
		c.bind(b.Name)
	} else {
		return err
	}
	c.env = &env{[]value{bound}, c.env}
	return nil
}

func nameOf(x ast.Sexpr) string {
	if s, ok := x.(*ast.Symbol); ok {
		return s.Name
	}
	return ""
}

func toInteger(x ast.Sexpr) value {
	n, _ := ast.AsRat(x) // lowering has checked it
	return integer{n.Num()}
}
