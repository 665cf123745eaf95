// Package unparse finds a text that an importer's grammar parses to a given tree.
//
// It follows the tags backward, from the last token to the first, and takes the
// values out of the fields as it goes. Where the tags leave a choice it tries
// each way in turn. The direction matters: what a parser does at a token depends
// only on the tokens after it. So the parser itself can be asked, at once, whether
// an earlier alternative would take the text, or a repetition go on too far.
package unparse

import (
	"cmp"
	"fmt"
	"reflect"
	"slices"
	"strings"

	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/reader/bind"
	"github.com/sexprc/sexprc/internal/reader/descent"
	"github.com/sexprc/sexprc/internal/reader/tags"
)

// A Printer prints the trees of one grammar. It is safe for concurrent use.
type Printer struct {
	config  *config.Config
	program *descent.Program
	root    *production
	// deepest is the most nodes that may hold each other in a tree that parses.
	deepest int
}

// New returns the printer for a root type. datum is a type with the fields of
// grammar.Sexpr, by whose tags any such node is printed.
func New(root, datum reflect.Type, c *config.Config) (*Printer, error) {
	g, err := bind.Interpret(root, c)
	if err != nil {
		return nil, err
	}
	var data *production
	count := len(g.Productions)
	if slices.ContainsFunc(g.Productions, func(p *tags.Production) bool { return p.Form == tags.Datum }) {
		own, err := bind.Interpret(datum, &config.Config{})
		if err != nil {
			return nil, err
		}
		data, count = prepare(own, nil, true), count+len(own.Productions)
	}
	return &Printer{c, g.Program, prepare(g, data, false), min(count*(c.MaxDepth+1), deepest)}, nil
}

// deepest bounds the stack, whatever the grammar and the nesting limit.
const deepest = 4 * config.HighestDepth

// A thoroughness is how much trouble a search takes.
type thoroughness uint8

const (
	// hasty takes the first way through the tags, which is nearly always right.
	hasty thoroughness = iota
	// careful asks the parser about each choice.
	careful
	// inventive also tries odd words, such as the string "(" for that literal.
	inventive
)

// Print returns a text for the value that tree points at. parse must give an equal
// one for it.
func (p *Printer) Print(tree reflect.Value, parse func(string) (reflect.Value, error)) (string, error) {
	root := &place{name: p.root.Type.Name()}
	if tree.IsNil() {
		return "", root.errorf("the tree is nil")
	}
	check := func(text string) error {
		parsed, err := parse(text)
		if err != nil {
			return root.errorf("its text would not parse: %w", err)
		}
		if at := p.root.differs(tree.Elem(), parsed.Elem(), root); at != nil {
			return at.errorf(misread)
		}
		return nil
	}
	var reason error
	probe := p.program.NewProbe(p.config)
	for level := hasty; level <= inventive; level++ {
		s := p.newSearch(probe, level)
		text, err := s.run(s.newNode(p.root, tree.Elem(), root, 0), check)
		if err == nil || s.hopeless != nil {
			return text, err
		}
		if level == careful {
			reason = err
		}
	}
	return "", reason
}

const misread = "the grammar would read its text as something else"

// A place names a part of the tree in an error.
type place struct {
	outer *place
	// name is that of a field, or else index is that of an element.
	name  string
	index int
}

func (p *place) field(name string) *place { return &place{outer: p, name: name} }
func (p *place) element(i int) *place     { return &place{outer: p, index: i} }

func (p *place) errorf(format string, args ...any) error {
	const ends = 8 // of a longer path, only so many steps at each end are shown
	var steps []string
	for ; p.outer != nil; p = p.outer {
		if p.name != "" {
			steps = append(steps, "."+p.name)
		} else {
			steps = append(steps, fmt.Sprintf("[%d]", p.index))
		}
	}
	if len(steps) > 3*ends {
		steps = slices.Replace(steps, ends, len(steps)-ends, "…")
	}
	slices.Reverse(steps)
	return fmt.Errorf("cannot print %s%s: %w", cmp.Or(p.name, "the root"), strings.Join(steps, ""), fmt.Errorf(format, args...))
}
