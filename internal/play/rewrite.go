package play

import (
	"errors"
	"fmt"
	"slices"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/ast/l1"
	"github.com/sexprc/sexprc/edit"
	"github.com/sexprc/sexprc/internal/assist"
	"github.com/sexprc/sexprc/internal/course/lang"
)

// A rule is a pattern and a template of package edit.
type rule struct{ pattern, template string }

// rulesOf says a rewrite again for text. Package lower rewrites nodes, which have
// lost their comments, their layout and their sugar; its result judges ours.
func rulesOf(r lang.Rewrite) []rule {
	switch r {
	case lang.IfToCond:
		return []rule{{"(if ?test ?then ?alt)", "(cond (?test ?then)\n      (else ?alt))"}}
	case lang.CondToIf:
		return []rule{
			{"(cond (?test ?then) ?next ?more ...)", "(if ?test\n    ?then\n    (cond ?next ?more ...))"},
			{"(cond (?test ?then ...) ?next ?more ...)", "(if ?test\n    ((lambda () ?then ...))\n    (cond ?next ?more ...))"},
			{"(cond (?else ?last))", "?last"},
			{"(cond (?else ?last ...))", "((lambda () ?last ...))"},
		}
	case lang.LetToApp:
		return []rule{{"(let ((?name ?value) ...) ?body ...)", "((lambda (?name ...)\n   ?body ...) ?value ...)"}}
	}
	return nil
}

func (t *text) rewritten() (string, error) {
	rules := rulesOf(t.Rewrite)
	if rules == nil {
		return "", fmt.Errorf("unknown rewrite %q", t.Rewrite)
	}
	want, err := t.programs(t.source, t.Rewrite)
	if err != nil {
		return "", err
	}
	// A later rule is tried only when the earlier ones match nothing.
	source := t.source
	for i := 0; i < len(rules); i++ {
		changed, err := t.apply(rules[i], source)
		if err != nil {
			return "", err
		}
		if changed != source.Text {
			source, i = source.Reading.Read(changed), -1
		}
	}
	if got, err := t.programs(source); err != nil || !slices.EqualFunc(got, want, ast.Equal) {
		return "", errors.New("nothing is changed: the rewritten text would mean something else")
	}
	return source.Text, nil
}

// programs returns the forms of a source after some rewrites, without their sugar.
func (t *text) programs(source *lang.Source, rewrites ...lang.Rewrite) (forms []ast.Sexpr, err error) {
	for node, err := range source.Nodes() {
		if err == nil {
			node, err = t.Language.Rewrite(node, rewrites)
		}
		if err != nil {
			return nil, err
		}
		if form, ok := node.(l1.Node); ok {
			forms = append(forms, form.Sexpr())
		}
	}
	return forms, nil
}

// apply follows a rule where it matches a special form, and not where it matches
// quoted data or a call.
func (t *text) apply(r rule, source *lang.Source) (string, error) {
	special := map[assist.Range]bool{}
	for _, f := range source.Forms {
		form, _ := f.Node.(l1.Node)
		l1.Walk(form, func(n l1.Node) bool {
			switch n.(type) {
			case *l1.IfExp, *l1.CondExp, *l1.LetExp:
				special[assist.RangeOf(n.Span())] = true
			}
			return true
		})
	}
	document, err := edit.Parse(source.Text, t.options()...)
	if err != nil {
		return "", err
	}
	if _, err := document.RewriteFunc(r.pattern, r.template, func(x ast.Sexpr) bool { return special[assist.RangeOf(x.Span())] }); err != nil {
		return "", err
	}
	changed, err := document.Bytes()
	return string(changed), err
}
