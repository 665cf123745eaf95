package assist

import (
	"errors"
	"fmt"
	"slices"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/course/lang"
	"github.com/sexprc/sexprc/internal/course/scope"
	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/internal/reader/scan"
	"github.com/sexprc/sexprc/internal/reader/source"
)

// Renamable returns the name at a cursor, or why it cannot be renamed.
func (d *Document) Renamable(offset int) (Range, error) {
	_, at, err := d.renamable(offset)
	return at, err
}

func (d *Document) renamable(offset int) (*scope.Declaration, Range, error) {
	s, ok := d.names().(*scopeResolver)
	if !ok {
		return nil, Range{}, errors.New("only the names of L1 to L3 and Scheme-- can be renamed, since a macro may bind any other")
	}
	if s.mended().text != d.text || slices.ContainsFunc(s.source.Forms, func(f lang.Form) bool { return f.Datum == nil }) {
		return nil, Range{}, errors.New("mend the text first: while it does not read, its scopes are a guess")
	}
	switch v, at := s.variableAt(offset); {
	case v == nil:
		return nil, at, errors.New("there is no variable of this program at the cursor")
	case v.Kind == scope.Given:
		return nil, at, fmt.Errorf("%s is part of %s", source.Quote(v.Name), v.Scope.Language.Title())
	default:
		return v, at, nil
	}
}

// Rename returns the edits that give the variable at a cursor another name, in
// order. It refuses a name with which the program would mean anything else.
func (d *Document) Rename(offset int, name string) ([]Edit, error) {
	v, _, err := d.renamable(offset)
	if err != nil {
		return nil, err
	}
	s := d.names().(*scopeResolver)
	if err := s.available(name, v); err != nil {
		return nil, err
	}
	var edits []Edit
	for _, site := range v.Sites {
		edits = append(edits, Edit{RangeOf(site), name})
	}
	for use := range s.index.UsesOf(v) {
		edits = append(edits, Edit{RangeOf(use.At), name})
	}
	slices.SortFunc(edits, func(a, b Edit) int { return byStart(a.Range, b.Range) })

	renamed := d.programs(apply(d.text, edits))
	if !sameButFor(edits, s.source, renamed) {
		return nil, fmt.Errorf("with %s the program would read differently", source.Quote(name))
	}
	if err := captured(s.index, scope.Of(renamed), name); err != nil {
		return nil, err
	}
	return edits, nil
}

// available returns why no variable in the place of v can have a name, or nil.
func (s *scopeResolver) available(name string, v *scope.Declaration) error {
	language := v.Scope.Language
	level, _ := language.Level()
	switch {
	case scan.Classify(dialect.Of(s.source.Dialect), name) != scan.Symbol:
		return fmt.Errorf("%s is not a name", source.Quote(name))
	case language.HasKeyword(name) || level.HasPrimitive(name):
		return fmt.Errorf("%s is part of %s", source.Quote(name), language.Title())
	}
	return nil
}

// sameButFor reports whether two sources have the same forms and symbols, but for
// those that were edited. A name can pass for a number or a header, and can change
// whether case counts.
func sameButFor(edits []Edit, old, renamed *lang.Source) bool {
	if old.Reading.AsCourse && !renamed.Reading.AsCourse {
		return false
	}
	return slices.EqualFunc(old.Forms, renamed.Forms, func(a, b lang.Form) bool {
		return a.Language == b.Language && lang.OfHeader(a.Datum) == lang.OfHeader(b.Datum) && b.Datum != nil
	}) && slices.EqualFunc(symbolsOf(old), symbolsOf(renamed), func(a, b *ast.Symbol) bool {
		_, edited := slices.BinarySearchFunc(edits, RangeOf(a.At), func(e Edit, r Range) int { return byStart(e.Range, r) })
		return edited || a.Name == b.Name
	})
}

func symbolsOf(s *lang.Source) (all []*ast.Symbol) {
	for _, f := range s.Forms {
		ast.Walk(f.Datum, func(x ast.Sexpr) bool {
			if symbol, ok := x.(*ast.Symbol); ok {
				all = append(all, symbol)
			}
			return true
		})
	}
	return all
}

// captured returns an error unless each use still leads to its own declaration.
func captured(old, renamed *scope.Index, name string) error {
	was, is := slices.Collect(old.Declarations), slices.Collect(renamed.Declarations)
	if len(was) != len(is) || twins(was) < twins(is) {
		return fmt.Errorf("%s is already declared in the same scope", source.Quote(name))
	}
	if len(old.Uses) != len(renamed.Uses) {
		return fmt.Errorf("with %s the program would read differently", source.Quote(name))
	}
	became := map[*scope.Declaration]*scope.Declaration{}
	for i := range was {
		became[was[i]] = is[i]
	}
	for i, use := range old.Uses {
		if became[use.Declaration] != renamed.Uses[i].Declaration {
			at := use.At.Start()
			return fmt.Errorf("the %s at %d:%d would be captured by the %s", source.Quote(use.Name), at.Line, at.Column, captor(use, renamed.Uses[i], name))
		}
	}
	return nil
}

func captor(old, renamed scope.Use, name string) string {
	if old.Name == renamed.Name {
		return "new name"
	}
	return "inner " + source.Quote(name)
}

// twins counts the variables whose scope has an earlier one of the same name.
func twins(all []*scope.Declaration) int {
	type key struct {
		scope *scope.Scope
		name  string
	}
	distinct := map[key]bool{}
	for _, v := range all {
		distinct[key{v.Scope, v.Name}] = true
	}
	return len(all) - len(distinct)
}
