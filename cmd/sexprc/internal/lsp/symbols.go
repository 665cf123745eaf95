package lsp

import (
	"slices"
	"strings"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/reader/source"
)

// symbols returns the definitions of a program, or else the records of data.
func (doc *document) symbols() []documentSymbol {
	all := []documentSymbol{}
	if !config.New(doc.report().Options...).Dialect.Untyped {
		for _, datum := range doc.data() {
			all = append(all, doc.definitions(datum, 0)...)
		}
	}
	if len(all) == 0 {
		all = append(all, doc.records(doc.data(), 2)...)
	}
	return all
}

// definitions returns those in x, which is inside so many others.
func (doc *document) definitions(x ast.Sexpr, depth int) (found []documentSymbol) {
	const deepest = 20
	ast.Walk(x, func(x ast.Sexpr) bool {
		items := slices.Collect(ast.Items(x))
		if len(items) < 2 {
			return true
		}
		head := nameOf(items[0])
		kind, name := kindOf(head, items), definedName(items[1])
		if kind == 0 || name == nil || depth == deepest {
			return head != "quote" && head != "quasiquote"
		}
		symbol := documentSymbol{Name: label(name), Detail: label(items[0]), Kind: kind, Range: doc.rangeOf(x.Span())}
		if _, isList := items[1].(*ast.Pair); isList && kind == kindModule {
			name, symbol.Name = items[1], label(items[1]) // as in (library (srfi :1) ...)
		}
		symbol.SelectionRange = doc.rangeOf(name.Span())
		for _, item := range items[2:] {
			symbol.Children = append(symbol.Children, doc.definitions(item, depth+1)...)
		}
		found = append(found, symbol)
		return false
	})
	return found
}

// kindOf returns what a form defines, by its head, or 0.
func kindOf(head string, items []ast.Sexpr) symbolKind {
	head = strings.ToLower(head[strings.LastIndexByte(head, ':')+1:])
	has := func(words ...string) bool {
		return slices.ContainsFunc(words, func(word string) bool { return strings.Contains(head, word) })
	}
	switch word := strings.TrimPrefix(head, "cl-"); {
	case slices.Contains([]string{"library", "module", "module+", "module*", "ns", "define-library", "define-module", "defpackage"}, word):
		return kindModule
	case word == "struct":
		return kindClass
	case !strings.HasPrefix(word, "def") && !slices.Contains([]string{"declare-fun", "declare-const", "declare-sort", "declare-datatype"}, word),
		has("default", "defer", "defined", "definition", "?"), len(items) < 3 && !has("var", "struct", "define"):
		return 0
	case has("record", "struct", "class", "type", "protocol", "sort"):
		return kindClass
	case has("fun", "defn", "macro", "syntax", "method", "generic", "multi", "subst", "test"):
		return kindFunction
	}
	_, hasSignature := items[1].(*ast.Pair)
	if value := slices.Collect(ast.Items(items[len(items)-1])); hasSignature || (len(value) > 0 && slices.Contains([]string{"lambda", "λ", "case-lambda", "fn"}, nameOf(value[0]))) {
		return kindFunction
	}
	return kindVariable
}

// definedName finds the name in f, (f x), ((f x) y), 'f or ^:private f.
func definedName(x ast.Sexpr) ast.Sexpr {
	switch x := x.(type) {
	case *ast.Symbol, *ast.Keyword, *ast.Verbatim:
		return x
	case *ast.Marked:
		if len(x.Items) > 0 {
			return definedName(x.Items[len(x.Items)-1])
		}
	case *ast.Pair:
		if rest, ok := x.Cdr.(*ast.Pair); ok && (nameOf(x.Car) == "quote" || nameOf(x.Car) == "setf") {
			return definedName(rest.Car)
		}
		return definedName(x.Car)
	}
	return nil
}

// records returns the lists that start with a word, and so many levels of them.
func (doc *document) records(data []ast.Sexpr, levels int) (found []documentSymbol) {
	for _, x := range data {
		items := slices.Collect(ast.Items(x))
		if len(items) == 0 || definedName(items[0]) != items[0] {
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

func nameOf(x ast.Sexpr) string {
	if symbol, ok := x.(*ast.Symbol); ok {
		return symbol.Name
	}
	return ""
}

// flatten appends symbols for an editor that takes no tree.
func (doc *document) flatten(all []symbolInformation, symbols []documentSymbol, container string) []symbolInformation {
	for _, s := range symbols {
		all = doc.flatten(append(all, symbolInformation{s.Name, s.Kind, location{doc.uri, s.Range}, container}), s.Children, s.Name)
	}
	return all
}
