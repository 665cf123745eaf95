package own

import (
	"fmt"
	"go/token"
	"slices"
	"strings"

	"github.com/sexprc/sexprc/cmd/sexprgen/internal/gofile"
	"github.com/sexprc/sexprc/internal/reader/tags"
)

// A parserEmitter writes a method for each production. The methods build on
// the hand-written ones in grammar/parser.go.
type parserEmitter struct {
	analysis
	*gofile.File
	// spares holds the fields of the struct spareNodes.
	spares []string
}

func emitParser(g *tags.Grammar, tokens TokenSet) ([]byte, error) {
	e := &parserEmitter{analysis: analysis{Grammar: g, tokens: tokens}, File: gofile.New("grammar", "the productions")}
	e.Line("import %q\n", "github.com/sexprc/sexprc/internal/reader/scan")
	e.Line("// The tokens that each production can start with.\nconst (")
	for _, p := range g.Productions {
		e.Line("first%s scan.Set = %s", p.Type, setOf(e.firstOfProduction(p)))
	}
	e.Line(")\n")
	for _, p := range g.Productions {
		if e.err == nil {
			e.production(p)
		}
	}
	e.Line("// spareNodes holds the last node of each kind, for use again.\ntype spareNodes struct {")
	e.Line("%s\n}", strings.Join(e.spares, "\n"))
	if e.err != nil {
		return nil, e.err
	}
	return e.Formatted()
}

// marked reports whether the gen tag of p has a word; see grammar/productions.go.
func marked(p *tags.Production, word string) bool {
	return slices.ContainsFunc(p.Type.Fields(), func(f tags.Field) bool { return strings.Contains(f.Tag.Get("gen"), word) })
}

func (e *parserEmitter) production(p *tags.Production) {
	nests, reduces := marked(p, "nests"), marked(p, "reduces")
	e.Line("// parse%s parses %s", p.Type, p.Source())
	e.Line("func (p *parser) parse%s() *%[1]s {", p.Type)
	e.Line("start := p.Start")
	if reduces {
		e.Line("height := p.height")
	}
	if nests {
		e.Line("p.enter()")
	}
	if isUnion(p) {
		e.alternatives(p)
	} else {
		e.fields(p)
	}
	if nests {
		e.Line("p.depth--")
	}
	e.Line("n.span = p.spanOf(start, p.end)\nif p.to == nil {\np.locate(&n.Node)\n}")
	if reduces {
		e.Line("p.reduce%s(n, height)", p.Type)
	}
	e.Line("return n\n}\n")
}

// isUnion reports whether p is a choice of single productions.
func isUnion(p *tags.Production) bool {
	return p.Body.Op == tags.Choice && !slices.ContainsFunc(p.Body.Parts, func(x *tags.Expr) bool { return x.Op != tags.Child || x.Slot.Slice })
}

// fields gathers the fields in variables and fills the node last, so that
// nested productions of one kind can share a single spare node.
func (e *parserEmitter) fields(p *tags.Production) {
	for _, f := range p.Fields {
		e.Line("var %s %s", variable(f), f.Last().Type)
	}
	e.choice(p, p.Body)
	e.Line("var n *%s\n%s", p.Type, e.spare(p, ""))
	for _, f := range p.Fields {
		e.Line("n.%s = %s", f, variable(f))
	}
}

// alternatives has a spare node for each field of a union, so that the other
// fields need no clearing.
func (e *parserEmitter) alternatives(p *tags.Production) {
	e.Line("var n *%s\nswitch p.Kind {", p.Type)
	for _, x := range p.Body.Parts {
		e.Line("case scan.%s:", strings.Join(e.firstOfTerm(p, x), ", scan."))
		e.Line("child := p.parse%s()\n%s\nn.%s = child", x.Slot.Child.Type, e.spare(p, x.Slot.Path.String()), x.Slot.Path)
	}
	e.Line("default:\n%s\n}", e.spare(p, ""))
}

// spare declares a spare node, and returns the statement that sets n to it or, in
// a tree, to a new one.
func (e *parserEmitter) spare(p *tags.Production, variant string) string {
	name := p.Type.Name()
	e.spares = append(e.spares, name+variant+" *"+name)
	return fmt.Sprintf("if n = p.spare.%s; n == nil || p.to == nil {\nn = node(p, &p.spare.%[1]s, %d)\n}", name+variant, p.Number)
}

// choice expects the next token to start one of the alternatives of x.
func (e *parserEmitter) choice(p *tags.Production, x *tags.Expr) {
	if x.Op != tags.Choice {
		e.terms(p, partsOf(tags.Sequence, x))
		return
	}
	e.Line("switch p.Kind {")
	for _, alternative := range x.Parts {
		e.Line("case scan.%s:", strings.Join(e.firstOfChoice(p, alternative), ", scan."))
		e.choice(p, alternative)
	}
	e.Line("}")
}

// terms expects the next token to start the sequence.
func (e *parserEmitter) terms(p *tags.Production, terms []*tags.Expr) {
	for i, t := range terms {
		first, once := e.firstOfTerm(p, t), t
		if optional(t) || t.Op == tags.OneOrMore {
			once = t.Parts[0]
			e.union(p, first, e.firstOfTerms(p, terms[i+1:]))
		}
		set := e.nameOf(first, once)
		if i > 0 && !optional(t) {
			e.Line("if !%s.Has(p.peek()) {\np.mend(%s, start)\n}", set, set)
		}
		switch {
		case once == t:
			e.term(p, t)
			continue
		case t.Op == tags.Optional:
			e.Line("if %s.Has(p.peek()) {", set)
		case once.Op == tags.Keep:
			e.fail(p, "only one token can be captured, into a string; see %s", once.Slot.Path)
		default:
			e.Line("for %s.Has(p.peek()) {", set)
		}
		e.term(p, once)
		e.Line("}")
	}
}

// term expects the next token to start t, and parses it once.
func (e *parserEmitter) term(p *tags.Production, t *tags.Expr) {
	switch s := t.Slot; {
	case t.Op == tags.Take:
		e.Line("p.take()")
	case t.Op == tags.Ahead:
	case s == nil:
		e.choice(p, t)
	case t.Op == tags.Child && s.Slice:
		e.Line("%s = collect(p, %[1]s, p.parse%s())", variable(s.Path), s.Child.Type)
	case t.Op == tags.Child:
		e.Line("%s = p.parse%s()", variable(s.Path), s.Child.Type)
	case !s.Single || s.Path.Last().Type.String() != "string":
		e.fail(p, "only one token can be captured, into a string; see %s", s.Path)
	default:
		e.Line("%s = p.Text()\np.take()", variable(s.Path))
	}
}

// nameOf returns a short expression for the tokens that x can start with.
func (e *parserEmitter) nameOf(kinds []string, x *tags.Expr) string {
	if x.Op == tags.Child {
		return "first" + x.Slot.Child.Type.Name()
	}
	if root := e.Productions[0]; slices.Equal(kinds, e.firstOfProduction(root)) {
		return "first" + root.Type.Name()
	}
	return "scan.Set(" + setOf(kinds) + ")"
}

func setOf(kinds []string) string {
	return "1<<scan." + strings.Join(kinds, " | 1<<scan.")
}

// variable names the local that holds a field.
func variable(field tags.Path) string {
	name := field.Last().Name
	if name = strings.ToLower(name[:1]) + name[1:]; token.IsKeyword(name) {
		name += "_"
	}
	return name
}
