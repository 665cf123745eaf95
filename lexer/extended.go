package lexer

import (
	"github.com/alecthomas/participle/v2/lexer"

	"github.com/sexprc/sexprc/internal/reader/dialect"
)

// Extended is the reader of the BGU compiler course, and the default.
// It folds symbols to lower case and tags data with #{name}.
const Extended Dialect = 0

func init() { dialect.Declare(Extended, &extended) }

var extended = dialect.Syntax{
	Name:   "extended",
	Rules:  extendedRules,
	Files:  []string{"*.sexpr", "*.sx", "*.l1", "*.l2", "*.l3"},
	Shared: []string{"*.scm", "*.ss", "*.lisp", "*.sexp"},
	Kin:    &scheme,

	Symbols: dialect.Symbols{Lower: true},
	Strings: dialect.Strings{Letters: `\"ntrfNTRF`, Values: "\\\"\n\t\r\f\n\t\r\f", Newlines: anyNewline},
	Chars:   dialect.Chars{Prefix: `#\`, AnyCase: true, Names: schemeChars[:6]},
	Numbers: dialect.Numbers{Notation: dialect.Course},
	Tags:    dialect.Tags{Open: "#{", Label: "}=", Reference: "}"},
	True:    "#t",
	False:   "#f",
	Marks:   schemeMarks,

	Customs: dialect.Customs{
		Forms:   schemeForms,
		Layout:  dialect.CourseLayout,
		Mending: dialect.SchemeMending,
	},
	Lint: extendedLint,
}

func extendedRules() lexer.Rules {
	const (
		symbolChar = `[0-9A-Za-z!$^*_=+<>?/:-]`
		visible    = `[^\x00- ]`
		// An atom runs to the next delimiter, so that a typo such as #true
		// is one bad token and not two good ones.
		inAtom = `[^\x00- ()\[\]"',;#.` + backquote + `]`

		integer = `[+-]?[0-9]+`
		digit   = `[0-9A-Za-z]`
		radix   = `#[0-9]+[rR][+-]?` + digit + `+`
		// A dot belongs to an atom only between the digits of a number.
		fraction = `(?:` + integer + `\.[0-9]|` + radix + `\.` + digit + `)`
	)
	return lexer.Rules{
		"Root": {
			{Name: "Whitespace", Pattern: `[\x00- ]+`},
			{Name: "LineComment", Pattern: `;[^\r\n]*`},
			{Name: "HashSemicolon", Pattern: `#;`},
			{Name: "LParen", Pattern: `\(`},
			{Name: "RParen", Pattern: `\)`},
			{Name: "Dot", Pattern: `\.`},
			{Name: "Quote", Pattern: `'`},
			{Name: "Backquote", Pattern: backquote},
			{Name: "CommaAt", Pattern: `,@`},
			{Name: "Comma", Pattern: `,`},
			{Name: "Label", Pattern: `#\{` + symbolChar + `+\}=`},
			{Name: "Reference", Pattern: `#\{` + symbolChar + `+\}`},
			{Name: "String", Pattern: stringBody + `"`},
			{Name: "Unclosed", Pattern: stringBody + `\\?`},
			{Name: "Atom", Pattern: `(?:#\\` + visible + `|` + fraction + `|#|` + inAtom + `)` + inAtom + `*`},
			{Name: "Invalid", Pattern: anyChar},
		},
		"Atom": {
			{Name: "Boolean", Pattern: `#[tTfF]`},
			{Name: "Char", Pattern: `#\\(?:` + visible + `|(?i:newline|nul|page|return|space|tab))`},
			{Name: "Number", Pattern: integer + `(?:\.[0-9]+)?(?:[eE]` + integer + `)?|` + radix + `(?:\.` + digit + `+)?`},
			{Name: "Symbol", Pattern: symbolChar + `+`},
		},
	}
}
