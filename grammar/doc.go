// Package grammar declares the syntax of s-expressions, as participle struct
// tags, and parses text into those structs.
//
// There are three ways in:
//
//   - [Parse] returns the parse tree of a text.
//   - [Build] makes a parser for a grammar of your own over the same tokens.
//     It may hold *[Sexpr] fields, and its trees can be printed back.
//   - [Reduce] streams nodes to you as they are finished, and keeps no tree.
//
// To get data and not syntax, use package lower. Its functions take the
// options declared here. Everything is safe for concurrent use.
package grammar
