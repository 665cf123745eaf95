package assist

import (
	"slices"
	"strings"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/forms"
	"github.com/sexprc/sexprc/internal/reader/source"
)

// A Kind is the sort of thing that a name stands for.
type Kind uint8

// The kinds.
const (
	Variable Kind = iota
	Function
	Type
	Module
	// Record is a list of data that starts with a word.
	Record
	Keyword
)

var definedKinds = [...]Kind{forms.Variable: Variable, forms.Function: Function, forms.Type: Type, forms.Module: Module}

// A Symbol is an entry of an outline.
type Symbol struct {
	Label string
	// Head is the word that makes a definition.
	Head string
	Kind Kind
	// Whole is the form, and Title the part of it to put the cursor on.
	Whole, Title Range
	Children     []Symbol

	// name is nil for a record without one.
	name ast.Sexpr
}

// Outline returns the definitions of a program, or else the records of data.
func (d *Document) Outline() []Symbol { return d.outline() }

func (d *Document) findOutline() (all []Symbol) {
	m := d.mended()
	for _, datum := range m.data {
		all = append(all, m.definitions(datum, 0)...)
	}
	if len(all) == 0 {
		return m.records(m.data, 2)
	}
	return all
}

// definitions returns those in a datum that is inside so many others.
func (m *mended) definitions(within ast.Sexpr, depth int) (found []Symbol) {
	const deepest = 20
	forms.Walk(m.dialect, within, func(x ast.Sexpr, role forms.Role) bool {
		if _, isList := x.(*ast.Pair); !isList || role != forms.Code || depth == deepest || (depth > 0 && x == within) {
			return true
		}
		defined, ok := forms.DefinitionOf(m.dialect, x)
		if ok {
			found = append(found, Symbol{
				Label: label(defined.Name), Head: label(defined.Head), Kind: definedKinds[defined.Kind],
				Whole: m.rangeOf(x.Span()), Title: m.rangeOf(defined.Name.Span()),
				Children: m.definitions(x, depth+1), name: defined.Name,
			})
		}
		return !ok
	})
	return found
}

// records returns the lists that start with a word, and so many levels of them.
func (m *mended) records(data []ast.Sexpr, levels int) (found []Symbol) {
	for _, x := range data {
		items := slices.Collect(ast.Items(x))
		if len(items) == 0 || wordOf(items[0]) == "" {
			continue
		}
		s := Symbol{Label: label(items[0]), Kind: Record, Whole: m.rangeOf(x.Span()), Title: m.rangeOf(items[0].Span()), name: recordName(x, items)}
		if s.name != nil {
			s.Label += " " + label(s.name)
		}
		if levels > 1 {
			s.Children = m.records(items[1:], levels-1)
		}
		found = append(found, s)
	}
	return found
}

// recordName finds the name in (symbol "R" ...) or (library (name r) ...).
func recordName(record ast.Sexpr, items []ast.Sexpr) ast.Sexpr {
	if field := slices.Collect(ast.Items(ast.Field(record, "name"))); len(field) == 2 {
		return field[1]
	}
	if len(items) > 1 && !strings.HasPrefix(items[1].Span().Text(), "(") {
		return items[1]
	}
	return nil
}

// wordOf returns what two spellings of one name share, or "" if x is no name.
func wordOf(x ast.Sexpr) string {
	switch x := x.(type) {
	case *ast.Symbol:
		return x.Name
	case *ast.Keyword, *ast.Verbatim:
		return x.Span().Text()
	}
	return ""
}

// label returns the start of a datum as it is spelled, on one line.
func label(x ast.Sexpr) string {
	const longest = 80
	return source.Visible(strings.ReplaceAll(strings.ReplaceAll(source.Clip(x.Span().Text(), longest), "\r", ""), "\n", " "))
}
