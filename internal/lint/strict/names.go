package strict

import (
	"strings"
	"unicode/utf8"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/diag"
	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/internal/reader/source"
	"github.com/sexprc/sexprc/internal/reader/spans"
)

// name takes a symbol or a keyword, as it is spelled.
func (c *checker) name(x ast.Sexpr, text string) {
	switch {
	case c.rules.Has(dialect.SlashedNames):
		if fault := slashFault(text); fault != "" {
			c.refuse(diag.BadSymbol.At(x.Span(), "%s %s", source.Quote(text), fault))
		}
	case c.rules.Has(dialect.PackagedNames):
		c.packagedName(x, text)
	case c.rules.Has(dialect.ASCIIAtoms):
		c.plainAtom(x, text)
	}
}

func slashFault(text string) string {
	slash := strings.LastIndexByte(text, '/')
	if slash < 0 || text == "/" || text == ":/" {
		return ""
	}
	if strings.HasSuffix(text, "//") {
		slash-- // the name is a slash
	}
	namespace, name := text[:slash], text[slash+1:]
	switch {
	case strings.Trim(namespace, ":") == "" || namespace[0] == '/':
		return "has no namespace before its slash"
	case strings.HasSuffix(namespace, ":"):
		return "has a colon before its slash"
	case name == "":
		return "has no name after its slash"
	case isDigit(name[0]) && (text[0] == ':' || len(name) > 1 || name == "0"): // String/1 is an array class
		return "has a digit after its slash"
	}
	return ""
}

func isDigit(b byte) bool { return '0' <= b && b <= '9' }

func (c *checker) packagedName(x ast.Sexpr, text string) {
	if fault := packageFault(text); fault != "" {
		c.refuse(diag.BadSymbol.At(x.Span(), "%s %s", source.Quote(text), fault))
	}
}

func packageFault(text string) string {
	if strings.Trim(text, ".") == "" && text != "" {
		return "is all dots, which no symbol may be"
	}
	name, uninterned := strings.CutPrefix(text, "#:")
	if !strings.Contains(name, ":") || strings.HasPrefix(name, "#") {
		return ""
	}
	colons, first, last, inBars := 0, 0, 0, false
	for i := 0; i < len(name); i++ {
		switch {
		case name[i] == '\\':
			i++
		case name[i] == '|':
			inBars = !inBars
		case name[i] == ':' && !inBars:
			if colons++; colons == 1 {
				first = i
			}
			last = i
		}
	}
	switch {
	case colons > 0 && uninterned:
		return "is in no package, so it cannot name one"
	case colons > 2 || last > first+1:
		return "has too many colons"
	case colons == 1 && last == len(name)-1: // SBCL reads the datum after two in that package
		return "has no name after its colon"
	}
	return ""
}

func (c *checker) plainAtom(x ast.Sexpr, text string) {
	spaced := c.rules.Has(dialect.SpacedIdentifiers)
	for i, r := range text {
		if r < utf8.RuneSelf && (!spaced || !strings.ContainsRune(",;[]{}", r)) {
			continue
		}
		_, size := utf8.DecodeRuneInString(text[i:])
		refusal := diag.BadCharacter.At(part(x, text, i, i+size), "%s cannot stand outside a string", source.Describe(r))
		if r == ';' {
			diag.Say("a comment starts with two").On(refusal)
		}
		c.refuse(refusal)
		return
	}
}

// isAnnotation reports whether a list is such as (@custom …), which may hold any token.
func isAnnotation(list *ast.Pair) bool {
	switch head := list.Car.(type) {
	case *ast.Symbol:
		return strings.HasPrefix(head.Name, "@")
	case *ast.Verbatim:
		return strings.HasPrefix(head.Text, "@")
	}
	return false
}

// touching refuses an atom that starts where the one before it ends.
func (c *checker) touching(list *ast.Pair) {
	end := -1
	for item := range ast.Items(list) {
		switch item.(type) {
		case *ast.Pair, *ast.Nil:
			continue
		}
		if span := item.Span(); !span.IsZero() && !list.At.IsZero() {
			if spans.Start(span) == end && span.Text() != ";" {
				c.refuse(diag.BadSymbol.At(span, "this atom needs a space before it"))
			}
			end = spans.End(span)
		}
	}
}

// glued refuses a bracket that opens where the item before it ends.
func (c *checker) glued(items []ast.Sexpr) {
	end := -1
	for _, item := range items {
		span := item.Span()
		if spans.Len(span) > 0 && spans.Start(span) == end && strings.ContainsAny(span.Text()[:1], "([{") {
			c.refuse(diag.BadCharacter.At(spans.Part(span, 0, 1), "this bracket needs a space before it"))
		}
		end = spans.End(span)
	}
}
