package lexer

import (
	"github.com/alecthomas/participle/v2/lexer"

	"github.com/sexprc/sexprc/internal/reader/dialect"
)

// Guile is the syntax of GNU Guile 3, with the G-expressions of Guix.
const Guile Dialect = 4

func init() { dialect.Declare(Guile, &guile) }

var guile = dialect.Syntax{
	Name:   "guile",
	Rules:  guileRules,
	Shared: []string{"*.scm", "*.ss"},
	Signs:  []string{"(define-module", "(use-modules"},

	Symbols: dialect.Symbols{Quoting: dialect.Braces, Keyword: "#:"},
	Strings: dialect.Strings{
		Letters: guileLetters,
		Values:  guileValues,
		Codes: []dialect.Code{
			{Open: "x", Radix: 16, Least: 2, Most: 2},
			{Open: "u", Radix: 16, Least: 4, Most: 4},
			{Open: "U", Radix: 16, Least: 6, Most: 6},
		},
		Continuation: dialect.LineEnd,
		Strict: &dialect.Strings{
			Letters: guileLetters,
			Values:  guileValues,
			Codes: []dialect.Code{
				{Open: "x", Close: ";", Radix: 16},
				{Open: "u", Radix: 16, Least: 4, Most: 4},
				{Open: "U", Radix: 16, Least: 6, Most: 6},
			},
			Continuation: dialect.AndIndent,
		},
	},
	Chars:   dialect.Chars{Prefix: `#\`, AnyCase: true, Names: guileChars, Codes: []dialect.Code{{Open: "x", Radix: 16}, {Radix: 8}}},
	Numbers: schemeNumbers,
	True:    "#t",
	False:   "#f",
	Marks: append([]dialect.Mark{
		{Text: "#~", Head: "gexp"},
		{Text: "#$", Head: "ungexp"},
		{Text: "#$@", Head: "ungexp-splicing"},
		{Text: "#+", Head: "ungexp-native"},
		{Text: "#+@", Head: "ungexp-native-splicing"},
	}, schemeMarks...),
	Vector: "#(",

	Directives: []dialect.Directive{
		{Text: "#!fold-case", On: dialect.Folding},
		{Text: "#!no-fold-case", Off: dialect.Folding},
		{Text: "#!r6rs", On: dialect.Strict, Off: dialect.Folding},
	},
	Refusals: []dialect.Refusal{
		{Prefix: "#!curly-infix", Reason: changesSyntax},
		{Prefix: "#.", Reason: "evaluates code while reading, which Guile refuses too"},
	},

	Customs: dialect.Customs{
		Forms:   guileForms,
		Habits:  []string{"(define", "(define-syntax", "(define*", "(define-public", "#:use-module"},
		Layout:  dialect.GuileLayout,
		Mending: dialect.SchemeMending,
	},
	Lint: guileLint,
}

const guileLetters, guileValues = `\"ntrfabv0|(`, "\\\"\n\t\r\f\a\b\v\x00|("

var guileChars = []dialect.CharName{
	{Name: "nul", Value: 0}, {Name: "newline", Value: '\n'}, {Name: "return", Value: '\r'},
	{Name: "tab", Value: '\t'}, {Name: "page", Value: '\f'}, {Name: "space", Value: ' '},
	{Name: "alarm", Value: '\a'}, {Name: "backspace", Value: '\b'}, {Name: "vtab", Value: '\v'},
	{Name: "esc", Value: 0x1B}, {Name: "delete", Value: 0x7F}, {Name: "null", Value: 0},
	{Name: "linefeed", Value: '\n'}, {Name: "escape", Value: 0x1B}, {Name: "nl", Value: '\n'},
	{Name: "np", Value: '\f'}, {Name: "del", Value: 0x7F},

	{Name: "soh", Value: 0x01}, {Name: "stx", Value: 0x02}, {Name: "etx", Value: 0x03}, {Name: "eot", Value: 0x04},
	{Name: "enq", Value: 0x05}, {Name: "ack", Value: 0x06}, {Name: "bel", Value: 0x07}, {Name: "bs", Value: 0x08},
	{Name: "ht", Value: 0x09}, {Name: "lf", Value: 0x0A}, {Name: "vt", Value: 0x0B}, {Name: "ff", Value: 0x0C},
	{Name: "cr", Value: 0x0D}, {Name: "so", Value: 0x0E}, {Name: "si", Value: 0x0F}, {Name: "dle", Value: 0x10},
	{Name: "dc1", Value: 0x11}, {Name: "dc2", Value: 0x12}, {Name: "dc3", Value: 0x13}, {Name: "dc4", Value: 0x14},
	{Name: "nak", Value: 0x15}, {Name: "syn", Value: 0x16}, {Name: "etb", Value: 0x17}, {Name: "can", Value: 0x18},
	{Name: "em", Value: 0x19}, {Name: "sub", Value: 0x1A}, {Name: "fs", Value: 0x1C},
	{Name: "gs", Value: 0x1D}, {Name: "rs", Value: 0x1E}, {Name: "us", Value: 0x1F}, {Name: "sp", Value: 0x20},
}

func guileRules() lexer.Rules {
	const (
		space    = `\t\n\f\r `
		ordinary = `[^` + space + `()\[\]";]`
		comment  = `#!(?:[^!]|!+[^!#])*`
		braces   = `#\{(?:[^\\}]|\\` + anyChar + `|\}+(?:[^\\}#]|\\` + anyChar + `))*`
		// The rank, the type and the bounds of an array.
		array = `#(?:[0-9]+(?:[usfc][0-9]+|vu8|[ab])?|[usfc][0-9]+|@-?[0-9]+)(?:[@:]-?[0-9]+)*`
		name  = `[^#]` + anyChar + `*|` + braces + `\}+#`
	)
	return lexer.Rules{
		"Root": {
			{Name: "Whitespace", Pattern: `[` + space + `]+`},
			{Name: "LineComment", Pattern: `;` + toLineFeed},
			{Name: "Directive", Pattern: `#!(?:r6rs|(?:no-)?fold-case)`},
			{Name: "Invalid", Pattern: `\x{FEFF}|#!curly-infix` + anyChar + `*`},
			{Name: "BangComment", Pattern: comment + `!+#`},
			{Name: "BlockComment", Pattern: `#\|`, Action: lexer.Push("Comment")},
			{Name: "HashSemicolon", Pattern: `#;`},
			// (. x) means x.
			{Name: "OpenParen", Pattern: array + `\(|\(\. `},
			{Name: "LParen", Pattern: `\(`},
			{Name: "RParen", Pattern: `\)`},
			{Name: "LBracket", Pattern: `\[`},
			{Name: "RBracket", Pattern: `\]`},
			{Name: "HashParen", Pattern: `#\(`},
			{Name: "BytesParen", Pattern: `#vu8\(`},
			{Name: "Quote", Pattern: `'`},
			{Name: "Backquote", Pattern: backquote},
			{Name: "CommaAt", Pattern: `,@`},
			{Name: "Comma", Pattern: `,`},
			{Name: "SyntaxMark", Pattern: `#(?:'|` + backquote + `|,@?)`},
			{Name: "Mark", Pattern: `#(?:~|[$+]@?)`},
			{Name: "String", Pattern: stringBody + `"`},
			{Name: "Unclosed", Pattern: stringBody + `\\?|` + comment + `!*`},
			{Name: "Atom", Pattern: `(?:#:)?` + braces + `(?:\}+#|\}*\\?)|#\\[` + space + `()\[\]";]|` + ordinary + `+`},
		},
		"Comment": blockComment(),
		"Atom": {
			{Name: "Dot", Pattern: `\.`},
			{Name: "Boolean", Pattern: `#(?:[tT](?:[rR][uU][eE])?|[fF](?:[aA][lL][sS][eE])?)`},
			// A dotted circle shows a combining character.
			{Name: "Verbatim", Pattern: `#nil|#\*[01]*|#\\(?:\x{25CC}.|.\x{25CC})`},
			{Name: "Char", Pattern: `#\\` + anyChar + `+`},
			{Name: "Keyword", Pattern: `#:(?:` + name + `)`},
			{Name: "Number", Pattern: tower("") + `|#[bodxeiBODXEI][0-9A-Za-z#./@+-]+`},
			{Name: "Symbol", Pattern: name},
		},
	}
}
