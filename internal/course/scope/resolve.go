// Package scope finds, without running a program, the names that nothing binds
// and the calls with the wrong number of arguments.
package scope

import (
	"slices"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/ast/l1"
	"github.com/sexprc/sexprc/internal/course/lang"
	"github.com/sexprc/sexprc/internal/reader/source"
	"github.com/sexprc/sexprc/lexer"
)

// Source returns up to so many warnings about the programs in s. There are none
// if a part of s could not be read, since it may define anything.
func Source(s *lang.Source, most int) lexer.Diagnostics {
	if slices.ContainsFunc(s.Forms, func(f lang.Form) bool { return f.Datum == nil }) {
		return nil
	}
	r := &resolver{headed: s.Headed(), most: most}
	var bare []lang.Form // together, they are one program
	for _, f := range s.Forms {
		_, isLevel := f.Language.Level()
		switch program, headed := f.Node.(*l1.Program); {
		case isLevel && lang.OfHeader(f.Datum) == "":
			bare = append(bare, f)
		case f.Err != nil:
		case headed:
			r.start(f.Language)
			r.program(program.Exps)
		case f.Language == lang.SchemeMinus:
			r.start(f.Language)
			r.minus(f.Node.(ast.Sexpr))
		}
	}
	if len(bare) > 0 {
		r.start(bare[0].Language)
		r.bare(bare)
	}
	return r.found
}

// A meaning is what is known of a value.
type meaning struct {
	// arity is nil unless it is known to be a procedure.
	arity *lang.Arity
	// at is where the program makes it.
	at ast.Span
}

type resolver struct {
	language lang.Language
	headed   bool
	// scope holds the meanings of each name, innermost last.
	scope map[string][]meaning
	// pending holds the global names whose definitions have not run yet, and
	// delayed counts the procedures around, which may be called after they have.
	pending map[string]ast.Span
	delayed int

	found lexer.Diagnostics
	most  int
}

// start begins a program.
func (r *resolver) start(l lang.Language) {
	r.language, r.scope, r.pending = l, map[string][]meaning{}, map[string]ast.Span{}
	for _, p := range l.Primitives() {
		r.bind(p.Name, meaning{arity: &p.Arity})
	}
	for _, name := range l.Constants() {
		r.bind(name, meaning{})
	}
}

func (r *resolver) bind(name string, m meaning) { r.scope[name] = append(r.scope[name], m) }

func (r *resolver) unbind(name string) { r.scope[name] = r.scope[name][:len(r.scope[name])-1] }

// lookUp returns the meaning of a name, which is zero if it has none.
func (r *resolver) lookUp(name string) meaning {
	if all := r.scope[name]; len(all) > 0 {
		return all[len(all)-1]
	}
	return meaning{}
}

// use checks a name where it is used, and reports whether it is bound.
func (r *resolver) use(name string, at ast.Span) bool {
	definition, pending := r.pending[name]
	switch meanings := len(r.scope[name]); {
	case len(r.found) >= r.most:
	case meanings == 0:
		r.warn(lang.Scope{Language: r.language, Headed: r.headed, Names: r.visible()}.Unbound(name, at))
		return false
	case meanings == 1 && pending && r.delayed == 0:
		d := at.Errorf("%s is used before it is defined", source.Quote(name))
		d.Notes = []lexer.Note{{Span: definition, Message: "it is defined here"}}
		r.warn(d)
	}
	return true
}

// visible returns the names in scope that are the program's own.
func (r *resolver) visible() (names []string) {
	given := r.language.Names()
	for name, meanings := range r.scope {
		if len(meanings) > 0 && !slices.Contains(given, name) {
			names = append(names, name)
		}
	}
	return names
}

// call checks the number of arguments. name is "" for a lambda.
func (r *resolver) call(name string, m meaning, count int, at ast.Span) {
	if m.arity == nil || m.arity.Accepts(count) {
		return
	}
	who := "this procedure"
	if name != "" {
		who = source.Quote(name)
	}
	d := at.Errorf("%s takes %v, but gets %d", who, m.arity, count)
	if name != "" && !m.at.IsZero() {
		d.Notes = []lexer.Note{{Span: m.at, Message: "it is defined here"}}
	}
	r.warn(d)
}

func (r *resolver) warn(d *lexer.Diagnostic) {
	if d.Warning = true; len(r.found) < r.most {
		r.found = append(r.found, d)
	}
}
