// Package scan splits text into tokens, with automata that are generated from
// the rules in package lexer.
package scan

import "slices"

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

// KindNamed returns the kind that has a name, or None.
func KindNamed(name string) Kind { return Kind(max(slices.Index(kindNames[:], name), 0)) }

// A Set is a set of kinds: a bit for each.
type Set uint64

// Has reports whether k is in s.
func (s Set) Has(k Kind) bool { return s>>(k&63)&1 != 0 }

// Sets of kinds that play the same part.
const (
	Comments Set = 1<<LineComment | 1<<BlockComment | 1<<BangComment | 1<<Shebang | 1<<Trailer
	// Trivia mean nothing to the grammar. A Separator is white space that shows,
	// as a comma is in Clojure.
	Trivia        = Comments | 1<<Whitespace | 1<<Separator | 1<<Directive
	Malformed Set = 1<<Invalid | 1<<Unclosed
	// Private tokens are another reader's, and mistakes unless under a conditional.
	Private Set = 1<<PrivateMark | 1<<PrivateAtom
	// Strings includes the here string, which ends its line.
	Strings Set = 1<<String | 1<<HereString
	Atoms       = Strings | 1<<Boolean | 1<<Char | 1<<Number | 1<<Symbol | 1<<Keyword | 1<<Reference | 1<<Verbatim | 1<<PrivateAtom
	Dots    Set = 1<<Dot | 1<<InfixDot

	// Lists are the brackets that open a list, and Collections those that mean
	// what their text says, such as #hash( and a Clojure map's {.
	Lists       Set = 1<<LParen | 1<<LBracket | 1<<LBrace
	Collections Set = 1<<OpenParen | 1<<OpenBracket | 1<<OpenBrace
	Openers         = Lists | Collections | 1<<HashParen | 1<<BytesParen
	Closers     Set = 1<<RParen | 1<<RBracket | 1<<RBrace

	// Marks make one datum of those after them, and Hiders a comment.
	Marks  Set = 1<<Quote | 1<<Backquote | 1<<Comma | 1<<CommaAt | 1<<SyntaxMark | 1<<Mark | 1<<PrivateMark | 1<<Qualifier
	Hiders Set = 1<<HashSemicolon | 1<<HashUnderscore
	// Prefixes need data after them.
	Prefixes = Marks | Hiders | 1<<Label
)

// Placeholder is the kind of a token that stands in for a bad or missing
// datum. Any text lowers to a Boolean, so one mistake leads to no second.
const Placeholder = Boolean

// Operands returns the number of data that a token of kind k needs after it.
func (k Kind) Operands() int {
	switch {
	case k == Qualifier:
		return 2
	case Prefixes.Has(k):
		return 1
	}
	return 0
}

// Nesting returns the change of depth at a token of kind k.
func (k Kind) Nesting() int {
	switch {
	case Openers.Has(k):
		return 1
	case Closers.Has(k):
		return -1
	}
	return 0
}

// Closer returns the kind of bracket that closes the opener k.
func (k Kind) Closer() Kind {
	switch k {
	case LBracket, OpenBracket:
		return RBracket
	case LBrace, OpenBrace:
		return RBrace
	default:
		return RParen
	}
}

// Bracket returns the text of the closer k.
func (k Kind) Bracket() string {
	switch k {
	case RBracket:
		return "]"
	case RBrace:
		return "}"
	default:
		return ")"
	}
}

// A Token is a kind and the offsets of its text in the whole input.
type Token struct {
	Kind       Kind
	Start, End int
}
