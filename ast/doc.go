// Package ast declares s-expressions as data: [Pair], [Nil], [Symbol] and the
// other kinds of [Sexpr]. Package lower reads them from text.
//
// Nodes are plain structs, so a literal such as &ast.Symbol{Name: "x"} builds
// one. A value is always a tree: a cycle in the text stays a [TaggedSexpr] and
// a [TagRef]. No function here changes a node or recurses along a list.
package ast
