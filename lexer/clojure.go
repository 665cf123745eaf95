package lexer

import (
	"strings"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/sexprc/sexprc/internal/reader/dialect"
)

// Clojure is the syntax of Clojure, ClojureScript and EDN. It resolves no alias,
// tag or reader conditional.
const Clojure Dialect = 8

func init() { dialect.Declare(Clojure, &clojure) }

var clojure = dialect.Syntax{
	Name:  "clojure",
	Rules: clojureRules,
	Files: []string{"*.clj", "*.cljs", "*.cljc", "*.edn", "*.bb"},

	Symbols: dialect.Symbols{Keyword: ":"},
	Strings: dialect.Strings{
		Letters:    `\"ntrfb`,
		Values:     "\\\"\n\t\r\f\b",
		Codes:      []dialect.Code{{Open: "u", Radix: 16, Least: 4, Most: 4}, {Radix: 8, Most: 3, Highest: 0xFF}},
		Surrogates: true,
	},
	Chars: dialect.Chars{
		Prefix: `\`,
		Names: []dialect.CharName{
			{Name: "space", Value: ' '}, {Name: "newline", Value: '\n'}, {Name: "tab", Value: '\t'},
			{Name: "return", Value: '\r'}, {Name: "formfeed", Value: '\f'}, {Name: "backspace", Value: '\b'},
		},
		Codes:   []dialect.Code{{Open: "u", Radix: 16, Least: 4, Most: 4}, {Open: "o", Radix: 8, Most: 3, Highest: 0xFF}},
		Highest: 0xFFFF,
	},
	Numbers: dialect.Numbers{Notation: dialect.Finite, Respell: respellJavaRadix, Special: [...]string{"##Inf", "##-Inf", "##NaN"}},
	True:    "true",
	False:   "false",
	Marks: []dialect.Mark{
		{Text: "'", Head: "quote"},
		{Text: "#'", Head: "var"},
		{Text: "@", Head: "clojure.core/deref"},
		{Text: "~", Head: "clojure.core/unquote"},
		{Text: "~@", Head: "clojure.core/unquote-splicing"},
	},
	Conditionals: []string{"#?", "#?@"},
	SpacedMarks:  true,
	Vector:       "[",
	Map:          "{",

	LanguageIDs: []string{"clojurescript", "edn"},
	Customs: dialect.Customs{
		Forms:                clojureForms,
		Namespace:            "/",
		Call:                 "#(",
		BindsInVectors:       true,
		EvaluatesCollections: true,
		Records:              dialect.Records{AsMaps: true, Set: "#{", Nil: true},
		Habits:               []string{"(ns", "(in-ns", "(def", "(defn", "(defn-", "(defmethod", "(defprotocol", "(deftest", "(defproject"},
		Layout:               dialect.ClojureLayout,
		Mending:              dialect.ClojureMending,
	},
	Lint: clojureLint,
}

// respellJavaRadix puts the radix of -0x1F, 017 or 2r101 before the sign.
func respellJavaRadix(text string) string {
	digits := strings.TrimLeft(text, "+-")
	sign := text[:len(text)-len(digits)]
	switch r := strings.IndexAny(digits, "rR"); {
	case r > 0:
		return "#" + digits[:r+1] + sign + digits[r+1:]
	case strings.HasPrefix(digits, "0x") || strings.HasPrefix(digits, "0X"):
		return "#x" + sign + digits[2:]
	case strings.HasPrefix(digits, "0") && !strings.ContainsAny(digits, "./eE"):
		return "#o" + text
	}
	return text
}

func clojureRules() lexer.Rules {
	const (
		// Java's white space has no space that forbids a line break.
		space    = `\t-\r\x1c- \x{1680}\x{2000}-\x{2006}\x{2008}-\x{200A}\x{2028}\x{2029}\x{205F}\x{3000}`
		special  = space + `,()\[\]{}";@^~\\` + backquote
		ordinary = `[^` + special + `]`

		integer = `[+-]?(?:0|[1-9][0-9]*|0[xX]` + hex + `+|0[0-7]+)`
		power   = `[eE][+-]?[0-9]+`
		// A name has no "::" inside it, and no colon at its end.
		rest = `(?::?[^:])*`
	)
	return lexer.Rules{
		"Root": {
			{Name: "Whitespace", Pattern: `[` + space + `]+`},
			{Name: "Separator", Pattern: `,`},
			{Name: "LineComment", Pattern: `(?:;|#!)` + toLineEnd},
			{Name: "HashUnderscore", Pattern: `#_`},
			{Name: "LParen", Pattern: `\(`},
			{Name: "RParen", Pattern: `\)`},
			{Name: "OpenParen", Pattern: `#\(`},
			{Name: "OpenBracket", Pattern: `\[`},
			{Name: "RBracket", Pattern: `\]`},
			{Name: "OpenBrace", Pattern: `#?\{`},
			{Name: "RBrace", Pattern: `\}`},
			{Name: "Quote", Pattern: `'`},
			{Name: "Backquote", Pattern: backquote},
			{Name: "Qualifier", Pattern: `#?\^`},
			// The last is a tag such as #inst, or the namespace of a map's keys.
			{Name: "Mark", Pattern: `@|~@?|#['=]|#\?@?|#[:A-Za-z]` + ordinary + `*`},
			{Name: "String", Pattern: stringBody + `"`},
			{Name: "Unclosed", Pattern: stringBody + `\\?`},
			{Name: "Invalid", Pattern: `\x{FEFF}`},
			{Name: "Atom", Pattern: `#` + stringBody + `["\\]?|` + quotedChar + ordinary + `*|` + ordinary + `+`},
		},
		"Atom": {
			{Name: "Boolean", Pattern: `true|false`},
			{Name: "Char", Pattern: `\\` + anyChar + `+`},
			{Name: "Number", Pattern: integer + `|[+-]?(?:[1-9][0-9]?[rR][0-9A-Za-z]+|[0-9]+(?:/[0-9]+|\.[0-9]*(?:` + power + `)?|` + power + `))` +
				`|##(?:-?Inf|NaN)`},
			{Name: "Verbatim", Pattern: `#` + stringBody + `"|` + integer + `N|[+-]?[0-9]+(?:\.[0-9]*)?(?:` + power + `)?M`},
			{Name: "Keyword", Pattern: `::?[^:]` + rest},
			{Name: "Symbol", Pattern: `[+-](?::?[^:0-9]` + rest + `|:[0-9]` + rest + `)?|[^:#\\0-9+-]` + rest},
		},
	}
}
