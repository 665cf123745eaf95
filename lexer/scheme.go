package lexer

import (
	"strings"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/sexprc/sexprc/internal/reader/dialect"
)

// Scheme is the lexical syntax of R6RS and R7RS-small together.
const Scheme Dialect = 1

func init() { dialect.Declare(Scheme, &scheme) }

var scheme = dialect.Syntax{
	Name:   "scheme",
	Rules:  schemeRules,
	Files:  []string{"*.sls", "*.sps", "*.sld", ".sexprc"},
	Shared: []string{"*.scm", "*.ss"},
	Signs:  []string{"#!r6rs", "#!r7rs", "#!chezscheme", "#lang r6rs", "#lang r7rs", "(library", "(define-library"},

	Symbols: dialect.Symbols{Quoting: dialect.BarsAndCodes, Keyword: "#:"},
	Strings: dialect.Strings{
		Letters:    `\"ntrfabv|'`,
		Values:     "\\\"\n\t\r\f\a\b\v|'",
		Unportable: "\f\v", // R7RS lacks them
		Codes: []dialect.Code{
			{Open: "x", Close: ";", Radix: 16},
			{Open: "X", Close: ";", Radix: 16},
			{Radix: 8, Least: 3, Most: 3, Highest: 0xFF},
		},
		Continuation: dialect.AndPadding,
		Newlines:     []string{"\r\u0085", "\u0085", "\u2028", "\r\n", "\r"},
	},
	Chars: dialect.Chars{
		Prefix: `#\`,
		Names:  schemeChars,
		Codes:  []dialect.Code{{Open: "x", Radix: 16}, {Open: "X", Radix: 16}, {Radix: 8, Least: 3, Most: 3, Highest: 0xFF}},
	},
	Numbers: schemeNumbers,
	Tags:    numberedTags,
	True:    "#t",
	False:   "#f",
	Marks:   schemeMarks,
	Vector:  "#(",

	Directives: []dialect.Directive{{Text: "#!fold-case", On: dialect.Folding}, {Text: "#!no-fold-case", Off: dialect.Folding}},

	Customs: dialect.Customs{
		Forms:   schemeForms,
		Habits:  []string{"(define", "(define-syntax", "(import", "(display"},
		Layout:  dialect.SchemeLayout,
		Mending: dialect.SchemeMending,
	},
	Lint: schemeLint,
}

var schemeNumbers = dialect.Numbers{Notation: dialect.Tower, Special: [...]string{"+inf.0", "-inf.0", "+nan.0"}}

// schemeChars starts with the six that extended has too.
var schemeChars = []dialect.CharName{
	{Name: "nul", Value: 0}, {Name: "newline", Value: '\n'}, {Name: "return", Value: '\r'},
	{Name: "tab", Value: '\t'}, {Name: "page", Value: '\f'}, {Name: "space", Value: ' '},

	{Name: "alarm", Value: '\a'}, {Name: "backspace", Value: '\b'}, {Name: "vtab", Value: '\v'},
	{Name: "esc", Value: 0x1B}, {Name: "delete", Value: 0x7F}, {Name: "null", Value: 0},
	{Name: "linefeed", Value: '\n'}, {Name: "escape", Value: 0x1B}, {Name: "bel", Value: '\a'},
	{Name: "vt", Value: '\v'}, {Name: "rubout", Value: 0x7F}, {Name: "nel", Value: 0x85}, {Name: "ls", Value: 0x2028},
}

func schemeRules() lexer.Rules {
	const (
		space     = `\t-\r \x{85}\p{Z}`
		restOfRow = `[^\r\n\x{85}\x{2028}]*`
		special   = space + `()\[\]{}"',;#|\\` + backquote
		ordinary  = `[^` + special + `]`

		openBars = `\|(?:[^|\\]|\\` + anyChar + `)*`
		closed   = `(?:` + ordinary + `|\\` + anyChar + `|` + openBars + `\|)`
		// A bar or an escape that is left open takes the rest of the input.
		piece = `(?:\\x[0-9A-Fa-f]+;|` + closed + `|` + openBars + `\\?|\\)`
		// A number may hold "#" for a digit, as in 1#.#, and a mantissa width, as
		// in 1.5|53. So both are ordinary for as long as an atom looks like one.
		inNumber    = `0-9A-Za-z/@|+\-`
		numberStart = `(?:[0-9]|[+-][.` + inNumber + `]|\.[` + inNumber + `])`
		numeric     = numberStart + `[#.` + inNumber + `]*` + piece + `*`
		prefix      = `#(?:[bodxeiBODXEI]|[0-9]+[rR])`

		sized    = `|(?:[0-9]+\.?|[0-9]*\.[0-9]+)` + exponent + `\|[0-9]+`
		inRacket = `#lang r[67]rs`
		// Chez Scheme stops at #!eof, so people keep notes after it.
		trailer = `#!eof[` + space + `(\["',;` + backquote + `]` + anyChar + `*`
	)
	// A "#" is part of a symbol, as in util#trim, unless it starts other syntax:
	// a#t is two data.
	inner := `#(?:[^` + special + `0-9!:tTfF]|` + otherThan("true", special) + `|` + otherThan("false", special) + `)`
	return lexer.Rules{
		"Root": {
			{Name: "Whitespace", Pattern: `[` + space + `]+`},
			{Name: "LineComment", Pattern: `;` + restOfRow},
			{Name: "Shebang", Pattern: `#![/ ]` + restOfRow},
			{Name: "BlockComment", Pattern: `#\|`, Action: lexer.Push("Comment")},
			{Name: "HashSemicolon", Pattern: `#;`},
			{Name: "LParen", Pattern: `\(`},
			{Name: "RParen", Pattern: `\)`},
			{Name: "LBracket", Pattern: `\[`},
			{Name: "RBracket", Pattern: `\]`},
			{Name: "HashParen", Pattern: `#\(`},
			{Name: "BytesParen", Pattern: `#[vV]?[uU]8\(`},
			{Name: "Quote", Pattern: `'`},
			{Name: "Backquote", Pattern: backquote},
			{Name: "CommaAt", Pattern: `,@`},
			{Name: "Comma", Pattern: `,`},
			{Name: "SyntaxMark", Pattern: `#(?:'|` + backquote + `|,@?)`},
			{Name: "Label", Pattern: `#[0-9]+=`},
			{Name: "Reference", Pattern: `#[0-9]+#`},
			{Name: "String", Pattern: stringBody + `"`},
			{Name: "Invalid", Pattern: `\x{FEFF}`},
			{Name: "Unclosed", Pattern: stringBody + `\\?`},
			{Name: "Atom", Pattern: trailer + `|` + inRacket + `|#\\` + anyChar + `(?:` + ordinary + `|[|\\])*` +
				`|` + prefix + `(?:` + ordinary + `|[#|])*` +
				`|` + numeric + `|(?:##)?` + piece + `(?:` + piece + `|` + inner + `)*|#` + piece + `*|[{}]`},
		},
		"Comment": blockComment(),
		"Atom": {
			{Name: "Dot", Pattern: `\.`},
			{Name: "Trailer", Pattern: `#!eof|` + trailer},
			{Name: "Directive", Pattern: `#!(?i:r6rs|r7rs|chezscheme|(?:no-)?fold-case)|` + inRacket},
			{Name: "Verbatim", Pattern: `#!(?:optional|rest|key|aux|default|void|unspecific|unbound|bwp)`},
			{Name: "Boolean", Pattern: `#(?:[tT](?:[rR][uU][eE])?|[fF](?:[aA][lL][sS][eE])?)`},
			{Name: "Char", Pattern: `#\\` + anyChar + `+`},
			{Name: "Keyword", Pattern: `#:` + closed + `(?:;|` + closed + `)*`},
			// Which digits are good after a prefix depends on its radix.
			{Name: "Number", Pattern: tower(sized) + `|` + prefix + `[0-9A-Za-z#./@|+-]+`},
			{Name: "Symbol", Pattern: numberStart + anyChar + `*|(?:##)?` + closed + `(?:[;#]|` + closed + `)*|[{}]`},
		},
	}
}

// otherThan matches the start of a word that has the first letter of the given
// one, and is neither it nor a part of it. Special characters end a word.
func otherThan(word, special string) string {
	pattern := `[^` + special + `]`
	for i := len(word) - 1; i > 0; i-- {
		letter := word[i:i+1] + strings.ToUpper(word[i:i+1])
		pattern = `(?:[^` + special + letter + `]|[` + letter + `]` + pattern + `)`
	}
	return `[` + word[:1] + strings.ToUpper(word[:1]) + `]` + pattern
}
