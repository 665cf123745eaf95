// Package scan splits text into tokens, with automata that are generated from
// the rules in package lexer.
package scan

// A Kind is a kind of token.
type Kind uint8

func (k Kind) String() string { return kindNames[k] }

// Kinds returns the kinds that the rules name.
func Kinds() []Kind {
	var kinds []Kind
	for k := EOF + 1; int(k) < len(kindNames); k++ {
		kinds = append(kinds, k)
	}
	return kinds
}

// A Set is a set of kinds: a bit for each.
type Set uint64

// Has reports whether k is in s.
func (s Set) Has(k Kind) bool { return s>>(k&63)&1 != 0 }

// Sets of kinds that play the same part.
const (
	Comments  Set = 1<<LineComment | 1<<BlockComment | 1<<Shebang | 1<<Trailer
	Trivia        = Comments | 1<<Whitespace | 1<<Directive | 1<<CommentText | 1<<CommentEnd
	Malformed Set = 1<<Invalid | 1<<Unclosed
	Atoms     Set = 1<<Boolean | 1<<Char | 1<<Number | 1<<String | 1<<Symbol | 1<<Keyword | 1<<Reference
	Openers   Set = 1<<LParen | 1<<LBracket | 1<<HashParen | 1<<BytesParen
	Closers   Set = 1<<RParen | 1<<RBracket
	// Prefixes need a datum after them.
	Prefixes Set = 1<<Quote | 1<<Backquote | 1<<Comma | 1<<CommaAt | 1<<SyntaxMark | 1<<Label | 1<<HashSemicolon
)

// Placeholder is the kind of a token that stands in for a bad or missing
// datum. Any text lowers to a Boolean, so one mistake leads to no second.
const Placeholder = Boolean

// Closer returns the kind of bracket that closes the opener k.
func (k Kind) Closer() Kind {
	if k == LBracket {
		return RBracket
	}
	return RParen
}

// Bracket returns the text of the closer k.
func (k Kind) Bracket() string {
	if k == RBracket {
		return "]"
	}
	return ")"
}

// A Token is a kind and the offsets of its text in the whole input.
type Token struct {
	Kind       Kind
	Start, End int
}
