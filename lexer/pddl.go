package lexer

import (
	"github.com/alecthomas/participle/v2/lexer"

	"github.com/sexprc/sexprc/internal/reader/dialect"
)

// PDDL is the Planning Domain Definition Language. Every atom is a symbol that
// keeps its spelling, though patterns ignore its case, as planners do.
const PDDL Dialect = 12

func init() { dialect.Declare(PDDL, &pddl) }

var pddl = dialect.Syntax{
	Name:    "pddl",
	Rules:   pddlRules,
	Files:   []string{"*.pddl"},
	Untyped: true,
	Symbols: dialect.Symbols{AnyCase: true},
	Strings: plain.Strings,

	Customs: dialect.Customs{
		Layout:  dialect.PDDLLayout,
		Mending: dialect.PDDLMending,
	},
	Lint: pddlLint,
}

func pddlRules() lexer.Rules {
	const (
		space    = `\t-\r `
		ordinary = `[^` + space + `()";?]`
	)
	return lexer.Rules{
		"Root": {
			{Name: "Whitespace", Pattern: `[` + space + `]+`},
			{Name: "LineComment", Pattern: `;` + toLineEnd},
			{Name: "LParen", Pattern: `\(`},
			{Name: "RParen", Pattern: `\)`},
			{Name: "String", Pattern: stringBody + `"`},
			{Name: "Unclosed", Pattern: stringBody + `\\?`},
			{Name: "Invalid", Pattern: `\x{FEFF}`},
			// A variable needs no space before it: (aircraft?a) is two words.
			{Name: "Symbol", Pattern: `\?+` + ordinary + `*|` + ordinary + `+`},
		},
	}
}
