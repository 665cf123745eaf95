package lexer

import (
	"strings"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/sexprc/sexprc/internal/reader/dialect"
)

// Fennel is the syntax of Fennel, the Lisp that compiles to Lua. :name reads as
// a keyword, though Fennel takes it for a string.
const Fennel Dialect = 13

func init() { dialect.Declare(Fennel, &fennel) }

var fennel = dialect.Syntax{
	Name:  "fennel",
	Rules: fennelRules,
	Files: []string{"*.fnl", "*.fnlm"},

	Symbols: dialect.Symbols{Keyword: ":"},
	Strings: dialect.Strings{
		Letters: `\"ntrfabv'` + "\n",
		Values:  "\\\"\n\t\r\f\a\b\v'\n",
		Opaque:  "z\r", // each takes in some of the text after it
		Codes: []dialect.Code{
			{Open: "x", Radix: 16, Least: 2, Most: 2, Byte: true},
			{Open: "u{", Close: "}", Radix: 16},
			{Radix: 10, Most: 3, Highest: 0xFF, Byte: true},
		},
	},
	Numbers: dialect.Numbers{Notation: dialect.Finite, Respell: respellLuaNumber, Special: [...]string{".inf", "-.inf", ".nan"}},
	True:    "true",
	False:   "false",
	Marks:   []dialect.Mark{{Text: "'", Head: "quote"}, {Text: backquote, Head: "quote"}, {Text: ",", Head: "unquote"}},
	Vector:  "[",
	Map:     "{",

	Refusals: []dialect.Refusal{
		{Prefix: "'", Reason: mustTouch},
		{Prefix: backquote, Reason: mustTouch},
		{Prefix: ",", Reason: mustTouch + "; Fennel has no commas between items"},
	},

	Customs: dialect.Customs{
		Forms:                fennelForms,
		Call:                 "#(",
		BindsInVectors:       true,
		EvaluatesCollections: true,
		Records:              dialect.Records{AsMaps: true, Nil: true},
		Habits:               []string{"(local", "(fn", "(λ", "(var", "(macro", "(import-macros"},
		Layout:               dialect.FennelLayout,
		Mending:              dialect.ClojureMending,
	},
	Lint: fennelLint,
}

const mustTouch = "must touch the datum after it"

// fennelForms is in the notation of package forms.
const fennelForms = `
Params : [ target* ]
Bindings : [ ... target e ]
Loop : [ target e* ]
Pairs : [ target target? e e* ]
quote : template
unquote : unquoted
fn lambda λ : function? Params e*
macro : function Params e*
local var global : variable e
let with-open : Bindings e*
for fcollect : Loop e*
each collect icollect : Pairs e*
accumulate faccumulate : Loop e*
case match case-try match-try : e ... target e
catch : ... target e
import-macros : ... target e
-> ->> -?> -?>> doto : e step*
comment : d*
`

// respellLuaNumber drops the underscores, and puts the radix of -0x1F before the sign.
func respellLuaNumber(text string) string {
	text = strings.ReplaceAll(text, "_", "")
	if x := strings.IndexAny(text, "xX"); x > 0 {
		return "#x" + text[:x-1] + text[x+1:]
	}
	return text
}

func fennelRules() lexer.Rules {
	const (
		space    = `\t-\r `
		ordinary = `[^\x00- \x7f()\[\]{}"';,@~` + backquote + `]`
		prefix   = `[',` + backquote + `]`

		// Underscores may follow any character of a number.
		sign     = `(?:[+-]_*)?`
		digits   = `(?:[0-9]_*)+`
		hexDigit = `(?:` + hex + `_*)`
		hexStart = sign + `0_*[xX]_*`
		decimal  = sign + `(?:` + digits + `(?:\._*(?:` + digits + `)?)?|\._*` + digits + `)(?:[eE]_*` + sign + digits + `)?`
		hexFloat = hexStart + `(?:` + hexDigit + `+(?:\._*` + hexDigit + `*)?|\._*` + hexDigit + `+)(?:[pP]_*` + sign + digits + `)?`

		// A name is a path of fields, and perhaps a method: a.b:c.
		name = `(?:\.[^.:]|[^.:0-9~#])(?:\.?[^.:])*(?:\.|:[^.:]+)?`
	)
	return lexer.Rules{
		"Root": {
			{Name: "Whitespace", Pattern: `[` + space + `]+`},
			{Name: "LineComment", Pattern: `;` + toLineFeed},
			{Name: "Shebang", Pattern: `#!` + toLineFeed},
			{Name: "LParen", Pattern: `\(`},
			{Name: "RParen", Pattern: `\)`},
			// A # makes a function of the datum that touches it, and is otherwise a
			// symbol. No rule can look ahead, so it is a part of that datum's first token.
			{Name: "OpenParen", Pattern: `#+\(`},
			{Name: "OpenBracket", Pattern: `#*\[`},
			{Name: "RBracket", Pattern: `\]`},
			{Name: "OpenBrace", Pattern: `#*\{`},
			{Name: "RBrace", Pattern: `\}`},
			{Name: "Invalid", Pattern: `#*` + prefix + `[` + space + `]|#+;|\x{FEFF}|[\x00-\x1f\x7f@]`},
			{Name: "Mark", Pattern: `#+` + prefix},
			{Name: "Quote", Pattern: `'`},
			{Name: "Backquote", Pattern: backquote},
			{Name: "Comma", Pattern: `,`},
			{Name: "String", Pattern: stringBody + `"`},
			{Name: "Unclosed", Pattern: stringBody + `\\?`},
			{Name: "Atom", Pattern: `#+` + stringBody + `["\\]?|(?:#*~|` + ordinary + `)` + ordinary + `*`},
		},
		"Atom": {
			{Name: "Boolean", Pattern: `true|false`},
			// Lua wraps a longer hexadecimal integer around.
			{Name: "Number", Pattern: decimal + `|` + hexStart + hexDigit + `{1,15}|-?\.inf|\.nan`},
			{Name: "Verbatim", Pattern: hexFloat + `|\+\.inf|[+-]\.nan|#+` + stringBody + `"|#[^"]+`},
			{Name: "Keyword", Pattern: `:.+`},
			{Name: "Symbol", Pattern: name + `|[#:.]|\.\.\.?|\$\.\.\.|~=`},
		},
	}
}
