package matching

import (
	"slices"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/forms"
)

// A Survey says which matches in some top-level forms are not code.
type Survey struct {
	// Aside holds those that stand where nothing is evaluated as it is written.
	Aside map[ast.Sexpr]bool
	// Steps holds the steps of threading macros that match: as they are written,
	// or with the operand that the macro adds.
	Steps []ast.Sexpr
}

// Survey goes by the forms of the pattern's dialect. The name that a definition
// gives counts as code, so that it is renamed along with its uses.
func (p *Pattern) Survey(data ...ast.Sexpr) (s Survey) {
	if p.dialect.Customs.Forms == "" {
		return s
	}
	f := p.Finder()
	visit := func(part ast.Sexpr, role forms.Role) bool {
		if role == forms.Code || (role == forms.Name && isAtom(part)) {
			return true
		}
		matches := f.At(part) != nil
		if matches {
			if s.Aside == nil {
				s.Aside = map[ast.Sexpr]bool{}
			}
			s.Aside[part] = true
		}
		if role == forms.Step && (matches || f.matchesThreaded(part)) {
			s.Steps = append(s.Steps, part)
		}
		return true
	}
	for _, x := range data {
		forms.Walk(p.dialect, x, visit)
	}
	return s
}

// matchesThreaded tries a step with one more operand, first or last.
func (f *Finder) matchesThreaded(step ast.Sexpr) bool {
	items, err := ast.AsList(step)
	if isAtom(step) {
		items = []ast.Sexpr{step}
	} else if err != nil {
		return false
	}
	for _, place := range [...]int{1, len(items)} {
		if !f.match(f.pattern.root, ast.List(slices.Insert(slices.Clone(items), place, threaded)...), nil).failed() {
			return true
		}
	}
	return false
}
