package lower

import (
	"sync/atomic"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/ast/match"
	"github.com/sexprc/sexprc/internal/astutil"
	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/diag"
	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/internal/reader/scan"
	"github.com/sexprc/sexprc/internal/reader/source"
	"github.com/sexprc/sexprc/internal/reader/spans"
	"github.com/sexprc/sexprc/lexer"
)

// A lowering remembers the first mistake in a datum, so that the functions of
// a language can read like its productions and not like error handling. After
// a mistake nothing matches, and what they return is thrown away.
type lowering struct{ mistake *lexer.Diagnostic }

func (l *lowering) fail(d *lexer.Diagnostic) {
	if l.mistake == nil {
		l.mistake = d
	}
}

func expected(what string, found ast.Sexpr) *lexer.Diagnostic {
	return diagnosticOf(ast.Expected(what, found))
}

func hinted(d *lexer.Diagnostic, hint string) *lexer.Diagnostic {
	d.Hint = hint
	return d
}

// result returns the node, unless there was a mistake.
func result[N any](l *lowering, node N) (N, error) {
	if l.mistake != nil {
		var none N
		return none, l.mistake
	}
	return node, nil
}

// A production is a form of a language: its pattern, and its shape as an error
// shows it.
type production struct {
	source, shape string
	compiled      *atomic.Pointer[match.Pattern]
}

func newProduction(pattern, shape string) production {
	return production{pattern, shape, new(atomic.Pointer[match.Pattern])}
}

// pattern is compiled when it is first used, which keeps start-up short, and the
// matcher out of a program that only reads data.
func (f production) pattern() *match.Pattern {
	if f.compiled.Load() == nil {
		f.compiled.Store(MustPattern(f.source))
	}
	return f.compiled.Load()
}

func (l *lowering) match(f production, x ast.Sexpr) (match.Bindings, bool) {
	if l.mistake != nil {
		return match.Bindings{}, false
	}
	m, err := f.pattern().Match(x)
	if err != nil {
		l.fail(hinted(diagnosticOf(err), "the form is "+f.shape))
	}
	return m, err == nil
}

// distinct checks that no name is bound twice.
func (l *lowering) distinct(names []ast.Sexpr) {
	seen := make(map[string]ast.Sexpr, len(names))
	for _, name := range names {
		if first, ok := seen[astutil.Name(name)]; ok {
			d := diag.DuplicateName.At(name.Span(), "%s is bound twice", source.Quote(astutil.Name(name)))
			d.Notes = []lexer.Note{{Span: first.Span(), Message: "it is first bound here"}}
			l.fail(d)
			return
		}
		seen[astutil.Name(name)] = name
	}
}

// identifier refuses 1 and #t where they were read as symbols, by a dialect
// that has nothing else. As variables they would be a silent misread.
func (l *lowering) identifier(x *ast.Symbol) {
	if read := spans.Dialect(x.At); read == nil || !read.Untyped {
		return
	}
	if kind := scan.Classify(dialect.Of(lexer.Extended), x.Name); kind == scan.Number || kind == scan.Boolean {
		d := diag.WrongDialect.At(x.At, "the %s dialect reads %s as a symbol", spans.Dialect(x.At).Name, source.Quote(x.Name))
		l.fail(diag.TryDialect(dialect.Of(lexer.Scheme)).Because("which keeps case too").On(d))
	}
}

// nestable checks the depth that a flat form takes once it is nested ifs.
func (l *lowering) nestable(depth int, at ast.Span) bool {
	limit := config.DefaultDepth
	if c := spans.Config(at); c != nil {
		limit = c.MaxDepth
	}
	if depth > limit {
		l.fail(hinted(diag.TooDeep.At(at, "as ifs, this would be nested more than %d levels deep", limit), "--max-depth raises the limit"))
	}
	return depth <= limit
}

// oneOrMore returns what "?first ?more ..." matched.
func oneOrMore(m match.Bindings, first string) []ast.Sexpr {
	return append([]ast.Sexpr{m.Get(first)}, m.List("more")...)
}

func each[From, To any](items []From, convert func(From) To) []To {
	converted := make([]To, len(items))
	for i, item := range items {
		converted[i] = convert(item)
	}
	return converted
}

var procedureHeader = newProduction("(_ ?_:pair . _)", "")

// definesProcedure reports whether x is like (define (name arg ...) ...).
func definesProcedure(x ast.Sexpr) bool { return procedureHeader.pattern().Matches(x) }
