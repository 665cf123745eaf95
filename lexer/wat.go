package lexer

import (
	"github.com/alecthomas/participle/v2/lexer"

	"github.com/sexprc/sexprc/internal/reader/dialect"
)

// WAT is the text format of WebAssembly, and of its test scripts. Every atom is
// a symbol that keeps its spelling.
const WAT Dialect = 10

func init() { dialect.Declare(WAT, &wat) }

var wat = dialect.Syntax{
	Name:    "wat",
	Rules:   watRules,
	Files:   []string{"*.wat", "*.wast"},
	Untyped: true,
	Strings: dialect.Strings{
		Letters: `\"ntr'`,
		Values:  "\\\"\n\t\r'",
		Codes:   []dialect.Code{{Radix: 16, Least: 2, Most: 2, Byte: true}, {Open: "u{", Close: "}", Radix: 16}},
	},

	LanguageIDs: []string{"wast"},
	Customs: dialect.Customs{
		Habits:  []string{"(func"},
		Layout:  dialect.WATLayout,
		Mending: dialect.WATMending,
	},
	Lint: watLint,
}

func watRules() lexer.Rules {
	const (
		space    = `\t\n\r `
		ordinary = `[^` + space + `()";]`
		quotedID = `[$@]` + stringBody
	)
	return lexer.Rules{
		"Root": {
			{Name: "Whitespace", Pattern: `[` + space + `]+`},
			{Name: "LineComment", Pattern: `;;` + toLineEnd},
			{Name: "BlockComment", Pattern: `\(;`, Action: lexer.Push("Comment")},
			{Name: "LParen", Pattern: `\(`},
			{Name: "RParen", Pattern: `\)`},
			{Name: "String", Pattern: stringBody + `"`},
			{Name: "Verbatim", Pattern: quotedID + `"`},
			{Name: "Unclosed", Pattern: `[$@]?` + stringBody + `\\?`},
			{Name: "Invalid", Pattern: `\x{FEFF}`},
			{Name: "Symbol", Pattern: `(?:;?` + ordinary + `)+|;`},
		},
		"Comment": {
			{Name: "BlockComment", Pattern: `\(;`, Action: lexer.Push("Comment")},
			{Name: "CommentEnd", Pattern: `;\)`, Action: lexer.Pop()},
			{Name: "CommentText", Pattern: `[^(;]+|[(;]`},
		},
	}
}
