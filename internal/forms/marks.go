package forms

import (
	"strings"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/reader/dialect"
)

// Annotated returns x if the datum is ^metadata x, and otherwise nil.
func Annotated(d *dialect.Syntax, datum ast.Sexpr) ast.Sexpr {
	if marked, _ := datum.(*ast.Marked); marked != nil && len(marked.Items) == 2 {
		if form := tableOf(d).heads[marked.Mark]; form.last() == it && form.operands[0].slot == metadata {
			return marked.Items[1]
		}
	}
	return nil
}

// Bare returns a datum without its metadata.
func Bare(d *dialect.Syntax, x ast.Sexpr) ast.Sexpr {
	for inner := Annotated(d, x); inner != nil; inner = Annotated(d, x) {
		x = inner
	}
	return x
}

// Splices reports whether x stands for any number of items, as #?@(:clj [a b]) does.
func Splices(x ast.Sexpr) bool {
	marked, _ := x.(*ast.Marked)
	return marked != nil && strings.HasPrefix(marked.Mark, "#") && strings.HasSuffix(marked.Mark, "@")
}
