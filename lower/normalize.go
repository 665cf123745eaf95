package lower

import (
	"slices"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/astutil"
	"github.com/sexprc/sexprc/internal/diag"
)

// Normalize lowers a program of Scheme--, a small Lisp from a Scala course, to
// its core forms: val, def, lambda, quote, if and application. It checks the
// shape of each form, and leaves what is quoted as it is.
func Normalize(x ast.Sexpr) (ast.Sexpr, error) {
	if d := unfinished(x, ast.Span{}); d != nil {
		return nil, d
	}
	var n normalizer
	return result(&n.lowering, n.expr(x))
}

var (
	andForm       = newProduction("(and ?x ?y)", "(and x y)")
	orForm        = newProduction("(or ?x ?y)", "(or x y)")
	valForm       = newProduction("(val ?name:symbol ?value ?rest)", "(val name value rest)")
	defForm       = newProduction("(def ?name:symbol ?value ?rest)", "(def name value rest)")
	defProcForm   = newProduction("(def (?name:symbol ?arg:symbol ...) ?body ?rest)", "(def (name arg ...) body rest)")
	oneBodyLambda = newProduction("(lambda (?arg:symbol ...) ?body)", "(lambda (arg ...) body)")
	oneBodyCond   = newProduction("(cond (?test ?value) ...)", "(cond (test value) ... (else value))")
)

type normalizer struct {
	lowering
	// depth counts the ifs that the conds around the current form become.
	depth int
}

func (n *normalizer) expr(x ast.Sexpr) ast.Sexpr {
	if _, isList := x.(*ast.Pair); !isList {
		return n.atom(x)
	}
	at := x.Span()
	switch head := astutil.Head(x); head {
	case "quote":
		if m, ok := n.match(quoteForm, x); ok {
			n.quoted(m.Get("datum"))
		}
	case "if":
		if m, ok := n.match(ifForm, x); ok {
			return core(at, "if", n.expr(m.Get("test")), n.expr(m.Get("then")), n.expr(m.Get("else")))
		}
	case "and": // (and x y) ⇒ (if x y 0)
		if m, ok := n.match(andForm, x); ok {
			return core(at, "if", n.expr(m.Get("x")), n.expr(m.Get("y")), &ast.Int{Value: 0, At: at})
		}
	case "or": // (or x y) ⇒ (if x 1 y)
		if m, ok := n.match(orForm, x); ok {
			return core(at, "if", n.expr(m.Get("x")), &ast.Int{Value: 1, At: at}, n.expr(m.Get("y")))
		}
	case "cond":
		if m, ok := n.match(oneBodyCond, x); ok {
			return n.cond(at, m.List("test"), m.List("value"))
		}
	case "lambda":
		if m, ok := n.match(oneBodyLambda, x); ok {
			return n.lambda(at, m.List("arg"), m.Get("body"))
		}
	case "val", "def":
		return n.binding(head, x)
	default:
		if m, ok := n.match(appForm, x); ok {
			return &ast.Pair{Car: n.expr(m.Get("rator")), Cdr: ast.ListAt(at, each(m.List("rand"), n.expr)...), At: at}
		}
	}
	return x
}

// (def (name arg ...) body rest) ⇒ (def name (lambda (arg ...) body) rest)
func (n *normalizer) binding(keyword string, x ast.Sexpr) ast.Sexpr {
	at, f := x.Span(), valForm
	if keyword == "def" {
		f = defForm
		if definesProcedure(x) {
			if m, ok := n.match(defProcForm, x); ok {
				return core(at, "def", m.Get("name"), n.lambda(at, m.List("arg"), m.Get("body")), n.expr(m.Get("rest")))
			}
		}
	}
	if m, ok := n.match(f, x); ok {
		return core(at, keyword, m.Get("name"), n.expr(m.Get("value")), n.expr(m.Get("rest")))
	}
	return x
}

func (n *normalizer) lambda(at ast.Span, args []ast.Sexpr, body ast.Sexpr) ast.Sexpr {
	n.distinct(args)
	return core(at, "lambda", ast.ListAt(at, args...), n.expr(body))
}

// (cond (test value) ... (else last)) ⇒ (if test value (if ... last))
func (n *normalizer) cond(at ast.Span, tests, values []ast.Sexpr) ast.Sexpr {
	last := slices.IndexFunc(tests, func(test ast.Sexpr) bool { return astutil.Name(test) == "else" })
	switch {
	case last < 0:
		n.fail(hinted(diag.WrongShape.At(at, "this cond needs an else clause"), "the form is "+oneBodyCond.shape))
	case last < len(tests)-1:
		n.fail(diag.MisplacedKeyword.At(tests[last].Span(), "else can stand only in the last clause of a cond"))
	case n.nestable(n.depth+last, at):
		outer := n.depth
		for i := range values {
			n.depth = outer + i
			tests[i], values[i] = n.expr(tests[i]), n.expr(values[i])
		}
		n.depth = outer
		nested := values[last]
		for i := last - 1; i >= 0; i-- {
			nested = core(at, "if", tests[i], values[i], nested)
		}
		return nested
	}
	return nil
}

func (n *normalizer) atom(x ast.Sexpr) ast.Sexpr {
	switch x := x.(type) {
	case *ast.Int, *ast.BigInt, *ast.String:
	case *ast.Symbol:
		n.identifier(x)
	case *ast.Nil:
		n.fail(hinted(expected("an expression", x), "the empty list is nil, or (quote ())"))
	default:
		n.fail(expected("an integer, a string, a symbol or a list", x))
	}
	return x
}

// quoted checks that a datum is a value of Scheme--.
func (n *normalizer) quoted(datum ast.Sexpr) {
	ast.Walk(datum, func(x ast.Sexpr) bool {
		switch x.(type) {
		case *ast.Pair, *ast.Nil:
			if _, proper := ast.Tail(x).(*ast.Nil); !proper {
				n.fail(expected("a proper list", x))
			}
		default:
			n.atom(x)
		}
		return n.mistake == nil
	})
}

// core builds a core form, which has the span of the form that it stands for.
func core(at ast.Span, keyword string, operands ...ast.Sexpr) ast.Sexpr {
	return &ast.Pair{Car: &ast.Symbol{Name: keyword, At: at}, Cdr: ast.ListAt(at, operands...), At: at}
}
