package scope

import (
	"cmp"
	"slices"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/astutil"
	"github.com/sexprc/sexprc/internal/course/lang"
	"github.com/sexprc/sexprc/internal/reader/spans"
)

// Of indexes the programs of a source. The bare forms of L1 to L3 are one
// program, and any other form is one by itself.
func Of(s *lang.Source) *Index {
	r := resolver{Index: &Index{}}
	var bare []topLevel
	var outside lang.Language
	for _, f := range s.Forms {
		_, isLevel := f.Language.Level()
		switch whole := (topLevel{f.Datum, f.Err != nil}); {
		case f.Datum == nil || (!isLevel && f.Language != lang.SchemeMinus):
			continue
		case !isLevel:
			r.program(f.Language, whole).cover(spans.Offsets(f.Datum.Span()))
		case lang.OfHeader(f.Datum) == "":
			bare, outside = append(bare, whole), f.Language
		default:
			var forms []topLevel
			for x := range ast.Items(rest(f.Datum)) {
				forms = append(forms, topLevel{x, whole.broken})
			}
			r.program(f.Language, forms...).cover(after(first(f.Datum), f.Datum), inside(f.Datum))
		}
		outside = cmp.Or(outside, f.Language)
	}
	if outside != "" {
		r.outside = r.program(outside, bare...)
	}
	return r.finish()
}

// A topLevel is a form of a program. It is broken if it did not lower.
type topLevel struct {
	datum  ast.Sexpr
	broken bool
}

// A resolver fills an index, in one pass over the text.
type resolver struct {
	*Index
	language lang.Language
	scope    *Scope
	// bound holds the variables of each name, the innermost last, so that a
	// look-up takes no longer in deep nesting.
	bound map[string][]*Declaration

	// These are for the uses that are met.
	owner    *Declaration
	doubtful bool
}

// program resolves the forms of one program, and returns its scope. A global is
// looked up when it is used, so each form sees all of them.
func (r *resolver) program(l lang.Language, forms ...topLevel) *Scope {
	r.language, r.scope, r.bound = l, nil, map[string][]*Declaration{}
	r.open()
	for _, p := range l.Primitives() {
		r.add(&Declaration{Name: p.Name, Procedure: &Procedure{Arity: p.Arity}})
	}
	for _, name := range l.Constants() {
		r.add(&Declaration{Name: name})
	}
	owners := make([]*Declaration, len(forms))
	for i, f := range forms {
		owners[i] = r.hoist(f)
	}
	for i, f := range forms {
		r.owner, r.doubtful = owners[i], f.broken
		r.exp(f.datum)
	}
	return r.scope
}

// hoist declares the global that a form defines. If the form only makes a
// procedure, it returns the variable through which that may be called.
func (r *resolver) hoist(f topLevel) (owner *Declaration) {
	switch r.keyword(f.datum) {
	case "lambda":
		return &Declaration{} // nothing calls it
	case "define":
	default:
		return nil
	}
	b := r.bindingOf(f.datum)
	d := r.lookUp(astutil.Name(b.name))
	switch {
	case d != nil:
		d.Sites, d.Procedure = append(d.Sites, b.name.Span()), nil // its value depends on when it is used
	case f.broken:
		d = r.declare(Global, b.name, f.datum, nil)
	default:
		d = r.declare(Global, b.name, f.datum, b.procedure)
	}
	if b.signature != nil || r.keyword(b.value) == "lambda" {
		return d
	}
	return nil
}

func (r *resolver) finish() *Index {
	slices.SortStableFunc(r.Uses, func(a, b Use) int { return spans.Start(a.At) - spans.Start(b.At) })
	return r.Index
}

// open begins a scope, which covers no text yet.
func (r *resolver) open() *Scope {
	s := &Scope{Outer: r.scope, Language: r.language, to: -1}
	if r.scope != nil {
		s.Depth, s.inProcedure = r.scope.Depth+1, r.scope.inProcedure
	}
	r.scope, r.scopes = s, append(r.scopes, s)
	return s
}

func (s *Scope) cover(from, to int) { s.from, s.to = from, to }

func (r *resolver) close() {
	for _, d := range r.scope.Declarations {
		r.bound[d.Name] = r.bound[d.Name][:len(r.bound[d.Name])-1]
	}
	r.scope = r.scope.Outer
}

// declare adds a variable to the current scope, unless name is no symbol.
func (r *resolver) declare(kind Kind, name, form ast.Sexpr, p *Procedure) *Declaration {
	symbol, ok := name.(*ast.Symbol)
	if !ok {
		return nil
	}
	return r.add(&Declaration{Name: symbol.Name, Kind: kind, Sites: []ast.Span{symbol.At}, Form: form.Span(), Procedure: p})
}

func (r *resolver) add(d *Declaration) *Declaration {
	d.Scope, d.Slot = r.scope, len(r.scope.Declarations)
	r.scope.Declarations, r.bound[d.Name] = append(r.scope.Declarations, d), append(r.bound[d.Name], d)
	return d
}

func (r *resolver) lookUp(name string) *Declaration {
	if all := r.bound[name]; len(all) > 0 {
		return all[len(all)-1]
	}
	return nil
}

// A Session resolves one datum at a time, for an evaluator. It declares no
// globals, since they come and change as the program runs.
type Session struct{ r resolver }

// NewSession returns a session in which nothing is declared.
func NewSession() *Session {
	return &Session{resolver{Index: &Index{}, scope: &Scope{}, bound: map[string][]*Declaration{}}}
}

// Resolve indexes a form. The index is valid until the next call.
func (s *Session) Resolve(l lang.Language, x ast.Sexpr) *Index {
	s.r.Uses, s.r.calls, s.r.scopes, s.r.language = s.r.Uses[:0], s.r.calls[:0], s.r.scopes[:0], l
	s.r.exp(x)
	return s.r.finish()
}

// Bind opens a scope of one name that lasts, as a val or def with no rest does.
func (s *Session) Bind(name string) {
	s.r.open()
	s.r.add(&Declaration{Name: name, Kind: Local})
}

// Scope returns the scope of the next expression.
func (s *Session) Scope() *Scope { return s.r.scope }
