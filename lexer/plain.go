package lexer

import "github.com/alecthomas/participle/v2/lexer"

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
