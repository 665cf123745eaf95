package lexer

// A Token is a word of the source, as grammar.Tokens yields it.
type Token struct {
	// Kind is the name of the rule that matched, such as "LParen" or "Symbol".
	Kind string
	// Text is the token as it was written.
	Text string
	// At is where it was written.
	At Span
}

// Span returns the source text of the token.
func (t Token) Span() Span { return t.At }
