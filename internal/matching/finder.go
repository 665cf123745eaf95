package matching

import (
	"iter"

	"github.com/sexprc/sexprc/ast"
)

// A Finder tries a pattern on the parts of some data, and learns from each try.
// The data must stay as they are while it is in use.
type Finder struct {
	pattern *Pattern
	matcher
}

// A Match is a datum that a [Finder] has found.
type Match struct {
	Datum ast.Sexpr
	Bindings
	// AsCall says that the datum is such as #(f x), and that (f x) has matched.
	AsCall bool
	// Through holds the data whose metadata the pattern has looked through.
	Through []ast.Sexpr
}

// Finder returns a new finder.
func (p *Pattern) Finder() *Finder { return &Finder{p, matcher{dialect: p.dialect}} }

// At matches one datum. It does not look through the metadata on that one, since
// what is inside gets a try of its own.
func (f *Finder) At(x ast.Sexpr) (Match, bool) {
	f.opaque = x
	values, ok := f.bind(x)
	asCall := false
	if call := f.callIn(x); !ok && call != nil {
		values, ok = f.bind(call)
		asCall = true
	}
	if !ok {
		return Match{}, false
	}
	return Match{x, Bindings{f.pattern.variables, values}, asCall, f.through}, true
}

func (f *Finder) bind(x ast.Sexpr) (values []ast.Sexpr, ok bool) {
	if f.match(f.pattern.root, x, nil).failed() {
		return nil, false
	}
	values, f.through, f.compared = make([]ast.Sexpr, len(f.pattern.variables)), nil, nil
	return values, !f.match(f.pattern.root, x, values).failed()
}

// All yields the matches in x, outer ones first.
func (p *Pattern) All(x ast.Sexpr) iter.Seq[Match] {
	return func(yield func(Match) bool) {
		f, more := p.Finder(), true
		ast.Walk(x, func(part ast.Sexpr) bool {
			if more {
				if m, ok := f.At(part); ok {
					more = yield(m)
				}
			}
			return more
		})
	}
}
