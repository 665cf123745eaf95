package lexer

import (
	"github.com/alecthomas/participle/v2/lexer"

	"github.com/sexprc/sexprc/internal/reader/dialect"
)

// Elisp is the syntax of Emacs Lisp.
const Elisp Dialect = 6

func init() { dialect.Declare(Elisp, &elisp) }

var elisp = dialect.Syntax{
	Name:  "elisp",
	Rules: elispRules,
	Files: []string{"*.el", ".emacs"},

	Symbols: dialect.Symbols{Quoting: dialect.Backslashes, Keyword: ":"},
	Strings: dialect.Strings{
		Letters: `\"ntrfabvdes`,
		Values:  "\\\"\n\t\r\f\a\b\v\x7f\x1b ",
		Ignored: " ",
		Opaque:  "CMSHA^N", // modifier keys, and characters by name
		Codes: []dialect.Code{
			{Radix: 8, Most: 3, Byte: true},
			{Open: "u", Radix: 16, Least: 4, Most: 4},
			{Open: "U", Radix: 16, Least: 8, Most: 8},
			{Open: "x", Radix: 16, Byte: true},
		},
		Unknown:      dialect.Dropped,
		Continuation: dialect.LineEnd,
		Newlines:     []string{"\r\n"},
		RawBytes:     true,
	},
	Chars: dialect.Chars{
		Prefix: "?",
		Names: []dialect.CharName{
			{Name: `\s`, Value: ' '}, {Name: `\n`, Value: '\n'}, {Name: `\t`, Value: '\t'}, {Name: `\r`, Value: '\r'},
			{Name: `\f`, Value: '\f'}, {Name: `\a`, Value: '\a'}, {Name: `\b`, Value: '\b'}, {Name: `\v`, Value: '\v'},
			{Name: `\e`, Value: 0x1B}, {Name: `\d`, Value: 0x7F},
		},
		Codes:   []dialect.Code{{Open: `\x`, Radix: 16}, {Open: `\u`, Radix: 16}, {Open: `\U`, Radix: 16}, {Open: `\`, Radix: 8}},
		Escaped: `()[]\;"'#,.|` + backquote,
		Open:    true,
	},
	Numbers: dialect.Numbers{Notation: dialect.Finite, Respell: withoutLastDot, Special: [...]string{"1.0e+INF", "-1.0e+INF", "0.0e+NaN"}},
	Tags:    lispTags,
	Marks: []dialect.Mark{
		{Text: "'", Head: "quote"},
		{Text: "#'", Head: "function"},
		{Text: backquote, Head: backquote},
		{Text: ",", Head: ","},
		{Text: ",@", Head: ",@"},
	},
	Vector: "[",

	OldMacLines: true,

	Refusals: []dialect.Refusal{{Prefix: "#@", Reason: "skips bytes of a compiled file, which is no source"}},

	LanguageIDs: []string{"emacs-lisp", "lisp-data"},
	Customs: dialect.Customs{
		Forms:   elispForms,
		Records: lispRecords,
		Habits:  []string{"(defun", "(defvar", "(setq", "(require", "(provide", "(defcustom", "(defconst", "(interactive)", "(use-package"},
		Layout:  dialect.ElispLayout,
		Mending: dialect.LispMending,
	},
	Lint: elispLint,
}

func elispRules() lexer.Rules {
	const (
		space   = `\x00- \x{A0}`
		special = space + `()\[\]"',;#\\` + backquote
		piece   = `(?:[^` + special + `]|` + quotedChar + `)`
		name    = `(?:[^\\]|\\` + anyChar + `)*`

		modifier = `(?:\\[CMSHAs]-|\\\^)`
		byName   = `\\N\{[^}\n]*`
		// What follows a character runs into it, so that ?ab is one bad token.
		char    = `\?[\t ]|\?` + modifier + `*(?:` + byName + `\}?|` + quotedChar + `|` + anyChar + `)?[^` + special + `?.]*`
		keyless = `(?:[^\\]|\\[^CMSHA^NxuU0-7\n]|\\x` + hex + `+|\\u` + hex + `{4}|\\U` + hex + `{8}|\\[0-7]{1,3})`

		bits    = `#&[0-9]+` + stringBody
		integer = `[+-]?[0-9]+`
		decimal = `(?:[+-]?[0-9]*\.[0-9]+|` + integer + `)`
	)
	return lexer.Rules{
		"Root": {
			{Name: "Whitespace", Pattern: `[` + space + `]+`},
			{Name: "LineComment", Pattern: `(?:;|#!)` + toLineFeed},
			{Name: "LParen", Pattern: `\(`},
			{Name: "RParen", Pattern: `\)`},
			{Name: "OpenParen", Pattern: `#s?\(`},
			{Name: "OpenBracket", Pattern: `(?:#\^{0,2})?\[`},
			{Name: "RBracket", Pattern: `\]`},
			{Name: "Quote", Pattern: `'`},
			{Name: "Backquote", Pattern: backquote},
			{Name: "CommaAt", Pattern: `,@`},
			{Name: "Comma", Pattern: `,`},
			{Name: "Mark", Pattern: `#'`},
			{Name: "Label", Pattern: `#[0-9]+=`},
			{Name: "Reference", Pattern: `#[0-9]+#`},
			{Name: "String", Pattern: stringBody + `"`},
			{Name: "Unclosed", Pattern: stringBody + `\\?`},
			{Name: "Invalid", Pattern: `\x{FEFF}`},
			{Name: "Atom", Pattern: char + `|##|` + bits + `["\\]?|#` + piece + `*|` + piece + `+`},
		},
		"Atom": {
			{Name: "Dot", Pattern: `\.`},
			{Name: "Char", Pattern: `\?` + keyless},
			{Name: "Number", Pattern: integer + `\.|` + decimal + `(?:[eE]` + integer + `)?|-?1\.0e\+INF|0\.0e\+NaN` +
				`|#(?:[boxBOX]|[0-9]+[rR])[+-]?[0-9A-Za-z]+`},
			{Name: "Verbatim", Pattern: `\?` + modifier + `*(?:` + keyless + `|` + byName + `\})|\?\\\n|##|#\$|#[:_]` + name + `|` + bits + `"` +
				`|` + decimal + `\.?[eE](?:\+INF|\+NaN|` + integer + `)`},
			{Name: "Keyword", Pattern: `:` + name},
			{Name: "Symbol", Pattern: `(?:[^#?\\]|\\` + anyChar + `)` + name},
		},
	}
}
