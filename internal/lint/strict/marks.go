package strict

import (
	"strings"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/astutil"
	"github.com/sexprc/sexprc/internal/diag"
	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/internal/reader/source"
	"github.com/sexprc/sexprc/internal/reader/spans"
)

func (c *checker) marked(x *ast.Marked, at place) {
	switch d := c.dialect; x.Mark {
	case "`":
		at.backquotes++
		if len(x.Items) == 1 {
			c.splice(x.Items[0], "a backquote")
		}
	case ",", ",@", ",.":
		if at.backquotes == 0 && c.rules.Has(dialect.CommasInBackquotes) {
			c.refuse(diag.StrayUnquote.At(markOf(x), "this `%s` is outside any backquote", x.Mark))
		}
		at.backquotes = max(at.backquotes-1, 0)
	case "#.":
		at.backquotes = 0
	case "#+", "#-":
		if IsSkipped(x) {
			return
		}
		at.conditional = true
	case d.Customs.Call:
		if at.function != nil && c.rules.Has(dialect.FlatFunctions) {
			refusal := diag.NestedFunction.At(markOf(x), "one `%s )` cannot stand inside another", x.Mark)
			c.refuse(diag.Say("write one of them with `fn`").On(noting(refusal, markOf(at.function), "the outer one starts here")))
		}
		at.function = x
	case d.Map, d.Customs.Records.Set:
		c.keys(x)
	default:
		c.namespacedKeys(x)
		c.entries(x)
	}
	c.literal(x)
	c.items(x.Items, at)
}

// IsSkipped reports whether x has a feature that is the custom for a comment,
// such as #+nil or #-(and).
func IsSkipped(x *ast.Marked) bool {
	if len(x.Items) != 2 || (x.Mark != "#+" && x.Mark != "#-") {
		return false
	}
	switch x.Mark + strings.ToLower(strings.ReplaceAll(nameOfFeature(x.Items[0]), ":", "")) {
	case "#+nil", "#+ignore", "#+never", "#+(or)", "#-(and)":
		return true
	}
	return false
}

// nameOfFeature spells a feature that is a name, or a list of one name.
func nameOfFeature(x ast.Sexpr) string {
	switch x := x.(type) {
	case *ast.Symbol:
		return x.Name
	case *ast.Keyword:
		return x.Name
	case *ast.Nil:
		return "nil"
	case *ast.Pair:
		if _, nested := x.Car.(*ast.Pair); astutil.IsNil(x.Cdr) && !nested {
			return "(" + nameOfFeature(x.Car) + ")"
		}
	}
	return ""
}

// splice refuses x if it is one, since it stands after something that is no list.
func (c *checker) splice(x ast.Sexpr, after string) {
	if !c.rules.Has(dialect.SplicesInLists) {
		return
	}
	splices := false
	switch x := x.(type) {
	case *ast.Marked:
		splices = x.Mark == ",@" || x.Mark == ",."
	case *ast.Pair:
		head := astutil.Head(x)
		splices = head != "" && head == c.dialect.HeadOf("~@")
	}
	if splices {
		c.refuse(diag.StrayUnquote.At(x.Span(), "a splice cannot come right after %s, where it has no list to join", after))
	}
}

// parameter refuses a name in a #( ) that only starts as a parameter does.
func (c *checker) parameter(x *ast.Symbol, at place) {
	if at.function == nil || !c.rules.Has(dialect.FlatFunctions) {
		return
	}
	if number, ok := strings.CutPrefix(x.Name, "%"); ok && number != "&" && strings.Trim(number, "0123456789.+-") != "" {
		refusal := diag.BadSymbol.At(x.At, "%s is no parameter of a `%s )`", source.Quote(x.Name), at.function.Mark)
		c.refuse(diag.Say("they are %, %1, %2 and so on, and %&").On(refusal))
	}
}

// entries wants a dot in each entry of a table.
func (c *checker) entries(table *ast.Marked) {
	if !c.rules.Has(dialect.DottedEntries) || !strings.HasPrefix(table.Mark, c.dialect.Table) {
		return
	}
	for _, item := range table.Items {
		// A tail that is written after a dot ends before its list does.
		entry, ok := item.(*ast.Pair)
		if !ok || (!table.At.IsZero() && !entry.At.IsZero() && spans.End(entry.Cdr.Span()) == spans.End(entry.At)) {
			c.refuse(diag.MalformedLiteral.At(item.Span(), "an entry of `%s` must be written as (key . value)", strings.TrimRight(table.Mark, "([{")))
		}
	}
}
