package lower

import (
	"fmt"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/ast/l1"
	"github.com/sexprc/sexprc/ast/match"
	"github.com/sexprc/sexprc/internal/astutil"
	"github.com/sexprc/sexprc/internal/diag"
)

// L1 lowers a top-level datum to L1. The result is an *[l1.Program] for
// (L1 exp ...), and otherwise an [l1.Exp].
func L1(x ast.Sexpr) (l1.Node, error) { return lowerLevel(x, l1.L1) }

// L2 is like [L1], with lambda and more primitives.
func L2(x ast.Sexpr) (l1.Node, error) { return lowerLevel(x, l1.L2) }

// L3 is like [L2], with strings, let, quote and the primitives for lists.
func L3(x ast.Sexpr) (l1.Node, error) { return lowerLevel(x, l1.L3) }

var (
	programForm    = newProduction("(?level:symbol ?exp ?more ...)", "(L1 exp ...)")
	defineForm     = newProduction("(define ?name:symbol ?value)", "(define name value)")
	defineProcForm = newProduction("(define (?name:symbol ?arg:symbol ...) ?body ?more ...)", "(define (name arg ...) body ...)")
	appForm        = newProduction("(?rator ?rand ...)", "(operator operand ...)")
	ifForm         = newProduction("(if ?test ?then ?else)", "(if test then else)")
	condForm       = newProduction("(cond ?clause ...)", "(cond (test body ...) ... (else body ...))")
	clauseForm     = newProduction("(?test ?body ?more ...)", condForm.shape)
	lambdaForm     = newProduction("(lambda (?arg:symbol ...) ?body ?more ...)", "(lambda (arg ...) body ...)")
	letForm        = newProduction("(let (?binding ...) ?body ?more ...)", "(let ((name value) ...) body ...)")
	bindingForm    = newProduction("(?name:symbol ?value)", letForm.shape)
	quoteForm      = newProduction("(quote ?datum)", "(quote datum)")
)

// A levelLowering lowers one top-level datum to L1, L2 or L3.
type levelLowering struct {
	lowering
	level l1.Level
	// headed is set inside (L1 ...), whose level no flag can change.
	headed bool
}

func lowerLevel(x ast.Sexpr, level l1.Level) (l1.Node, error) {
	if d := unfinished(x, ast.Span{}); d != nil {
		return nil, d
	}
	l := levelLowering{level: level}
	var node l1.Node
	if header, ok := l1.LevelOf(x); ok {
		node = l.program(x, header)
	} else {
		node = l.exp(x)
	}
	return result(&l.lowering, node)
}

// program ::= (L1 exp+)
func (l *levelLowering) program(x ast.Sexpr, header l1.Level) *l1.Program {
	if l.headed = true; header != l.level {
		l.fail(tryLevel(header).On(diag.WrongLanguage.At(x.Span(), "this is an %v program, but the language is %v", header, l.level)))
	}
	f := programForm
	f.shape = fmt.Sprintf("(%v exp ...)", header)
	m, ok := l.match(f, x)
	if !ok {
		return nil
	}
	return &l1.Program{Level: l.level, Exps: each(oneOrMore(m, "exp"), l.exp), At: x.Span()}
}

// exp ::= (define var cexp) | (define (var var*) cexp+) | cexp
func (l *levelLowering) exp(x ast.Sexpr) l1.Exp {
	if astutil.Head(x) != "define" {
		return l.cexp(x)
	}
	if !definesProcedure(x) {
		m, ok := l.match(defineForm, x)
		if !ok {
			return nil
		}
		return &l1.DefineExp{Var: l.varDecl(m.Get("name")), Val: l.cexp(m.Get("value")), At: x.Span()}
	}
	if l.level < l1.L2 {
		l.fail(l.raise(l1.L2).On(diag.WrongLanguage.At(x.Span(), "L1 has no procedures, so the form is %s", defineForm.shape)))
	}
	m, ok := l.match(defineProcForm, x)
	if !ok {
		return nil
	}
	return &l1.DefineExp{Var: l.varDecl(m.Get("name")), Val: l.procedure(m, x), At: x.Span()}
}

