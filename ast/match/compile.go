package match

import (
	"maps"
	"slices"
	"strings"

	"github.com/sexprc/sexprc/ast"
)

// A Pattern is a compiled pattern. It is safe for concurrent use.
type Pattern struct {
	source    ast.Sexpr
	root      *node
	variables []string
}

// A node is one part of a pattern: a literal, a variable or a sequence.
type node struct {
	source ast.Sexpr

	literal ast.Sexpr

	// kind is set for a variable or a wildcard. slot indexes the bindings,
	// or is -1 for a wildcard.
	kind *kind
	slot int
	// again marks a variable that stands earlier in the pattern too.
	again bool

	// Otherwise the node is a list, or a vector.
	vector      bool
	elements    []element
	tail        *node // nil for a proper list
	repetitions int
}

// An element of a sequence matches one item, or any number.
type element struct {
	*node
	repeats bool
	// The element's own variables have the slots from firstSlot to endSlot.
	firstSlot, endSlot int
}

const ellipsis = "..."

// Compile compiles a pattern. An error is a *lexer.Diagnostic in the pattern.
func Compile(pattern ast.Sexpr) (*Pattern, error) {
	if pattern == nil {
		return nil, ast.Expected("a pattern", nil)
	}
	c := compiler{slots: map[string]int{}}
	root, err := c.compile(pattern, true)
	if err != nil {
		return nil, err
	}
	return &Pattern{pattern, root, c.variables}, nil
}

// String returns the text of the pattern, on one line.
func (p *Pattern) String() string { return spell(p.source) }

// Variables returns the names that the pattern binds, in order, without "?".
func (p *Pattern) Variables() []string { return slices.Clone(p.variables) }

type compiler struct {
	variables []string
	slots     map[string]int
	// fixed says, by slot, that only one datum can match the variable.
	fixed []bool
}

func (c *compiler) compile(x ast.Sexpr, fixed bool) (*node, error) {
	switch x := x.(type) {
	case *ast.Symbol:
		return c.symbol(x, fixed)
	case *ast.Vector:
		return c.sequence(&node{source: x, vector: true}, x.Items, fixed)
	case *ast.Pair:
		items := slices.Collect(ast.Items(x))
		_, proper := ast.Tail(x).(*ast.Nil)
		if proper && len(items) == 2 && isEllipsis(items[0]) {
			return &node{source: x, literal: items[1]}, nil
		}
		n, err := c.sequence(&node{source: x}, items, fixed)
		if err == nil && !proper {
			n.tail, err = c.compile(ast.Tail(x), fixed)
		}
		return n, err
	}
	return &node{source: x, literal: x}, nil
}

func (c *compiler) sequence(n *node, items []ast.Sexpr, fixed bool) (*node, error) {
	for _, item := range items {
		if isEllipsis(item) {
			n.repetitions++
		}
	}
	for i := 0; i < len(items); i++ {
		e := element{repeats: i+1 < len(items) && isEllipsis(items[i+1]), firstSlot: len(c.variables)}
		var err error
		if e.node, err = c.compile(items[i], fixed && !e.repeats && n.repetitions < 2); err != nil {
			return nil, err
		}
		if e.endSlot = len(c.variables); e.repeats {
			i++
		}
		n.elements = append(n.elements, e)
	}
	return n, nil
}

func (c *compiler) symbol(x *ast.Symbol, fixed bool) (*node, error) {
	n := &node{source: x, kind: anything, slot: -1}
	name, isVariable := strings.CutPrefix(x.Name, "?")
	switch {
	case x.Name == ellipsis:
		return nil, x.At.Errorf("`...` needs a pattern before it to repeat")
	case x.Name == "_":
		return n, nil
	case !isVariable || name == "":
		return &node{source: x, literal: x}, nil
	}
	name, kindName, typed := strings.Cut(name, ":")
	if typed {
		if n.kind = kinds[kindName]; n.kind == nil {
			d := x.At.Errorf("unknown kind `%s`", kindName)
			d.Hint = "the kinds are " + strings.Join(slices.Sorted(maps.Keys(kinds)), ", ")
			return nil, d
		}
	}
	if name == "_" || name == "" {
		return n, nil
	}
	if n.slot, n.again = c.slots[name]; !n.again {
		n.slot, c.slots[name] = len(c.variables), len(c.variables)
		c.variables, c.fixed = append(c.variables, name), append(c.fixed, fixed)
	} else if !fixed || !c.fixed[n.slot] {
		return nil, x.At.Errorf("`?%s` cannot stand twice: it is in a repetition, or in a list that has several", name)
	}
	return n, nil
}

func isEllipsis(x ast.Sexpr) bool {
	symbol, ok := x.(*ast.Symbol)
	return ok && symbol.Name == ellipsis
}

// spell prints a pattern. Its own marks are written as they are, in any dialect.
func spell(x ast.Sexpr) string {
	switch x := x.(type) {
	case *ast.Symbol:
		if isEllipsis(x) || strings.HasPrefix(x.Name, "?") {
			return x.Name
		}
	case *ast.Pair:
		var words []string
		for item := range ast.Items(x) {
			words = append(words, spell(item))
		}
		if _, proper := ast.Tail(x).(*ast.Nil); !proper {
			words = append(words, ".", spell(ast.Tail(x)))
		}
		return "(" + strings.Join(words, " ") + ")"
	}
	return x.String()
}
