// Package bind makes a program of an importer's types and options. It takes the
// code that sexprgen wrote for them, or else interprets their tags.
package bind

import (
	"fmt"
	"reflect"
	"slices"

	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/reader/descent"
	"github.com/sexprc/sexprc/internal/reader/tags"
)

// generated is a root type for which sexprgen has been run. Unlike an init
// function, a method is ready when package variables are made.
type generated interface{ SexprgenCode() descent.Code }

// Program returns the program that parses root.
func Program(root reflect.Type, c *config.Config) (*descent.Program, error) {
	g, o, err := read(root, c)
	if err != nil {
		return nil, err
	}
	if c.Recover {
		if o.Tracing, err = o.link(g, interpreter{g, true}.code()); err != nil {
			return nil, err
		}
	}
	if made, ok := reflect.New(root).Interface().(generated); ok && !c.Interpret {
		// A type that embeds another grammar's root has its method too.
		if code := made.SexprgenCode(); code.Rules[0].Type == root {
			return o.link(g, code)
		}
	}
	return o.link(g, interpreter{Grammar: g}.code())
}

func read(root reflect.Type, c *config.Config) (*tags.Grammar, *options, error) {
	o, err := readOptions(c.Participle)
	if err != nil {
		return nil, nil, err
	}
	g, err := tags.Read(reflected{root, o}, o.checkKind)
	return g, o, err
}

// link joins code to the options, and checks that it is the code for g.
func (o *options) link(g *tags.Grammar, code descent.Code) (*descent.Program, error) {
	program := o.Program
	program.Productions = make([]descent.Production, len(code.Rules))
	for _, t := range code.Terminals {
		program.Terminals = append(program.Terminals, terminal(t))
	}
	number := func(p *tags.Production) int {
		return slices.IndexFunc(code.Rules, func(r descent.Rule) bool { return r.Type == typeOf(p.Type) })
	}
	starts := starts{g, map[*tags.Production][]int{}}
	for _, p := range g.Productions {
		i := number(p)
		if i < 0 || code.Rules[i].Signature != p.Signature() {
			return nil, stale(typeOf(g.Productions[0].Type), p.Type, i >= 0)
		}
		t := typeOf(p.Type)
		linked := descent.Production{Rule: code.Rules[i], Form: p.Form, HasSpan: p.HasSpan, Custom: o.customs[t]}
		for j, member := range p.Members {
			linked.Members = append(linked.Members, descent.Member{Production: number(member), ByValue: o.unions[t][j].Kind() != reflect.Pointer})
		}
		var wanted descent.Terminal
		linked.Gate, wanted = starts.gate(p)
		linked.Terminal, program.Terminals = len(program.Terminals), append(program.Terminals, wanted)
		program.Productions[i] = linked
	}
	program.Terminals = append(program.Terminals, terminal(tags.Terminal{Kind: "EOF"}))
	return &program, nil
}

func stale(root reflect.Type, t tags.Type, changed bool) error {
	reason := "it does not know " + t.String()
	if changed {
		reason = t.String() + " has changed"
	}
	return fmt.Errorf("the generated parser for %s is stale: %s; run `go generate` in its package, or `go run github.com/sexprc/sexprc/cmd/sexprgen --type=%s`",
		root, reason, root.Name())
}
