package matching

import (
	"cmp"
	"maps"
	"slices"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/diag"
	"github.com/sexprc/sexprc/internal/forms"
	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/internal/reader/pattern"
	"github.com/sexprc/sexprc/internal/reader/spans"
	"github.com/sexprc/sexprc/lexer"
)

// Compile compiles a pattern. An error is a *lexer.Diagnostic in the pattern.
func Compile(pattern ast.Sexpr) (*Pattern, error) {
	c := compiler{bound: map[string]place{}, dialect: dialect.Of(lexer.Extended)}
	if !absent(pattern) {
		c.dialect = cmp.Or(spans.Dialect(pattern.Span()), c.dialect)
	}
	root, err := c.compile(pattern, place{fixed: true})
	if err != nil {
		return nil, err
	}
	return &Pattern{pattern, root, c.variables, c.dialect}, nil
}

type compiler struct {
	dialect   *dialect.Syntax
	variables []variable
	// bound holds the first place of each variable that stands before this one.
	bound map[string]place
}

// A place is what surrounds a part of a pattern.
type place struct {
	// fixed says that only one datum can match the part.
	fixed   bool
	depth   int   // of repetitions
	search  *node // the innermost (?:has p)
	negated bool
	// closed says that the part is in a ?:has, ?:or or ?:not that has ended.
	closed bool
}

func (c *compiler) compile(x ast.Sexpr, at place) (*node, error) {
	if absent(x) {
		return nil, ast.Expected("a pattern", nil)
	}
	n := &node{source: x, literal: x}
	switch x := x.(type) {
	case *ast.Symbol:
		return n, c.symbol(n, x, at)
	case *ast.Vector:
		n.op = vectorOp
		return n, c.sequence(n, x.Items, at)
	case *ast.Marked:
		n.op, n.mark, n.seesMetadata = markedOp, x.Mark, forms.Annotated(c.dialect, x) != nil
		return n, c.sequence(n, x.Items, at)
	case *ast.Pair:
		return n, c.list(n, x, at)
	}
	return n, nil
}

// part compiles a part of n.
func (c *compiler) part(n *node, x ast.Sexpr, at place) (*node, error) {
	part, err := c.compile(x, at)
	if err != nil {
		return nil, err
	}
	for _, slot := range part.slots {
		if !slices.Contains(n.slots, slot) {
			n.slots = append(n.slots, slot)
		}
	}
	n.compares = n.compares || part.compares
	return part, nil
}

func (c *compiler) list(n *node, x *ast.Pair, at place) (err error) {
	if literal := pattern.Escaped(x); !absent(literal) {
		n.literal = literal
		return nil
	}
	if pattern.IsOperator(pattern.Word(x.Car)) {
		return c.operator(n, x, at)
	}
	n.op = listOp
	items, tail, dotted := pattern.Split(x)
	if err = c.sequence(n, items, at); err == nil && dotted {
		n.tail, err = c.part(n, tail, at)
	}
	return err
}

func (c *compiler) sequence(n *node, items []ast.Sexpr, at place) (err error) {
	for _, item := range items {
		if pattern.Word(item) == pattern.Ellipsis {
			n.repetitions++
		}
	}
	left := n.repetitions
	for i := 0; i < len(items); i++ {
		item, inner := items[i], at
		e := element{repeats: i+1 < len(items) && pattern.Word(items[i+1]) == pattern.Ellipsis}
		if inner.fixed = at.fixed && !e.repeats && n.repetitions < 2; e.repeats {
			inner.depth++
			i, left = i+1, left-1
		} else if n.op == markedOp && n.mark == c.dialect.Map {
			e.atKey = left > 0 && i > 0 && n.elements[len(n.elements)-1].repeats
		}
		if e.node, err = c.part(n, item, inner); err != nil {
			return err
		}
		n.elements = append(n.elements, e)
	}
	return nil
}

func (c *compiler) operator(n *node, x *ast.Pair, at place) error {
	operands, err := ast.AsList(x.Cdr)
	if err != nil {
		return err
	}
	word := pattern.Word(x.Car)
	n.seesMetadata = true // its operands decide
	switch word {
	case pattern.Has:
		n.op, at.search = hasOp, n
	case pattern.Not:
		n.op, at.negated = notOp, true
	case pattern.And:
		n.op = andOp
	default:
		n.op = orOp
	}
	if len(operands) == 0 {
		return diag.BadPattern.At(x.At, "`%s` needs a pattern after it", word)
	} else if len(operands) > 1 && n.op < andOp {
		return diag.BadPattern.At(x.At, "`%s` takes one pattern; join several with `?:and` or `?:or`", word)
	}

	before := maps.Clone(c.bound)
	for _, operand := range operands {
		if n.op == orOp {
			c.bound = maps.Clone(before) // each alternative binds anew
		}
		part, err := c.part(n, operand, at)
		if err != nil {
			return err
		}
		n.elements = append(n.elements, element{node: part})
	}
	if n.op == hasOp {
		n.probe = probeIn(n.elements[0].node, n.slots)
	}
	if n.op != andOp {
		// A later comparison would have to come back here for another match.
		for _, slot := range n.slots {
			c.bound[c.variables[slot].name] = place{closed: true}
		}
	}
	return nil
}

func (c *compiler) symbol(n *node, x *ast.Symbol, at place) (err error) {
	name, kindName, typed, isVariable := pattern.Variable(x.Name)
	switch {
	case x.Name == pattern.Ellipsis:
		return diag.BadPattern.At(x.At, "`...` needs a pattern before it to repeat")
	case pattern.IsOperator(x.Name):
		return diag.BadPattern.At(x.At, "`%s` must start a list: (%[1]s pattern)", x.Name)
	case !isVariable:
		return nil
	}
	n.op, n.kind, n.slot, n.seesMetadata = variableOp, anything, -1, !typed
	if typed {
		n.kind, err = c.kindNamed(kindName, x.At)
	}
	if err != nil || name == "" {
		return err
	}
	return c.variable(n, name, at)
}

func (c *compiler) variable(n *node, name string, at place) error {
	if n.slot = slotOf(c.variables, name); n.slot < 0 {
		n.slot, c.variables = len(c.variables), append(c.variables, variable{name, at.depth, true})
	}
	first, again := c.bound[name]
	switch v, span := &c.variables[n.slot], n.source.Span(); {
	case !again && v.depth != at.depth:
		return diag.BadPattern.At(span, "`?%s` must be in as many repetitions as it is in the other alternatives", name)
	case !again:
		c.bound[name], n.slots, v.hidden = at, []int{n.slot}, v.hidden && at.negated
	case first.closed || (first.search != nil && first.search != at.search):
		return diag.BadPattern.At(span, "`?%s` cannot stand twice: the first is in a `?:has`, `?:or` or `?:not`, so it could match in several ways", name)
	case !first.fixed || !at.fixed:
		return diag.BadPattern.At(span, "`?%s` cannot stand twice: it is in a repetition, or in a list that has several", name)
	default:
		n.compares = true
	}
	return nil
}
