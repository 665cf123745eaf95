package lint

import (
	"math"
	"slices"
	"strings"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/astutil"
)

// This file finds the code in the definitions of macros, and in their uses.

const noBody = math.MaxInt

func definesMacro(head string) bool {
	return strings.Contains(head, "macro") || strings.Contains(head, "syntax")
}

// operandsBeforeBody takes a macro's definition, whose parameters may end as in
// "&body forms" or "& body".
func (c *formChecker) operandsBeforeBody(definition ast.Sexpr) int {
	for item := range ast.Items(definition) {
		parameters := slices.Collect(astutil.Children(item))
		if n := len(parameters) - 2; n >= 0 {
			if mark := c.nameOf(parameters[n]); mark == "&body" || (strings.HasPrefix(mark, "&") && c.nameOf(parameters[n+1]) == "body") {
				return n
			}
			break
		}
	}
	return noBody
}

// expansionOf returns the core form that a macro's template builds, or nil.
func (c *formChecker) expansionOf(x ast.Sexpr) ast.Sexpr {
	if !c.expands {
		return nil
	}
	var inside ast.Sexpr
	switch x := x.(type) {
	case *ast.Marked:
		if c.shapes.IsTemplate(x.Mark) && len(x.Items) == 1 {
			inside = x.Items[0]
		}
	case *ast.Pair:
		if rest, ok := x.Cdr.(*ast.Pair); ok && c.shapes.IsTemplate(c.headOf(x)) {
			inside = rest.Car
		}
	}
	if !c.shapes.Has(c.headOf(inside)) {
		return nil
	}
	return inside
}

// doubtSyntax marks all but the code in the use of a known macro, and reports
// whether there is any.
func (c *formChecker) doubtSyntax(head string, call *ast.Pair) (hasCode bool) {
	before, isOwn := c.macros[head]
	isCode := false
	for item := range ast.Items(call.Cdr) {
		if keyword, ok := item.(*ast.Keyword); isOwn {
			isCode, before = before <= 0, before-1
		} else if ok {
			isCode = c.shapes.ResumesAt(head, keyword.Name)
		}
		if list, ok := item.(*ast.Pair); ok && !isCode {
			c.doubts[list] = throughout
		}
		hasCode = hasCode || isCode
	}
	return hasCode
}

// doubtFields marks the parts of an unknown definition that are written as a
// slot is, (name :option value).
func (c *formChecker) doubtFields(call *ast.Pair) {
	for item := range ast.Items(call.Cdr) {
		if list, ok := item.(*ast.Pair); ok {
			if rest, ok := list.Cdr.(*ast.Pair); ok {
				if _, isField := rest.Car.(*ast.Keyword); isField {
					c.doubts[list] = throughout
				}
			}
		}
	}
}
