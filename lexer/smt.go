package lexer

import (
	"strings"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/sexprc/sexprc/internal/reader/dialect"
)

// SMT is the syntax of SMT-LIB 2. Decimals and bit vectors are kept as they are
// spelled, since their digits count.
const SMT Dialect = 11

func init() { dialect.Declare(SMT, &smt) }

var smt = dialect.Syntax{
	Name:    "smt",
	Rules:   smtRules,
	Files:   []string{"*.smt2"},
	Symbols: dialect.Symbols{Quoting: dialect.Bars, Reserved: reservedInSMT, Keyword: ":"},
	Strings: dialect.Strings{Doubled: true},

	LanguageIDs: []string{"smt2", "smt-lib"},
	Customs: dialect.Customs{
		Forms:   smtForms,
		Habits:  []string{"(set-logic", "(declare-fun", "(declare-const", "(define-fun"},
		Layout:  dialect.SMTLayout,
		Mending: dialect.SMTMending,
	},
	Lint: smtLint,
}

// reservedInSMT holds for the standard's reserved words and commands, and for
// what solvers take for a keyword or a negative number.
func reservedInSMT(name string) bool {
	const words = " ! _ as BINARY DECIMAL exists HEXADECIMAL forall lambda let match NUMERAL par STRING" +
		" assert echo exit pop push reset reset-assertions check-sat check-sat-assuming" +
		" char const include is simplify tuple update "
	verb, _, _ := strings.Cut(name, "-")
	command := verb != name && (verb == "declare" || verb == "define" || verb == "get" || verb == "set")
	negative := len(name) > 1 && name[0] == '-' && name[1] >= '0' && name[1] <= '9'
	return !strings.Contains(name, " ") && (command || negative || (name != "" && strings.Contains(words, " "+name+" ")))
}

func smtRules() lexer.Rules {
	const (
		space  = `\t\n\r `
		letter = `A-Za-z~!@$%^&*_+=<>.?/\-`
	)
	return lexer.Rules{
		"Root": {
			{Name: "Whitespace", Pattern: `[` + space + `]+`},
			{Name: "LineComment", Pattern: `;` + toLineEnd},
			{Name: "LParen", Pattern: `\(`},
			{Name: "RParen", Pattern: `\)`},
			{Name: "Atom", Pattern: `(?:"[^"]*"?)+|` + rawBars + `|[^` + space + `()";|]+`},
		},
		"Atom": {
			{Name: "String", Pattern: `(?:"[^"]*")+`},
			{Name: "Unclosed", Pattern: `"` + anyChar + `*`},
			{Name: "Number", Pattern: `0|[1-9][0-9]*`},
			{Name: "Verbatim", Pattern: `[0-9]+(?:\.[0-9]*)?|#x` + hex + `+|#b[01]+|#f[0-9]+m[0-9]+`},
			{Name: "Keyword", Pattern: `:[0-9` + letter + `]+`},
			{Name: "Symbol", Pattern: `[` + letter + `][0-9` + letter + `]*|\|[^|]*\|`},
		},
	}
}

// smtForms is in the notation of package forms.
const smtForms = `
Variables : ( Variable* )
Variable : ( var d )
Bindings : ( Binding* )
Binding : ( var e )
declare-const define-const : variable d e?
declare-fun : function d*
define-fun define-fun-rec : function Variables d e
declare-sort define-sort declare-datatype : type d*
let : Bindings e
forall exists lambda : Variables e
`
