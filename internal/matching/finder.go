package matching

import (
	"iter"
	"slices"
	"strings"

	"github.com/sexprc/sexprc/internal/reader/pattern"

	"github.com/sexprc/sexprc/ast"
)

// A Finder tries a pattern on the parts of some data, and learns from each try.
// The data must stay as they are while it is in use.
type Finder struct {
	pattern *Pattern
	// head is the symbol that every match starts with, or "".
	head string
	// anyList says that the pattern is a list of nothing but free variables, as
	// (?head _ ...) is. It asks for lists then, and not for calls.
	anyList bool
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
	// Arranged holds the maps and sets whose order is not the pattern's.
	Arranged []ast.Sexpr
}

// Finder returns a new finder.
func (p *Pattern) Finder() *Finder {
	f := &Finder{pattern: p, anyList: p.root.op == listOp && holdsOnlyVariables(p.source), matcher: matcher{dialect: p.dialect}}
	if p.root.op == listOp && !p.dialect.Symbols.AnyCase {
		if first := p.root.elements[0]; first.op == literalOp && !first.repeats {
			f.head = pattern.Word(first.literal)
		}
	}
	return f
}

func holdsOnlyVariables(list ast.Sexpr) bool {
	for item := range ast.Items(list) {
		word := pattern.Word(item)
		if word != "_" && word != "..." && (!strings.HasPrefix(word, "?") || strings.Contains(word, ":")) {
			return false
		}
	}
	return true
}

// At returns the match at one datum, or nil. It does not look through the metadata
// on that one, since what is inside gets a try of its own.
func (f *Finder) At(x ast.Sexpr) *Match {
	if f.lacksHead(x) {
		return nil
	}
	f.opaque = x
	values, ok := f.bind(x)
	asCall := false
	if call := f.callIn(x); !ok && call != nil && !f.anyList {
		values, ok = f.bind(call)
		asCall = true
	}
	if !ok {
		return nil
	}
	return &Match{x, Bindings{f.pattern.variables, values}, asCall, f.through, f.arranged}
}

// lacksHead rules out most data at a glance.
func (f *Finder) lacksHead(x ast.Sexpr) bool {
	switch x := x.(type) {
	case *ast.Pair:
		head, ok := x.Car.(*ast.Symbol)
		return ok && f.head != "" && head.Name != f.head
	case *ast.Marked:
		return false
	}
	return f.head != ""
}

func (f *Finder) bind(x ast.Sexpr) (values []ast.Sexpr, ok bool) {
	if f.match(f.pattern.root, x, nil).failed() {
		return nil, false
	}
	values, f.through, f.arranged, f.compared = make([]ast.Sexpr, len(f.pattern.variables)), nil, nil, nil
	return values, !f.match(f.pattern.root, x, values).failed()
}

// All yields the matches in x, outer ones first.
func (p *Pattern) All(x ast.Sexpr) iter.Seq[*Match] {
	return func(yield func(*Match) bool) {
		f, more := p.Finder(), true
		ast.Walk(x, func(part ast.Sexpr) bool {
			if more {
				if m := f.At(part); m != nil {
					more = yield(m)
				}
			}
			return more
		})
	}
}

// MayMatchList reports whether some list with this head might match.
func (p *Pattern) MayMatchList(head ast.Sexpr) bool {
	r := matcher{dialect: p.dialect}
	return r.mayMatchList(p.root, head)
}

func (r *matcher) mayMatchList(n *node, head ast.Sexpr) bool {
	may := func(e element) bool { return r.mayMatchList(e.node, head) }
	switch n.op {
	case literalOp:
		return is[*ast.Pair](n.literal)
	case variableOp:
		return n.kind.accepts(ast.List(head))
	case listOp:
		return n.elements[0].repeats || !r.match(n.elements[0].node, head, nil).failed()
	case orOp:
		return slices.ContainsFunc(n.elements, may)
	case andOp:
		return !slices.ContainsFunc(n.elements, func(e element) bool { return !may(e) })
	default:
		return n.op >= hasOp
	}
}
