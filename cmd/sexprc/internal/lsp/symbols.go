package lsp

import (
	"slices"
	"strings"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/forms"
	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/internal/reader/source"
)

// symbols returns the definitions of a program, or else the records of data.
func (doc *document) symbols() []documentSymbol {
	all, d := []documentSymbol{}, config.New(doc.report().Options...).Dialect
	for _, datum := range doc.data() {
		all = append(all, doc.definitions(d, datum, 0)...)
	}
	if len(all) == 0 {
		all = append(all, doc.records(doc.data(), 2)...)
	}
	return all
}

var symbolKinds = [...]symbolKind{forms.Variable: kindVariable, forms.Function: kindFunction, forms.Type: kindClass, forms.Module: kindModule}

// definitions returns those in x, which is inside so many others.
func (doc *document) definitions(d *dialect.Syntax, within ast.Sexpr, depth int) (found []documentSymbol) {
	const deepest = 20
	forms.Walk(d, within, func(x ast.Sexpr, role forms.Role) bool {
		defined, ok := forms.DefinitionOf(d, x)
		if _, isList := x.(*ast.Pair); !ok || !isList || role != forms.Code || depth == deepest || (depth > 0 && x == within) {
			return true
		}
		found = append(found, documentSymbol{
			Name: label(defined.Name), Detail: label(defined.Head), Kind: symbolKinds[defined.Kind],
			Range: doc.rangeOf(x.Span()), SelectionRange: doc.rangeOf(defined.Name.Span()),
			Children: doc.definitions(d, x, depth+1),
		})
		return false
	})
	return found
}

func isWord(x ast.Sexpr) bool {
	switch x.(type) {
	case *ast.Symbol, *ast.Keyword, *ast.Verbatim:
		return true
	}
	return false
}

// records returns the lists that start with a word, and so many levels of them.
func (doc *document) records(data []ast.Sexpr, levels int) (found []documentSymbol) {
	for _, x := range data {
		items := slices.Collect(ast.Items(x))
		if len(items) == 0 || !isWord(items[0]) {
			continue
		}
		symbol := documentSymbol{Name: label(items[0]), Kind: kindObject, Range: doc.rangeOf(x.Span()), SelectionRange: doc.rangeOf(items[0].Span())}
		if name := recordName(x, items); name != nil {
			symbol.Name += " " + label(name)
		}
		if levels > 1 {
			symbol.Children = doc.records(items[1:], levels-1)
		}
		found = append(found, symbol)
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

// label returns the start of a datum as it is spelled, on one line.
func label(x ast.Sexpr) string {
	const longest = 80
	text := x.Span().Text()
	if len(text) > longest {
		text = text[:source.RuneStart(text, longest)] + "…"
	}
	return source.Visible(strings.NewReplacer("\r", "", "\n", " ").Replace(text))
}

// flatten appends symbols for an editor that takes no tree.
func (doc *document) flatten(all []symbolInformation, symbols []documentSymbol, container string) []symbolInformation {
	for _, s := range symbols {
		all = doc.flatten(append(all, symbolInformation{s.Name, s.Kind, location{doc.uri, s.Range}, container}), s.Children, s.Name)
	}
	return all
}
