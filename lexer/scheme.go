package lexer

import "github.com/alecthomas/participle/v2/lexer"

func schemeRules() lexer.Rules {
	const (
		space     = `\t-\r \x{85}\p{Z}`
		restOfRow = `[^\r\n\x{85}\x{2028}]*`
		ordinary  = `[^` + space + `()\[\]{}"',;#|\\` + backquote + `]`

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

		exponent = `(?:[esfdlESFDL][+-]?[0-9]+)?`
		decimal  = `(?:[0-9]+#*(?:\.#*)?|[0-9]*\.[0-9]+#*)` + exponent
		sized    = `(?:[0-9]+\.?|[0-9]*\.[0-9]+)` + exponent + `\|[0-9]+`
		unsigned = `(?:` + decimal + `|` + sized + `|[0-9]+#*/[0-9]+#*` + exponent + `)`
		infinite = `(?:[iI][nN][fF]|[nN][aA][nN])\.0`
		real     = `(?:[+-]?` + unsigned + `|[+-]` + infinite + `)`
		imag     = `[+-](?:` + unsigned + `|` + infinite + `)?[iI]`
	)
	return lexer.Rules{
		"Root": {
			{Name: "Whitespace", Pattern: `[` + space + `]+`},
			{Name: "LineComment", Pattern: `;` + restOfRow},
			{Name: "Shebang", Pattern: `#![/ ]` + restOfRow},
			// Chez Scheme stops at #!eof, so people keep notes after it.
			{Name: "Trailer", Pattern: `#!eof[\t-\r ]` + anyChar + `*`},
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
			{Name: "Atom", Pattern: `#\\` + anyChar + `(?:` + ordinary + `|[|\\])*` +
				`|` + prefix + `(?:` + ordinary + `|[#|])*` +
				`|` + numeric + `|#` + piece + `*|` + piece + `+|[{}]`},
		},
		"Comment": {
			{Name: "BlockComment", Pattern: `#\|`, Action: lexer.Push("Comment")},
			{Name: "CommentEnd", Pattern: `\|#`, Action: lexer.Pop()},
			{Name: "CommentText", Pattern: `[^#|]+|[#|]`},
		},
		"Atom": {
			{Name: "Dot", Pattern: `\.`},
			{Name: "Directive", Pattern: `#!(?:r6rs|r7rs|chezscheme|(?:no-)?fold-case)`},
			{Name: "Boolean", Pattern: `#(?:[tT](?:[rR][uU][eE])?|[fF](?:[aA][lL][sS][eE])?)`},
			{Name: "Char", Pattern: `#\\` + anyChar + `+`},
			{Name: "Keyword", Pattern: `#:` + closed + `(?:;|` + closed + `)*`},
			// Which digits are good after a prefix depends on its radix.
			{Name: "Number", Pattern: real + `(?:@` + real + `|` + imag + `)?|` + imag + `|` + prefix + `[0-9A-Za-z#./@|+-]+`},
			{Name: "Symbol", Pattern: numberStart + anyChar + `*|` + closed + `(?:;|` + closed + `)*|[{}]`},
		},
	}
}
