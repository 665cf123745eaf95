package diag

// Reading.
const (
	// UnclosedBracket is a list, vector or map that is never closed.
	UnclosedBracket Code = "unclosed-bracket"
	// UnopenedBracket is a closing bracket that closes nothing.
	UnopenedBracket Code = "unopened-bracket"
	// MismatchedBracket is a closing bracket of another shape than its opening one.
	MismatchedBracket Code = "mismatched-bracket"
	// UnclosedString is a string, or a quoted part of a symbol, that lacks one of its quotes.
	UnclosedString Code = "unclosed-string"
	// UnclosedComment is a block comment that is never closed.
	UnclosedComment Code = "unclosed-comment"
	// MissingDatum is a place that needs a datum and has none, as after a quote mark.
	MissingDatum Code = "missing-datum"
	// ExtraDatum is a second datum where only one is wanted.
	ExtraDatum Code = "extra-datum"
	// MisplacedDot is a dot that does not stand between the last two data of a list.
	MisplacedDot Code = "misplaced-dot"
	// MisplacedDirective is a `#!` line or `#!eof` where it cannot stand.
	MisplacedDirective Code = "misplaced-directive"
	// UnknownSyntax is a mark or `#` form that the dialect does not have.
	UnknownSyntax Code = "unknown-syntax"
	// BadCharacter is a character that cannot stand in the source, such as an invisible one.
	BadCharacter Code = "bad-character"
	// BadNumber is a number that is malformed or out of range.
	BadNumber Code = "bad-number"
	// BadSymbol is a symbol or keyword that is malformed.
	BadSymbol Code = "bad-symbol"
	// BadEscape is an escape in a string or symbol that stands for no character.
	BadEscape Code = "bad-escape"
	// BadCharLiteral is a character literal, such as `#\foo`, that names no character.
	BadCharLiteral Code = "bad-char-literal"
	// BadTag is a tag that is malformed, or defined twice in one datum.
	BadTag Code = "bad-tag"
	// BadEncoding is text that is not in the encoding that it is read in, or cannot be written back in it.
	BadEncoding Code = "bad-encoding"
	// WrongDialect is text that seems meant for another dialect than the one that it is read in.
	WrongDialect Code = "wrong-dialect"
	// MisleadingIndent is a warning that the indentation and the brackets disagree.
	MisleadingIndent Code = "misleading-indent"
)
