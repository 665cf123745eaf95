package record

import (
	"reflect"
	"strings"

	"github.com/sexprc/sexprc/ast"
)

// handlerOf returns the caller's function for the tag of x, or nil, and its datum.
func (d *decoder) handlerOf(x ast.Sexpr) (func(ast.Sexpr) (ast.Sexpr, error), ast.Sexpr) {
	tag, operand := tagOf(bare(x))
	if tag == "" {
		return nil, nil
	}
	handler, _ := d.Tags[strings.TrimPrefix(tag, "#")].(func(ast.Sexpr) (ast.Sexpr, error))
	return handler, operand
}

// handleTag decodes what the caller makes of a tagged datum, if they handle its tag.
func (d *decoder) handleTag(p *plan, from *value, into reflect.Value) bool {
	x := from.single()
	handler, operand := d.handlerOf(x)
	if handler == nil || (from.open && len(p.base().args) > 0) {
		return false
	}
	result, err := handler(operand)
	if err == nil && ast.Equal(result, nil) {
		err = ast.Expected("a datum from the tag's handler", nil)
	}
	if err != nil {
		d.refused(err, x)
		return true
	}
	inner := d.trial()
	inner.mistakes.Limit = d.mistakes.Limit
	if inner.depth++; inner.depth > d.maxDepth {
		d.tooDeep(x)
		return true
	}
	inner.decode(p, &value{at: result}, into)
	for _, mistake := range inner.mistakes.Take() {
		if mistake.Span.IsZero() {
			mistake.Span = x.Span()
		}
		d.mistakes.Add(mistake)
	}
	return true
}

func (d *decoder) tagged(p *plan, x ast.Sexpr, into reflect.Value) {
	switch tag, operand := tagOf(bare(x)); {
	case tag == "":
		d.expected("a datum with a tag", x)
	case d.depth > d.maxDepth:
		d.tooDeep(x)
	default:
		d.depth++
		into.Field(0).SetString(tag[len("#"):])
		d.decode(p.elem, &value{at: operand}, into.Field(1))
		d.depth--
	}
}
