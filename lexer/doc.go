// Package lexer declares the tokens of each dialect, as participle stateful
// rules, and the types that tie everything read to its source: [Span] and
// [Diagnostic].
//
// The rules are the only statement of the lexical syntax. participle
// interprets them, and "go generate" compiles them into the default scanner.
package lexer
