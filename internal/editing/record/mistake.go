package record

import (
	"errors"
	"slices"
	"strings"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/diag"
	"github.com/sexprc/sexprc/internal/reader/source"
	"github.com/sexprc/sexprc/internal/reader/spans"
	"github.com/sexprc/sexprc/internal/reader/suggest"
	"github.com/sexprc/sexprc/lexer"
)

func (d *decoder) forName() string {
	if d.name == "" {
		return ""
	}
	return " for " + source.Quote(d.name)
}

func (d *decoder) expected(what string, found ast.Sexpr) {
	d.mistakes.Add(diagnostic(ast.Expected(what+d.forName(), found), found))
}

// refused reports the error of a hook, at x unless it has a place of its own.
func (d *decoder) refused(err error, x ast.Sexpr) {
	var all lexer.Diagnostics
	var one *lexer.Diagnostic
	switch {
	case errors.As(err, &all) && len(all) > 0:
		d.mistakes.Add(all...)
	case errors.As(err, &one) && !one.Span.IsZero():
		d.mistakes.Add(one)
	default:
		d.mistakes.Add(diag.BadValue.At(x.Span(), "bad value%s: %v", d.forName(), err))
	}
}

// diagnostic returns err as a diagnostic, at x if it is none.
func diagnostic(err error, x ast.Sexpr) (d *lexer.Diagnostic) {
	if !errors.As(err, &d) {
		d = diag.BadValue.At(x.Span(), "%v", err)
	}
	return d
}

func (d *decoder) duplicate(again, first ast.Sexpr) {
	mistake := diag.DuplicateField.At(placeOf(again), "%s is given twice", source.Quote(d.name))
	mistake.Notes = []lexer.Note{{Span: placeOf(first), Message: "the first is here"}}
	d.mistakes.Add(mistake)
}

func (d *decoder) missing(f *field, record ast.Sexpr) {
	kind := "field"
	if f.arg {
		kind = "argument"
	}
	d.mistakes.Add(diag.MissingField.At(placeOf(record), "the %s %s is missing", kind, source.Quote(f.name)))
}

func (d *decoder) unknown(p *plan, e *entry) {
	name, _, ok := nameOf(e.key)
	if !ok || len(p.named) == 0 {
		what := "a field"
		if len(p.named) == 0 {
			what = "nothing more"
		}
		d.expected(what, e.first)
		return
	}
	names := make([]string, len(p.named))
	for i, f := range p.named {
		names[i] = f.name
	}
	for _, f := range p.inline {
		names = slices.DeleteFunc(names, func(name string) bool { return name == f.name })
		for _, m := range f.plan.elem.members {
			names = append(names, m.head)
		}
	}
	d.unknownName("field", name, e.key, names)
}

func (d *decoder) unknownName(kind, name string, at ast.Sexpr, names []string) {
	mistake := diag.UnknownField.At(at.Span(), "unknown %s %s", kind, source.Quote(name))
	if near := suggest.Nearest(name, names); near != "" {
		diag.DidYouMean(near).On(mistake)
	} else {
		mistake.Hint = "the " + kind + "s are " + strings.Join(names, ", ")
	}
	d.mistakes.Add(mistake)
}

// placeOf returns a short span that stands for x: a record's head, or a bracket.
func placeOf(x ast.Sexpr) ast.Span {
	if list, _ := x.(*ast.Pair); list != nil && list.Car != nil && isAtom(list.Car) {
		return list.Car.Span()
	}
	if isAtom(x) {
		return x.Span()
	}
	return spans.Part(x.Span(), 0, min(spans.Len(x.Span()), 1))
}

func (d *decoder) tooDeep(x ast.Sexpr) {
	d.mistakes.Add(diag.TooDeep.At(x.Span(), "this nests deeper than the limit of %d", d.maxDepth))
}
