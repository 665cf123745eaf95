package lexer

import (
	"github.com/alecthomas/participle/v2/lexer"

	"github.com/sexprc/sexprc/internal/reader/dialect"
)

// CommonLisp is the standard syntax of Common Lisp. It folds symbols to lower
// case, and resolves no package and no feature.
const CommonLisp Dialect = 7

func init() { dialect.Declare(CommonLisp, &commonLisp) }

var commonLisp = dialect.Syntax{
	Name:   "common-lisp",
	Rules:  commonLispRules,
	Files:  []string{"*.asd", "*.cl"},
	Shared: []string{"*.lisp"},
	Signs:  []string{"(in-package", "(defpackage", "(cl:in-package", "(cl:defpackage"},

	Symbols: dialect.Symbols{Lower: true, Keyword: ":"},
	Strings: dialect.Strings{Letters: `\"`, Values: `\"`, Unknown: dialect.Dropped},
	Chars: dialect.Chars{
		Prefix:  `#\`,
		AnyCase: true,
		Names: []dialect.CharName{
			{Name: "Space", Value: ' '}, {Name: "Newline", Value: '\n'}, {Name: "Tab", Value: '\t'},
			{Name: "Return", Value: '\r'}, {Name: "Page", Value: '\f'}, {Name: "Backspace", Value: '\b'},
			{Name: "Rubout", Value: 0x7F}, {Name: "Linefeed", Value: '\n'}, {Name: "Nul", Value: 0},
		},
		Open: true, // each implementation has names of its own
	},
	Numbers: dialect.Numbers{Notation: dialect.Finite, Respell: withoutLastDot, Single: true},
	Tags:    lispTags,
	// The standard does not say what a backquote reads as.
	Marks:        []dialect.Mark{{Text: "'", Head: "quote"}, {Text: "#'", Head: "function"}},
	Conditionals: []string{"#+", "#-"},
	Vector:       "#(",

	Refusals: []dialect.Refusal{{Prefix: "#", Reason: "is no standard syntax, but perhaps a private reader macro", Private: true}},

	LanguageIDs: []string{"lisp", "commonlisp"},
	Customs: dialect.Customs{
		Forms:     commonLispForms,
		Namespace: ":",
		Records:   lispRecords,
		Habits:    []string{"(defun", "(defvar", "(setf", "(declare", "(defparameter", "(defclass", "(defmethod", "(defsystem"},
		Layout:    dialect.CommonLispLayout,
		Mending:   dialect.LispMending,
	},
	Lint: commonLispLint,
}

func commonLispRules() lexer.Rules {
	const (
		space  = `\t\n\f\r `
		bars   = `\|(?:[^|\\]|\\` + anyChar + `)*`
		piece  = `(?:[^` + space + `()"',;|\\` + backquote + `]|` + quotedChar + `|` + bars + `[|\\]?)`
		closed = `(?:[^|\\]|\\` + anyChar + `|` + bars + `\|)`

		private = `#[0-9]*[!$%&/>?@\[\]^_{}~D-NQT-WYZd-nqt-wyz]`

		integer  = `[+-]?[0-9]+`
		mantissa = `(?:[+-]?[0-9]*\.[0-9]+|` + integer + `\.?)`
	)
	return lexer.Rules{
		"Root": {
			{Name: "Whitespace", Pattern: `[` + space + `]+`},
			{Name: "LineComment", Pattern: `;` + toLineFeed},
			{Name: "Shebang", Pattern: `#![/ ]` + toLineFeed},
			{Name: "BlockComment", Pattern: `#\|`, Action: lexer.Push("Comment")},
			{Name: "LParen", Pattern: `\(`},
			{Name: "RParen", Pattern: `\)`},
			{Name: "HashParen", Pattern: `#\(`},
			{Name: "OpenParen", Pattern: `#[0-9]+\(`},
			{Name: "Quote", Pattern: `'`},
			{Name: "Backquote", Pattern: backquote},
			{Name: "CommaAt", Pattern: `,@`},
			{Name: "Mark", Pattern: `,\.|#['.cCpPsS]|#[0-9]*[aA]`},
			{Name: "Comma", Pattern: `,`},
			{Name: "Qualifier", Pattern: `#[+-]`},
			{Name: "Label", Pattern: `#[0-9]+=`},
			{Name: "Reference", Pattern: `#[0-9]+#`},
			{Name: "String", Pattern: stringBody + `"`},
			{Name: "Unclosed", Pattern: stringBody + `\\?`},
			{Name: "Invalid", Pattern: `\x{FEFF}`},
			{Name: "Atom", Pattern: `#[,` + backquote + `]|#` + stringBody + `["\\]?|` + piece + `+`},
		},
		"Comment": blockComment(),
		"Atom": {
			{Name: "Dot", Pattern: `\.`},
			{Name: "Char", Pattern: `#\\` + anyChar + closed + `*`},
			{Name: "Number", Pattern: mantissa + `(?:[eE]` + integer + `)?|` + integer + `/0*[1-9][0-9]*` +
				`|#(?:[boxBOX]|[0-9]+[rR])[+-]?[0-9A-Za-z]+(?:/[0-9A-Za-z]+)?`},
			// Case is lost in folding, so a name with quoted parts is kept whole.
			{Name: "Verbatim", Pattern: mantissa + `[sfdlSFDL]` + integer + `|` + integer + `/0+|\.+|#:` + closed + `*|#[0-9]*\*[01]*` +
				`|(?:[^#|\\][^|\\]*)?(?:\\` + anyChar + `|` + bars + `\|)` + closed + `*`},
			// Another Lisp's reader macros may stand under a feature, where a reader
			// that skips them takes each for a prefix.
			{Name: "PrivateMark", Pattern: private + `|#[,` + backquote + `]`},
			{Name: "PrivateAtom", Pattern: private + closed + `+|#` + stringBody + `"`},
			{Name: "Keyword", Pattern: `:[^|\\]*`},
			{Name: "Symbol", Pattern: `[^#|\\][^|\\]*`},
		},
	}
}
