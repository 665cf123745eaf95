package lint

import (
	"slices"

	"github.com/sexprc/sexprc/internal/course/scope"
	"github.com/sexprc/sexprc/internal/diag"
	"github.com/sexprc/sexprc/internal/lint/strict"
	"github.com/sexprc/sexprc/internal/reader/repair"
	"github.com/sexprc/sexprc/lexer"
)

// These checks leave the work to a package that others use too.

var ownReader = Check{
	Name: "reader",
	Doc:  "What the dialect's own reader refuses",
	Codes: []diag.Code{
		diag.DuplicateKey, diag.NestedFunction, diag.StrayUnquote, diag.MalformedLiteral, diag.LineEndInString,
		diag.BadCharacter, diag.BadCharLiteral, diag.BadEscape, diag.BadNumber, diag.BadRegexp, diag.BadSymbol, diag.BadTag,
	},
	Run: func(text *Text, report func(*lexer.Diagnostic) bool) {
		if !strict.Applies(text.Dialect) {
			return
		}
		for x := range text.Data() {
			if !strict.Each(text.Dialect, x, report) {
				return
			}
		}
	},
}

var indentation = Check{
	Name:  "indentation",
	Doc:   "A closing bracket that the indentation puts elsewhere",
	Codes: []diag.Code{diag.MisleadingIndent},
	Run:   func(text *Text, report func(*lexer.Diagnostic) bool) { repair.Misplaced(text.Input)(report) },
}

var names = Check{
	Name:  "names",
	Doc:   "In a course language, an unbound name or a wrong number of arguments",
	Codes: []diag.Code{diag.UnboundName, diag.UsedBeforeDefined, diag.WrongArgumentCount},
	Run: func(text *Text, report func(*lexer.Diagnostic) bool) {
		const spare = 200 // for those that are switched off
		if text.Programs != nil {
			slices.Values(scope.Source(text.Programs, max(text.Config.MaxErrors, spare)))(report)
		}
	},
}
