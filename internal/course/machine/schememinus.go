package machine

import (
	"slices"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/astutil"
	"github.com/sexprc/sexprc/internal/course/lang"
)

// A minusCompiler compiles normalized Scheme--.
type minusCompiler struct {
	*compiler
	// env holds the definitions that last in an interactive session.
	env *env
}

func newMinusCompiler(shared *compiler) *minusCompiler {
	c := &minusCompiler{compiler: shared}
	*c.cell("nil") = empty{}
	for _, p := range primitivesOf(lang.SchemeMinus, minusPrimitives()) {
		*c.cell(p.name) = p
	}
	return c
}

func (c *minusCompiler) topLevel(x ast.Sexpr) expr {
	c.index = c.scopes.Resolve(lang.SchemeMinus, x)
	return c.compile(x)
}

func (c *minusCompiler) compile(x ast.Sexpr) expr {
	if name, ok := x.(*ast.Symbol); ok {
		return c.variable(name.At)
	}
	items, at := slices.Collect(ast.Items(x)), x.Span()
	if len(items) == 0 {
		return constant{quoted(x, toInteger)}
	}
	switch astutil.Name(items[0]) {
	case "quote":
		return constant{quoted(items[1], toInteger)}
	case "if":
		return &choice{[]expr{c.compile(items[1])}, []expr{c.compile(items[2])}, c.compile(items[3]), isZero, at}
	case "lambda":
		return &lambda{arity: len(slices.Collect(ast.Items(items[1]))), body: c.compile(items[2]), at: at}
	case "val":
		return application(at, &lambda{arity: 1, body: c.compile(items[3]), at: at}, at, items[2:3], c.compile).asLet([]string{astutil.Name(items[1])})
	case "def":
		return &definition{&delayed{named(astutil.Name(items[1]), c.compile(items[2]))}, c.compile(items[3])}
	}
	return application(at, c.compile(items[0]), items[0].Span(), items[1:], c.compile)
}

// extend makes an open binding last.
func (c *minusCompiler) extend(m *machine, b *lang.OpenBinding) (err error) {
	var bound value
	if b.Keyword == "def" {
		c.scopes.Bind(b.Name)
		bound = &delayed{named(b.Name, c.topLevel(b.Value))}
	} else if bound, err = m.run(named(b.Name, c.topLevel(b.Value)), c.env); err == nil {
		c.scopes.Bind(b.Name)
	} else {
		return err
	}
	c.env = &env{[]value{bound}, c.env}
	return nil
}

func toInteger(x ast.Sexpr) value {
	n, _ := ast.AsRat(x) // lowering has checked it
	return integer{n.Num()}
}
