package lexer

import (
	"strings"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/sexprc/sexprc/internal/reader/dialect"
)

// Sexplib is the syntax of OCaml's sexplib. Every atom is a symbol
// that keeps its spelling.
const Sexplib Dialect = 9

func init() { dialect.Declare(Sexplib, &sexplib) }

var sexplib = dialect.Syntax{
	Name:    "sexplib",
	Rules:   sexplibRules,
	Shared:  []string{"*.sexp"},
	Untyped: true,
	Strings: dialect.Strings{
		Letters: `\"ntrb'`,
		Values:  "\\\"\n\t\r\b'",
		// To dune, \%{x} is no variable. Readers disagree about the space.
		Opaque: "% ",
		Codes: []dialect.Code{
			{Radix: 10, Least: 3, Most: 3, Highest: 0xFF, Byte: true},
			{Open: "x", Radix: 16, Least: 2, Most: 2, Byte: true},
		},
		Unknown:      dialect.Kept,
		Continuation: dialect.AndIndent,
		Respell:      respellDuneLines,
	},

	Customs: dialect.Customs{
		Records: dialect.Records{ASCIIWords: true},
		Layout:  dialect.SexplibLayout,
	},
}

// respellDuneLines joins lines that start with "\|, or with "\> if they have no
// escapes and no variables.
func respellDuneLines(text string) string {
	if !strings.HasPrefix(text, `"\|`) && !strings.HasPrefix(text, `"\>`) {
		return text
	}
	var joined strings.Builder
	for line := range strings.Lines(text) {
		line = strings.TrimLeft(line, " \t")
		if len(line) < len(`"\|`) {
			continue
		}
		escapes := []string{`\\`, `\\`, `\"`, `\"`}
		if line[2] == '>' {
			escapes = []string{`\`, `\\`, "%{", `\%{`}
		}
		escapes = append(escapes, `"`, `\"`, "\r\n", "\n")
		joined.WriteString(strings.NewReplacer(escapes...).Replace(strings.TrimPrefix(line[3:], " ")))
	}
	return `"` + joined.String() + `"`
}

func sexplibRules() lexer.Rules {
	const space = `\t\n\f\r `
	return lexer.Rules{
		"Root": {
			{Name: "Whitespace", Pattern: `[` + space + `]+`},
			{Name: "LineComment", Pattern: `;` + toLineEnd},
			{Name: "BlockComment", Pattern: `#\|`, Action: lexer.Push("Comment")},
			{Name: "HashSemicolon", Pattern: `#;`},
			{Name: "LParen", Pattern: `\(`},
			{Name: "RParen", Pattern: `\)`},
			// It takes the indentation after it, to see whether another line follows.
			{Name: "HereString", Pattern: `(?:"\\[|>][^\n]*(?:\n[\t ]*)?)+`},
			{Name: "String", Pattern: stringBody + `"`},
			{Name: "Unclosed", Pattern: stringBody + `\\?`},
			{Name: "Invalid", Pattern: `\x{FEFF}`},
			{Name: "Symbol", Pattern: `[^` + space + `()";]+`},
		},
		"Comment": {
			{Name: "BlockComment", Pattern: `#\|`, Action: lexer.Push("Comment")},
			{Name: "CommentEnd", Pattern: `\|#`, Action: lexer.Pop()},
			// As in OCaml, a string in a comment hides its end.
			{Name: "CommentText", Pattern: `[^#|"]+|[#|]|` + stringBody + `["\\]?`},
		},
	}
}