// cexp ::= atom | if | cond | lambda | let | quote | (cexp cexp*)
func (l *levelLowering) cexp(x ast.Sexpr) l1.CExp {
	if _, isList := x.(*ast.Pair); !isList {
		return l.atom(x)
	}
	keyword := astutil.Head(x)
	if !l.level.HasKeyword(keyword) {
		keyword = ""
	}
	switch keyword {
	case "define":
		d := diag.MisplacedKeyword.At(x.Span(), "define can stand only at the top level")
		if l.level >= l1.L3 {
			d.Hint = "for a local name, write " + letForm.shape
		}
		l.fail(d)
	case "if":
		if m, ok := l.match(ifForm, x); ok {
			return &l1.IfExp{Test: l.cexp(m.Get("test")), Then: l.cexp(m.Get("then")), Alt: l.cexp(m.Get("else")), At: x.Span()}
		}
	case "cond":
		if m, ok := l.match(condForm, x); ok {
			return &l1.CondExp{CondClauses: l.clauses(m.List("clause")), At: x.Span()}
		}
	case "lambda":
		if m, ok := l.match(lambdaForm, x); ok {
			return l.procedure(m, x)
		}
	case "let":
		if m, ok := l.match(letForm, x); ok {
			return &l1.LetExp{Bindings: l.bindings(m.List("binding")), Body: l.body(m), At: x.Span()}
		}
	case "quote":
		if m, ok := l.match(quoteForm, x); ok {
			return &l1.LitExp{Val: l.literal(m.Get("datum")), At: x.Span()}
		}
	default:
		return l.application(x)
	}
	return nil
}

// app-exp ::= (cexp cexp*)
func (l *levelLowering) application(x ast.Sexpr) l1.CExp {
	m, ok := l.match(appForm, x)
	if !ok {
		return nil
	}
	app := &l1.AppExp{Rator: l.cexp(m.Get("rator")), Rands: each(m.List("rand"), l.cexp), At: x.Span()}
	// A form of a higher level passes for a call, until an operand such as () does not.
	for level := l.level + 1; l.mistake != nil && l.mistake.Hint == "" && level <= l1.L3; level++ {
		if level.HasKeyword(astutil.Head(x)) {
			l.raise(level).After(fmt.Sprintf("%s comes with %v", astutil.Head(x), level)).On(l.mistake)
		}
	}
	return app
}

// cond-clause ::= (cexp cexp+) | (else cexp+)
func (l *levelLowering) clauses(clauses []ast.Sexpr) (lowered []*l1.CondClause) {
	for i, x := range clauses {
		m, ok := l.match(clauseForm, x)
		if !ok {
			return nil
		}
		var test l1.CExp = &l1.BoolExp{Val: true, At: m.Get("test").Span()}
		if astutil.Head(x) != "else" || i < len(clauses)-1 {
			test = l.cexp(m.Get("test"))
		}
		lowered = append(lowered, &l1.CondClause{Test: test, Then: l.body(m), At: x.Span()})
	}
	return lowered
}

// procedure lowers the (var*) cexp+ of a lambda or a define.
func (l *levelLowering) procedure(m match.Bindings, x ast.Sexpr) *l1.ProcExp {
	l.distinct(m.List("arg"))
	return &l1.ProcExp{Args: each(m.List("arg"), l.varDecl), Body: l.body(m), At: x.Span()}
}

// binding ::= (var cexp)
func (l *levelLowering) bindings(bindings []ast.Sexpr) (lowered []*l1.Binding) {
	var names []ast.Sexpr
	for _, x := range bindings {
		m, ok := l.match(bindingForm, x)
		if !ok {
			return nil
		}
		names = append(names, m.Get("name"))
		lowered = append(lowered, &l1.Binding{Var: l.varDecl(m.Get("name")), Val: l.cexp(m.Get("value")), At: x.Span()})
	}
	l.distinct(names)
	return lowered
}

func (l *levelLowering) body(m match.Bindings) []l1.CExp { return each(oneOrMore(m, "body"), l.cexp) }
