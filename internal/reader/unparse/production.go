package unparse

import (
	"reflect"
	"slices"
	"sync"

	"github.com/sexprc/sexprc/internal/reader/bind"
	"github.com/sexprc/sexprc/internal/reader/descent"
	"github.com/sexprc/sexprc/internal/reader/scan"
	"github.com/sexprc/sexprc/internal/reader/tags"
)

// A production is one of the grammar's, with what printing needs to know of it.
type production struct {
	*tags.Production
	rule *descent.Production
	// unambiguous says that it is a part of a grammar.Sexpr, about which the
	// importer's parser need not and cannot be asked.
	unambiguous bool

	body    *part
	fields  []field
	members []*production
	// datum is the production that prints a Datum.
	datum *production
}

// A field is one that the tags capture into.
type field struct {
	*tags.Slot
	name  string
	child *production
	// joins says that more than one token may go into it.
	joins bool
}

// A part is a tags.Expr.
type part struct {
	*tags.Expr
	parts    []*part
	terminal *descent.Terminal
	match    func() func(*descent.Parser) descent.Result
	// field is the index of the field that it captures into or is captured by, or -1.
	field int
	// feeds holds the fields that it captures into, and ends those that nothing
	// before it does.
	feeds, ends []int
	// repeated says that it is inside a repetition.
	repeated bool
}

// prepare returns the root of g. datum prints a Datum, unless g is the grammar of one.
func prepare(g *bind.Interpreted, datum *production, isDatum bool) *production {
	all := make([]production, len(g.Productions))
	if isDatum {
		datum = &all[0]
	}
	for i, from := range g.Productions {
		p := &all[i]
		p.Production, p.rule, p.unambiguous, p.datum = from, &g.Program.Productions[i], isDatum, datum
		for _, member := range from.Members {
			p.members = append(p.members, &all[member.Number])
		}
		if from.Form == tags.Tagged {
			p.body = preparer{g, all, p}.part(from.Body, context{field: -1})
		}
	}
	return &all[0]
}

type preparer struct {
	*bind.Interpreted
	all []production
	*production
}

// A context is where a part stands.
type context struct {
	field    int
	repeated bool
}

func (r preparer) part(e *tags.Expr, c context) *part {
	x := &part{Expr: e, field: c.field, repeated: c.repeated}
	x.match = sync.OnceValue(func() func(*descent.Parser) descent.Result { return r.Matcher(e) })
	known := len(r.fields)
	switch e.Op {
	case tags.Take:
		x.terminal = &r.Program.Terminals[e.Terminal]
		return x
	case tags.Not:
		x.terminal = &descent.Terminal{Kinds: ^scan.Set(1 << scan.EOF)}
		return x
	case tags.Ahead, tags.NotAhead:
		return x // what they capture is dropped
	case tags.Child, tags.Keep:
		x.field = r.fieldOf(e, c)
		x.feeds, c.field = []int{x.field}, x.field
	case tags.ZeroOrMore, tags.OneOrMore:
		c.repeated = true
	default:
	}
	for _, inner := range e.Parts {
		x.parts = append(x.parts, r.part(inner, c))
		x.feeds = append(x.feeds, x.parts[len(x.parts)-1].feeds...)
	}
	slices.Sort(x.feeds)
	x.feeds = slices.Compact(x.feeds)
	for i := known; i < len(r.fields) && !x.repeated; i++ {
		x.ends = append(x.ends, i)
	}
	return x
}

// fieldOf returns the index of the field that e captures into.
func (r preparer) fieldOf(e *tags.Expr, c context) int {
	name := e.Slot.Path.String()
	i := slices.IndexFunc(r.fields, func(f field) bool { return f.name == name })
	if i >= 0 {
		r.fields[i].joins = true
		return i
	}
	f := field{Slot: e.Slot, name: name, joins: c.repeated || (e.Op == tags.Keep && takesMany(e.Parts[0]))}
	if e.Op == tags.Child {
		f.child = &r.all[e.Slot.Child.Number]
	}
	r.fields = append(r.fields, f)
	return len(r.fields) - 1
}

func takesMany(e *tags.Expr) bool {
	return e.Op == tags.Sequence || e.Op == tags.ZeroOrMore || e.Op == tags.OneOrMore ||
		(e.Op != tags.Not && slices.ContainsFunc(e.Parts, takesMany))
}

// isComment reports whether f holds #; comments, which are no part of a tree's value.
func (f *field) isComment() bool { return f.child != nil && f.child.IsComment() }

// member returns the index of the member of a union that v is, or -1, and v's struct.
func (p *production) member(v reflect.Value) (int, reflect.Value) {
	for i, m := range p.members {
		if t := m.rule.Type; p.rule.Members[i].ByValue && v.Type() == t {
			return i, v
		} else if !p.rule.Members[i].ByValue && v.Type() == reflect.PointerTo(t) && !v.IsNil() {
			return i, v.Elem()
		}
	}
	return -1, v
}
