package main

import (
	"go/token"
	"slices"
	"strings"
)

// A parserEmitter writes a method for each production. The methods build on
// the hand-written ones in grammar/parser.go.
type parserEmitter struct {
	analysis
	*goFile
	// queue holds the productions that the root leads to.
	queue []*production
	// spares holds the fields of the struct spareNodes.
	spares []string
}

func emitParser(productions []*production, root string, tokens tokenSet) ([]byte, error) {
	e := &parserEmitter{
		analysis: analysis{productions: map[string]*production{}, tokens: tokens, entered: map[string]bool{}},
		goFile:   newGoFile("grammar", "the struct tags in productions.go"),
	}
	for _, p := range productions {
		e.productions[p.name] = p
	}
	e.line("import %q\n", "github.com/sexprc/sexprc/internal/reader/scan")
	e.queue = []*production{e.productions[root]}
	for i := 0; i < len(e.queue) && e.err == nil; i++ {
		e.production(e.queue[i])
	}
	e.line("// The tokens that each production can start with.\nconst (")
	for _, p := range e.queue {
		e.line("first%s scan.Set = %s", p.name, setOf(e.firstOfProduction(p)))
	}
	e.line(")\n\n// spareNodes holds the last node of each kind, for use again.\ntype spareNodes struct {")
	e.line("%s\n}", strings.Join(e.spares, "\n"))
	if e.err != nil {
		return nil, e.err
	}
	return e.formatted()
}

func (e *parserEmitter) production(p *production) {
	e.line("// parse%s parses %s", p.name, strings.Join(strings.Fields(p.source), " "))
	e.line("func (p *parser) parse%s() *%s {", p.name, p.name)
	e.line("start := p.Start")
	if p.reduces {
		e.line("height := p.height")
	}
	if p.nests {
		e.line("p.enter()")
	}
	if p.isUnion() {
		e.alternatives(p)
	} else {
		e.fields(p)
	}
	if p.nests {
		e.line("p.depth--")
	}
	e.line("n.span = p.spanOf(start, p.end)\nif p.to == nil {\np.locate(&n.Node)\n}")
	if p.reduces {
		e.line("p.reduce%s(n, height)", p.name)
	}
	e.line("return n\n}\n")
}

// fields gathers the fields in variables and fills the node last, so that
// nested productions of one kind can share a single spare node.
func (e *parserEmitter) fields(p *production) {
	for _, f := range p.fields {
		e.line("var %s %s", variable(f), f.goType)
	}
	e.choice(p, p.body)
	e.line("n := %s", e.spare(p, ""))
	for _, f := range p.fields {
		e.line("n.%s = %s", f.name, variable(f))
	}
}

// alternatives has a spare node for each field of a union, so that the other
// fields need no clearing.
func (e *parserEmitter) alternatives(p *production) {
	e.line("var n *%s\nswitch p.Kind {", p.name)
	for _, alternative := range p.body.Alternatives {
		t := alternative.Terms[0]
		f := p.fieldOf(t)
		e.line("case scan.%s:", strings.Join(e.firstOfTerm(p, t), ", scan."))
		e.line("child := %s\nn = %s\nn.%s = child", e.call(f), e.spare(p, f.name), f.name)
	}
	e.line("default:\nn = %s\n}", e.spare(p, ""))
}

// spare declares a spare node, and returns the expression that gets it.
func (e *parserEmitter) spare(p *production, variant string) string {
	e.spares = append(e.spares, p.name+variant+" *"+p.name)
	return "node(p, &p.spare." + p.name + variant + ")"
}

// call returns the expression that parses the production in a field.
func (e *parserEmitter) call(f field) string {
	if child := e.productions[f.child()]; child != nil && !slices.Contains(e.queue, child) {
		e.queue = append(e.queue, child)
	}
	return "p.parse" + f.child() + "()"
}

// choice expects the next token to start one of the alternatives.
func (e *parserEmitter) choice(p *production, c *choice) {
	if len(c.Alternatives) == 1 {
		e.terms(p, c.Alternatives[0].Terms)
		return
	}
	e.line("switch p.Kind {")
	for _, alternative := range c.Alternatives {
		e.line("case scan.%s:", strings.Join(e.firstOfTerms(p, alternative.Terms), ", scan."))
		e.terms(p, alternative.Terms)
	}
	e.line("}")
}

// terms expects the next token to start the sequence.
func (e *parserEmitter) terms(p *production, terms []*term) {
	for i, t := range terms {
		first := e.firstOfTerm(p, t)
		if t.Repeat != "" {
			e.union(p, first, e.firstOfTerms(p, terms[i+1:]))
		}
		set := e.nameOf(first)
		if t.Child {
			set = "first" + p.fieldOf(t).child()
		}
		if i > 0 && !t.optional() {
			e.line("if !%s.Has(p.peek()) {\np.mend(%s, start)\n}", set, set)
		}
		switch t.Repeat {
		case "":
			e.term(p, t)
			continue
		case "?":
			e.line("if %s.Has(p.peek()) {", set)
		default:
			e.line("for %s.Has(p.peek()) {", set)
		}
		e.term(p, t)
		e.line("}")
	}
}

// term expects the next token to start t, and parses it once.
func (e *parserEmitter) term(p *production, t *term) {
	f := p.fieldOf(t)
	v := variable(f)
	switch {
	case t.Group != nil:
		e.choice(p, t.Group)
	case t.Child && strings.HasPrefix(f.goType, "[]"):
		e.line("%s = collect(p, %s, %s)", v, v, e.call(f))
	case t.Child:
		e.line("%s = %s", v, e.call(f))
	case !t.Capture:
		e.line("p.take()")
	case f.goType != "string" || t.Repeat == "*" || t.Repeat == "+":
		e.fail(p, "only one token can be captured, into a string; see %s", f.name)
	default:
		e.line("%s = p.Text()\np.take()", v)
	}
}

// nameOf returns a short expression for a set of tokens.
func (e *parserEmitter) nameOf(kinds []string) string {
	if root := e.queue[0]; slices.Equal(kinds, e.firstOfProduction(root)) {
		return "first" + root.name
	}
	return "scan.Set(" + setOf(kinds) + ")"
}

func setOf(kinds []string) string {
	return "1<<scan." + strings.Join(kinds, " | 1<<scan.")
}

// variable names the local that holds a field.
func variable(f field) string {
	name := strings.ToLower(f.name[:1]) + f.name[1:]
	if token.IsKeyword(name) {
		name += "_"
	}
	return name
}
