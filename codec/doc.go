// Package codec reads data into Go values, and writes Go values as data, in any
// dialect. To change a file and keep the rest of it, see package edit.
//
// A struct stands for a record: a list of a head, arguments and named fields.
//
//	type Property struct { // (property "Value" "10k" (at 0 2.5 90) hide)
//		Key   string      `sexpr:",arg"`
//		Value string      `sexpr:",arg"`
//		At    []float64   `sexpr:"at,required"`
//		Hide  bool        `sexpr:"hide,omitzero"`
//		Rest  []ast.Sexpr `sexpr:",unknown"`
//	}
//
// Named fields come in any order. Each reads from (name value...),
// (name . value), :name value, #:name value, or an entry of a Clojure map. They
// may also stand together in one association list or property list.
//
// # Tags
//
// A tag gives the field's name and then its options. With no name, MaxSize is
// max-size. The tag "-" leaves a field out.
//
//	arg        positional; optional if a pointer, and all the rest if a slice
//	required   an error if it is missing
//	unknown    a []ast.Sexpr for what no other field takes, which is else an error
//	omitzero   not written if zero; nil pointers, slices and maps never are
//	keyword    written as :name value, or #:name value where that is the custom
//	symbol     a string, written without quotes if the dialect can read it so
//	askeyword  a string, written as a keyword if the dialect can read it so
//	symbolkeys a map whose keys are written as symbols; stringkeys, as strings
//	set        a slice or a map[K]bool, written as #{…} where there are sets
//	inst, uuid written after that tag of EDN's
//	bare       true is written as name, as it is with omitzero alone
//	empty      true is written as (name)
//	yesno      a bool, written as yes or no
//	truefalse  a bool, written as true or false
//
// # Types
//
//   - A string reads from a string, a symbol or a keyword.
//   - A bool reads from #t, true, yes, t and their opposites, from a bare name,
//     and from (name). In Emacs Lisp and Common Lisp that is (name . nil), and so
//     false, unless the field is tagged empty.
//   - Numbers, big ones too, read also where the dialect keeps them as symbols.
//     Overflow and a fraction in an integer are errors.
//   - A slice or array of atoms is one record's items: (at 1 2). A slice of
//     structs, slices or maps is a repeated record: (xy 1 2) (xy 3 4).
//   - A map is a record whose fields have any names. A set fills a map[K]bool or
//     a map[K]struct{}.
//   - An interface is one of several records. See [WithUnion].
//   - The fields of an embedded struct count as the outer one's.
//   - A time.Duration, and a type with UnmarshalText and MarshalText, is an atom.
//   - An ast.Sexpr holds the datum as it was read. See also [Unmarshaler].
//   - A lexer.Span is given the place of its record or, if its tag names another
//     field, of that field. It is not written.
//   - An any is given a bool, an int64, a float64, a string, a []any, a
//     map[string]any for a Clojure map (a map[any]any if a key is no word), or else
//     the ast.Sexpr. To write it back unchanged, see [WithExactValues].
//
// After a keyword, as an argument or as an element, a value with items is a
// list or a vector without a head: :at (1 2). In Clojure, Emacs Lisp and Common
// Lisp, nil reads as the zero value.
//
// A quote mark, metadata, #inst and #uuid are looked through. Any other tag needs
// [WithTag], or a type that takes any datum.
package codec
