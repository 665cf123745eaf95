package ast

import (
	"math/big"

	"github.com/sexprc/sexprc/lexer"
)

// A Span is the source text of a node. It is zero if the node was not read.
type Span = lexer.Span

// A Sexpr is a datum: a pointer to one of the structs in this package.
//
// Data are trees. Reading never makes a cycle, and no function may be given
// one; [Resolve] leads from a reference to its tag without it. A part that is
// nil is a mistake that functions report, or treat as equal only to nil.
type Sexpr interface {
	// Span returns the source text of the datum.
	Span() Span
	// String returns text that reads back as an equal datum. It is in the
	// dialect that the datum was read in or else, whichever can spell it
	// first, in extended, in scheme or in a later one. See [Print] to choose.
	String() string

	absent() bool
}

// absent reports whether x is nil, or a nil pointer.
func absent(x Sexpr) bool { return x == nil || x.absent() }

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

// A Keyword is #:name, or :name in the dialects that spell it so.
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

// A Vector is #(item ...), or [item ...] in Emacs Lisp and Clojure.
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

// A Verbatim is an atom that no other node can hold exactly, so it is kept as
// it is spelled: #rx"a+", 1.0d0, ?\C-x, or a string of raw bytes.
type Verbatim struct {
	Text string
	At   Span
}

// A Marked is a mark or a bracket with its data, where no other node means the
// same. Nothing in it is evaluated or resolved.
//
//	#.(f)         Mark "#." and one item
//	#+sbcl (f)    Mark "#+" and two items
//	(a . #+x b #-x c)  a tail with Mark "." and an item for each feature
//	{:a 1}        Mark "{" and the items in the brackets
//	#hash((a . 1))  Mark "#hash(" and the items in the brackets
type Marked struct {
	Mark  string
	Items []Sexpr
	At    Span
}
