// Package lower turns syntax into data, and data into language nodes.
//
// [ReadSexpr], [ReadSexprs] and [Stream] read text as ast values, and [Tree]
// lowers a parse tree that you already have. [L1], [L2], [L3], [Arith] and
// [Normalize] lower such a value to a teaching language, and [IfToCond],
// [CondToIf] and [LetToApp] rewrite the result. [Pattern] is the tool that
// they are written with.
//
// Every mistake in the input is a *lexer.Diagnostic, for errors.As. Everything
// is safe for concurrent use.
package lower
