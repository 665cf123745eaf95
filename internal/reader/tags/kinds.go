package tags

import (
	"fmt"
	"strings"
)

// Kinds lists the kinds of token that a tag can match, the commonest first, but
// for those of another reader's macros. It is written out since this package must
// not import the generated ones.
func Kinds() []string {
	return strings.Fields(`Symbol String Number Char Boolean Keyword Verbatim HereString
		LParen RParen LBracket RBracket LBrace RBrace HashParen BytesParen OpenParen OpenBracket OpenBrace
		Quote Backquote Comma CommaAt SyntaxMark Mark Qualifier Label Reference Dot InfixDot EOF`)
}

// UnknownKind explains a name that is no kind of token. It most likely comes
// from a grammar that was written for a lexer of its own.
func UnknownKind(name string) error {
	return fmt.Errorf("unknown token type %q\n\tthe tokens come from a dialect, whose kinds are %s\n\tfor token rules of your own, derive a dialect with lexer.Define",
		name, strings.Join(Kinds(), ", "))
}
