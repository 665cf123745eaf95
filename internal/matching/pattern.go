// Package matching compiles and runs the patterns that package match documents,
// and searches data with them for grep and replace.
package matching

import (
	"strings"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/internal/reader/pattern"
	"github.com/sexprc/sexprc/internal/reader/scan"
	"github.com/sexprc/sexprc/internal/reader/spans"
)

// A Pattern is a compiled pattern. It is safe for concurrent use.
type Pattern struct {
	source    ast.Sexpr
	root      *node
	variables []variable
	// dialect is the one that it was read in, or the default.
	dialect *dialect.Syntax
}

// Bindings holds what the variables of a pattern matched.
type Bindings struct {
	variables []variable
	values    []ast.Sexpr
}

// Get returns what a variable matched, or nil.
func (b Bindings) Get(name string) ast.Sexpr {
	if i := slotOf(b.variables, name); i >= 0 {
		return b.values[i]
	}
	return nil
}

// A variable has a slot in the bindings: its index in Pattern.variables.
type variable struct {
	name string
	// depth counts the repetitions around it.
	depth int
	// hidden says that it stands only in (?:not p), and so binds nothing.
	hidden bool
}

// A node is one part of a pattern.
type node struct {
	source ast.Sexpr
	op     op
	// slots holds those of the variables that first stand in this node.
	slots []int
	// compares says that a variable in this node stands earlier too.
	compares bool

	// probe, in a ?:has, is a variable from outside it that each of its matches must compare.
	probe *node

	// literal is the datum of a literal.
	literal ast.Sexpr

	// kind is what a variable or a wildcard accepts. A wildcard has the slot -1.
	kind *kind
	slot int

	// elements are those of a sequence, or the operands of an operator.
	elements    []element
	repetitions int
	tail        *node  // nil for a proper list
	mark        string // of a marked sequence

	// seesMetadata says that it takes a datum together with its metadata. Any
	// other node looks through that.
	seesMetadata bool
}

// An op is what a node of a pattern does.
type op uint8

const (
	literalOp op = iota
	variableOp

	listOp
	vectorOp
	markedOp

	hasOp
	notOp
	andOp
	orOp
)

// An element of a sequence matches one item, or any number.
type element struct {
	*node
	repeats bool
	// atKey says that it stands between the repetitions of a map, and starts an entry.
	atKey bool
}

// String returns the text of the pattern, on one line.
func (p *Pattern) String() string { return spell(p.source) }

// Variables returns the names that the pattern binds, in order, without "?".
func (p *Pattern) Variables() (names []string) {
	for _, v := range p.variables {
		if !v.hidden {
			names = append(names, v.name)
		}
	}
	return names
}

// Depth returns the number of repetitions that a variable stands in, or -1.
func (p *Pattern) Depth(name string) int {
	if slot := slotOf(p.variables, name); slot >= 0 && !p.variables[slot].hidden {
		return p.variables[slot].depth
	}
	return -1
}

func slotOf(variables []variable, name string) int {
	for slot := range variables {
		if variables[slot].name == name {
			return slot
		}
	}
	return -1
}

// spell prints a pattern. Its own words are written as they are, in any dialect.
func spell(x ast.Sexpr) string {
	if absent(x) {
		return "#<nil>"
	}
	switch x := x.(type) {
	case *ast.Symbol:
		if d := spans.Dialect(x.At); x.Name == pattern.Ellipsis || strings.HasPrefix(x.Name, "?") || (d != nil && d.Untyped) {
			return x.Name
		}
	case *ast.Pair:
		items, tail, dotted := pattern.Split(x)
		if dotted {
			return "(" + spellAll(items) + " . " + spell(tail) + ")"
		}
		return "(" + spellAll(items) + ")"
	case *ast.Vector:
		if d := spans.Dialect(x.At); d != nil {
			return d.Vector + spellAll(x.Items) + scan.Classify(d, d.Vector).Closer().Bracket()
		}
		return "#(" + spellAll(x.Items) + ")"
	case *ast.Marked:
		if d := spans.Dialect(x.At); d != nil && scan.Openers.Has(scan.Classify(d, x.Mark)) {
			return x.Mark + spellAll(x.Items) + scan.Classify(d, x.Mark).Closer().Bracket()
		} else if d != nil {
			return x.Mark + " " + spellAll(x.Items)
		}
	}
	return x.String()
}

func spellAll(items []ast.Sexpr) string {
	words := make([]string, len(items))
	for i, item := range items {
		words[i] = spell(item)
	}
	return strings.Join(words, " ")
}
