package lexer

import (
	"strings"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/sexprc/sexprc/internal/reader/dialect"
)

// Racket is the syntax of Racket's default reader, after a #lang line.
const Racket Dialect = 5

func init() { dialect.Declare(Racket, &racket) }

var racket = dialect.Syntax{
	Name:  "racket",
	Rules: racketRules,
	Files: []string{"*.rkt", "*.rktl", "*.rktd"},
	Signs: []string{"#lang"},

	Symbols: dialect.Symbols{Quoting: dialect.BarsAndBackslashes, Keyword: "#:"},
	Strings: dialect.Strings{
		Letters: `\"ntrfabve'`,
		Values:  "\\\"\n\t\r\f\a\b\v\x1b'",
		Codes: []dialect.Code{
			{Open: "u", Radix: 16, Most: 4},
			{Open: "U", Radix: 16, Most: 8},
			{Open: "x", Radix: 16, Most: 2},
			{Radix: 8, Most: 3, Highest: 0xFF},
		},
		Continuation: dialect.LineEnd,
		Surrogates:   true,
		Respell:      respellHereString,
	},
	Chars: dialect.Chars{
		Prefix:  `#\`,
		AnyCase: true,
		Names: []dialect.CharName{
			{Name: "nul", Value: 0}, {Name: "newline", Value: '\n'}, {Name: "return", Value: '\r'},
			{Name: "tab", Value: '\t'}, {Name: "page", Value: '\f'}, {Name: "space", Value: ' '},
			{Name: "backspace", Value: '\b'}, {Name: "vtab", Value: '\v'}, {Name: "rubout", Value: 0x7F},
			{Name: "null", Value: 0}, {Name: "linefeed", Value: '\n'},
		},
		Codes: []dialect.Code{{Open: "u", Radix: 16, Most: 4}, {Open: "U", Radix: 16, Most: 8}, {Radix: 8, Least: 3, Most: 3, Highest: 0xFF}},
	},
	Numbers: schemeNumbers,
	Tags:    numberedTags,
	True:    "#t",
	False:   "#f",
	Marks:   schemeMarks,
	Vector:  "#(",
	Table:   "#hash",

	Refusals: []dialect.Refusal{
		{Prefix: "#lang r6rs", Reason: readsAsScheme, Instead: &scheme},
		{Prefix: "#lang r7rs", Reason: readsAsScheme, Instead: &scheme},
		{Prefix: "#lang ", Reason: changesSyntax},
		{Prefix: "#reader", Reason: changesSyntax},
		{Prefix: "#ci", Reason: changesSyntax},
	},

	Customs: dialect.Customs{
		Forms:   racketForms,
		Habits:  []string{"(define", "(define-syntax", "(provide", "(struct", "(module", "(module+"},
		Layout:  dialect.RacketLayout,
		Mending: dialect.SchemeMending,
	},
	Lint: racketLint,
}

const readsAsScheme = "has the rest of the file read as Scheme, and not as Racket"

// respellHereString quotes the lines between #<<END and END.
func respellHereString(text string) string {
	first, last := strings.IndexByte(text, '\n'), strings.LastIndexByte(text, '\n')
	if text[0] == '"' || first < 0 {
		return text
	}
	return `"` + strings.NewReplacer(`\`, `\\`, `"`, `\"`).Replace(text[min(first+1, last):last]) + `"`
}

func racketRules() lexer.Rules {
	const (
		space    = `\t-\r \x{85}\x{FEFF}\p{Z}`
		ordinary = `[^` + space + `()\[\]{}"',;|\\` + backquote + `]`
		piece    = `(?:` + ordinary + `|` + quotedChar + `|` + rawBars + `)`
		closed   = `(?:[^|\\]|\\` + anyChar + `|\|[^|]*\|)`

		// These languages are known to read otherwise. Any other is taken not to.
		foreign = `(?:at-exp|scribble|pollen|2d|reader|datalog|algol60|honu|rhombus|shrubbery|brag|ragg|sweet-exp|r[67]rs)`
		word    = `[^\t-\r ]*`

		prefixed   = `#(?:[rp]x#?)?` + stringBody
		collection = `#(?:hash(?:eqv?|alw)?|s|(?:f[lx])?[0-9]*)`
		char       = `#\\(?:[0-7]{2,3}|u` + hex + `{1,4}|U` + hex + `{1,8}|[A-Za-z]+|` + anyChar + `)`
		extflonum  = `[+-]?(?:[0-9]+\.?|[0-9]*\.[0-9]+)[tT][+-]?[0-9]+|[+-](?:inf|nan)\.[ft]`
	)
	return lexer.Rules{
		"Root": {
			{Name: "Whitespace", Pattern: `[` + space + `]+`},
			// A #! line that ends in a backslash takes the next one too.
			{Name: "LineComment", Pattern: `(?:;|#![/ ](?:[^\n]*\\\n)*)` + toLineFeed},
			{Name: "Invalid", Pattern: `(?:#lang ` + foreign + `[/\t-\r ]|#reader|#ci)` + anyChar + `*`},
			{Name: "Directive", Pattern: `#lang (?:s-exp +)?` + word + `|#![a-z]` + word},
			{Name: "BlockComment", Pattern: `#\|`, Action: lexer.Push("Comment")},
			{Name: "HereString", Pattern: `#<<([^\n]*)`, Action: lexer.Push("Here")},
			{Name: "HashSemicolon", Pattern: `#;`},
			{Name: "LParen", Pattern: `\(`},
			{Name: "RParen", Pattern: `\)`},
			{Name: "LBracket", Pattern: `\[`},
			{Name: "RBracket", Pattern: `\]`},
			{Name: "LBrace", Pattern: `\{`},
			{Name: "RBrace", Pattern: `\}`},
			{Name: "HashParen", Pattern: `#\(`},
			{Name: "OpenParen", Pattern: collection + `\(`},
			{Name: "OpenBracket", Pattern: collection + `\[`},
			{Name: "OpenBrace", Pattern: collection + `\{`},
			{Name: "Quote", Pattern: `'`},
			{Name: "Backquote", Pattern: backquote},
			{Name: "CommaAt", Pattern: `,@`},
			{Name: "Comma", Pattern: `,`},
			{Name: "SyntaxMark", Pattern: `#(?:'|` + backquote + `|,@?)`},
			{Name: "Mark", Pattern: `#(?:&|cs)`},
			{Name: "Label", Pattern: `#[0-9]+=`},
			{Name: "Reference", Pattern: `#[0-9]+#`},
			{Name: "String", Pattern: stringBody + `"`},
			{Name: "Unclosed", Pattern: stringBody + `\\?`},
			{Name: "Atom", Pattern: prefixed + `["\\]?|` + char + `|` + piece + `+`},
		},
		"Comment": blockComment(),
		"Here": {
			{Name: "HereEnd", Pattern: `\n\1(?m:$)`, Action: lexer.Pop()},
			{Name: "HereLine", Pattern: `\n[^\n]*`},
		},
		"Atom": {
			{Name: "InfixDot", Pattern: `\.`},
			{Name: "Boolean", Pattern: `#(?:[tTfF]|true|false)`},
			{Name: "Verbatim", Pattern: prefixed + `"|` + extflonum},
			{Name: "Char", Pattern: `#\\` + anyChar + `+`},
			{Name: "Keyword", Pattern: `#:` + closed + `*`},
			{Name: "Number", Pattern: tower("") + `|#[bodxeiBODXEI][0-9A-Za-z#./@+-]+`},
			{Name: "Symbol", Pattern: `(?:#%|[^#|\\]|\\` + anyChar + `|\|[^|]*\|)` + closed + `*`},
		},
	}
}
