package diag

// Warnings of `check --lint`.
const (
	// DuplicateKey is a key that a map has twice, or an item that a set has twice.
	DuplicateKey Code = "duplicate-key"
	// NestedFunction is a `#( )` inside another.
	NestedFunction Code = "nested-function"
	// StrayUnquote is a comma outside a backquote, or a splice outside a list.
	StrayUnquote Code = "stray-unquote"
	// MalformedLiteral is a mark or a `#` bracket with data that it does not take, as in `#hash((a 1))`.
	MalformedLiteral Code = "malformed-literal"
	// BadRegexp is a regular expression that the dialect's own reader cannot compile.
	BadRegexp Code = "bad-regexp"
	// MalformedForm is a core form that cannot be right in code, such as `(if a b c d)` in Scheme.
	MalformedForm Code = "malformed-form"
	// CurlyQuote is a typographic quote that reads as part of a symbol.
	CurlyQuote Code = "curly-quote"
	// LineEndInString is a string of several lines in a dialect that has none, so two quotes may be lost.
	LineEndInString Code = "line-end-in-string"
)
