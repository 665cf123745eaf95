package format

import (
	"strings"

	"github.com/sexprc/sexprc/internal/reader/scan"
)

const (
	bodyIndent   = 2
	headerIndent = 4
)

// headers gives, for each form that has a body, the number of operands before
// that body. They stay with the keyword, and the body is indented by two.
var headers = map[string]int{
	"begin": 0, "case-lambda": 0, "delay": 0, "delay-force": 0, "dynamic-wind": 0, "cond-expand": 0,
	"call/cc": 0, "call-with-current-continuation": 0, "call-with-values": 0, "identifier-syntax": 0,
	"with-exception-handler": 0, "with-output-to-string": 0, "progn": 0, "match-lambda": 0,
	"l1": 0, "l2": 0, "l3": 0,

	"lambda": 1, "λ": 1, "named-lambda": 1, "when": 1, "unless": 1, "case": 1, "guard": 1, "match": 1,
	"let": 1, "let*": 1, "letrec": 1, "letrec*": 1, "let-values": 1, "let*-values": 1, "let-syntax": 1,
	"letrec-syntax": 1, "fluid-let": 1, "and-let*": 1, "parameterize": 1, "syntax-rules": 1,
	"library": 1, "module": 1, "eval-when": 1, "test-group": 1, "dolist": 1, "dotimes": 1, "def": 1,

	"do": 2, "receive": 2, "syntax-case": 2, "let-optionals": 2, "let-optionals*": 2,
	"defun": 2, "defmacro": 2, "val": 2,
}

// headerSize returns how many operands stand before the body of a list, or -1
// if it is not a form with a body.
func headerSize(list *box) int {
	name := strings.ToLower(list.head())
	size, known := headers[name]
	switch {
	case name == "let" && len(list.items) > 2 && list.items[1].kind == scan.Symbol:
		return 2 // a named let
	case name == "val" && len(list.items) != 4:
		return -1 // not Scheme--, but a variable
	case known:
		return size
	case name == "define" || strings.HasPrefix(name, "define-") || strings.HasPrefix(name, "define*"),
		strings.HasPrefix(name, "with-"), strings.HasPrefix(name, "call-with-"), strings.HasSuffix(name, "-lambda"):
		return 1
	}
	return -1
}

// A style is a way to lay out a list that takes several lines.
type style struct {
	// header is the number of items after the first that belong on its line.
	header int
	// indent is where other lines start, counted from the opening bracket.
	indent int
	// aligned puts those lines under the second item, if that is on the first.
	aligned bool
	// hasBody indents a header that has to leave the first line further.
	hasBody bool
	// filled puts as many items on a line as fit.
	filled bool
}

func (p *printer) styleOf(list *box, quoted bool) style {
	atoms := 0
	for atoms < len(list.items) && list.items[atoms].isAtomic() {
		atoms++
	}
	const few = 5 // a call with no more atoms reads better with one on a line
	allAtoms := atoms == len(list.items)
	size, given := p.indents[list.head()]
	if !given {
		size = headerSize(list)
	}
	switch {
	case size >= 0 && (size == 0 || !p.plain || !allAtoms):
		return style{header: size, indent: bodyIndent, hasBody: true}
	case list.head() == "" || quoted:
		return style{indent: len(list.text), filled: allAtoms}
	case p.plain:
		// A record: its name and leading values, then its fields.
		return style{header: min(atoms-1, 1), indent: bodyIndent, filled: allAtoms}
	}
	return style{header: 1, indent: 1, aligned: true, filled: allAtoms && atoms > few}
}
