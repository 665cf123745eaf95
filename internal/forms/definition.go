package forms

import (
	"iter"
	"slices"
	"strings"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/astutil"
	"github.com/sexprc/sexprc/internal/reader/dialect"
)

// A Kind is the sort of thing that a definition makes.
type Kind uint8

// The kinds.
const (
	Variable Kind = iota + 1
	Function
	Type
	Module
)

// A Definition is a form that gives a name a meaning.
type Definition struct {
	// Name is without its metadata. That of a module may be a list.
	Head, Name ast.Sexpr
	Kind       Kind
}

// DefinitionOf returns what x defines, if it stands where code does.
func DefinitionOf(d *dialect.Syntax, x ast.Sexpr) (Definition, bool) {
	t := tableOf(d)
	list, ok := t.core(x).(*ast.Pair)
	if !ok {
		return Definition{}, false
	}
	head, operands := split(list)
	form := t.formOf(list, astutil.Name(head))
	if form == nil {
		return Definition{}, false
	}
	name, kind := t.nameIn(form, operands)
	if kind == Variable && t.endsInProcedure(list) {
		kind = Function
	}
	return Definition{head, name, kind}, kind != 0
}

// nameIn looks no further than the first operand that is not optional.
func (t *table) nameIn(form *sequence, operands iter.Seq[ast.Sexpr]) (ast.Sexpr, Kind) {
	for item, slot := range t.assign(form, operands) {
		switch {
		case slot.defines != 0:
			return t.core(item), slot.defines
		case slot.inside != nil:
			return t.nameIn(slot.inside, astutil.Children(t.core(item)))
		case slot != data:
			return nil, 0
		}
	}
	return nil, 0
}

// endsInProcedure reports whether the last operand is such a form as lambda.
func (t *table) endsInProcedure(list *ast.Pair) bool {
	var last ast.Sexpr
	for last = range ast.Items(list) {
		continue
	}
	value, ok := last.(*ast.Pair)
	if !ok {
		return false
	}
	form := t.lookUp(astutil.Name(value.Car))
	return form != nil && slices.ContainsFunc(form.operands, func(o operand) bool { return o.name == "Params" || o.name == "Arity" })
}

// formOf returns the slots of a call: by the table, or else by the spelling of a
// head that looks like a macro that defines.
func (t *table) formOf(call ast.Sexpr, head string) *sequence {
	if form := t.lookUp(head); form != nil || len(t.heads) == 0 {
		return form
	}
	if head = strings.TrimPrefix(t.bare(head), "cl-"); strings.HasPrefix(head, "with-") {
		return t.heads["with-…"]
	} else if !soundsDefining(head) {
		return nil
	}
	has := func(words ...string) bool {
		return slices.ContainsFunc(words, func(word string) bool { return strings.Contains(head, word) })
	}
	switch {
	case len(slices.Collect(astutil.Children(call))) < 3 && !has("var", "struct", "define"):
		return nil
	case has("record", "struct", "class", "type", "protocol", "sort"):
		return t.heads["def…type"]
	case has("fun", "defn", "macro", "syntax", "method", "generic", "multi", "subst", "test", "mode"):
		return t.heads["def…function"]
	}
	return t.heads["def…"]
}

// english holds the starts of words that have "def" only by chance.
const english = `defang default defeat defect defenc defens defer deficien deficit defied defile
	defined definer defining definite definition deflat deflect deform defrag defrost defunct defus defy`

func soundsDefining(head string) bool {
	if !strings.HasPrefix(head, "def") || strings.HasSuffix(head, "?") || strings.HasSuffix(head, "-p") {
		return false
	}
	for start := range strings.FieldsSeq(english) {
		if strings.HasPrefix(head, start) {
			return false
		}
	}
	return true
}
