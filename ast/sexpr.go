package ast

import (
	"math/big"

	"github.com/sexprc/sexprc/lexer"
)

// A Span is the source text of a node. It is zero if the node was not read.
type Span = lexer.Span

// A Sexpr is a datum: a pointer to one of the structs in this package.
type Sexpr interface {
	// Span returns the source text of the datum.
	Span() Span
	// String returns text that reads back as an equal datum. It is in the
	// dialect that the datum was read in or else, whichever can spell it
	// first, in extended or in scheme. See [Print] to choose.
	String() string

	sexpr()
}

// Nil is the empty list, and holds nothing but its span. The Nil that ends a
// longer list is not written, and has the span of that list.
type Nil Span

// A Bool is #t or #f.
type Bool struct {
	Value bool
	At    Span
}

// An Int is an integer that fits in 64 bits.
type Int struct {
	Value int64
	At    Span
}

// A BigInt is an integer that does not fit in an [Int].
type BigInt struct {
	Value *big.Int
	At    Span
}

// A Ratio is an exact fraction that is not an integer.
type Ratio struct {
	Value *big.Rat
	At    Span
}

// A Float is an inexact real number.
type Float struct {
	Value float64
	At    Span
}

// A Complex is a number with an imaginary part. Its parts are both Floats,
// or both exact.
type Complex struct {
	Real, Imag Sexpr
	At         Span
}

// A Char is a Unicode code point.
type Char struct {
	Value rune
	At    Span
}

// A String is a text, with its escapes decoded.
type String struct {
	Value string
	At    Span
}

// A Symbol is a name, in lower case if its dialect folds case.
type Symbol struct {
	Name string
	At   Span
}

// A Keyword is #:name.
type Keyword struct {
	Name string
	At   Span
}

// A Pair is a cell of a list. The first Pair of a list spans the whole list,
// and each later one runs from its Car to the end of the list.
type Pair struct {
	Car, Cdr Sexpr
	At       Span
}

// A Vector is #(item ...).
type Vector struct {
	Items []Sexpr
	At    Span
}

// A Bytevector is #u8(byte ...).
type Bytevector struct {
	Value []byte
	At    Span
}

// A TaggedSexpr is a datum with a tag: #{name}=datum, or #0=datum in Scheme.
type TaggedSexpr struct {
	Name  string
	Value Sexpr
	At    Span
}

// A TagRef refers to a tag, which need not be defined: #{name}, or #0#.
type TagRef struct {
	Name string
	At   Span
}
