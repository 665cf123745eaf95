package forms

import (
	"strings"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/astutil"
	"github.com/sexprc/sexprc/internal/reader/dialect"
)

// Dispatch returns what tells a method from the others of its name: a value such
// as :circle, or its qualifiers and typed parameters. Other definitions have none.
func Dispatch(d *dialect.Syntax, definition ast.Sexpr) (told []ast.Sexpr) {
	head, operands := split(tableOf(d).core(definition))
	if !strings.HasSuffix(astutil.Name(head), "method") {
		return nil
	}
	const most = 3
	afterName := false
	for item := range operands {
		if !afterName {
			afterName = true
			continue
		}
		list, isList := item.(*ast.Pair)
		// A vector, or a list that starts with one, holds plain parameters.
		if told == nil || (!isVector(item) && (!isList || !isVector(list.Car))) {
			told = append(told, item)
		}
		if isList || isVector(item) || astutil.IsNil(item) || len(told) == most {
			break
		}
	}
	return told
}

func isVector(x ast.Sexpr) bool {
	_, is := x.(*ast.Vector)
	return is
}
