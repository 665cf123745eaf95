package lexer

import (
	"github.com/alecthomas/participle/v2/lexer"

	"github.com/sexprc/sexprc/internal/reader/dialect"
)

// Plain has only round brackets, strings and atoms, as many data files do.
// Every atom is a symbol that keeps its spelling.
const Plain Dialect = 2

func init() { dialect.Declare(Plain, &plain) }

var plain = dialect.Syntax{
	Name:    "plain",
	Rules:   plainRules,
	Untyped: true,
	Strings: dialect.Strings{Letters: `\"ntr`, Values: "\\\"\n\t\r", Unknown: dialect.Kept, Newlines: anyNewline},

	Customs: dialect.Customs{
		Layout: dialect.PlainLayout,
	},
}

func plainRules() lexer.Rules {
	const space = `\t-\r `
	return lexer.Rules{
		"Root": {
			{Name: "Whitespace", Pattern: `[` + space + `]+`},
			{Name: "LineComment", Pattern: `;[^\r\n]*`},
			{Name: "LParen", Pattern: `\(`},
			{Name: "RParen", Pattern: `\)`},
			{Name: "String", Pattern: stringBody + `"`},
			{Name: "Unclosed", Pattern: stringBody + `\\?`},
			// A byte order mark that is not first comes from joining files.
			{Name: "Invalid", Pattern: `\x{FEFF}`},
			{Name: "Symbol", Pattern: `[^` + space + `()"]+`},
		},
	}
}
