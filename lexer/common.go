package lexer

import "github.com/sexprc/sexprc/internal/reader/dialect"

// Pieces of patterns that dialects share.
const (
	anyChar    = `(?s:.)`
	backquote  = "`"
	stringBody = `"(?:[^"\\]|\\` + anyChar + `)*`
)

// Facts that dialects share.
var (
	anyNewline = []string{"\r\n", "\r"}

	numberedTags = dialect.Tags{Open: "#", Label: "=", Reference: "#"}

	schemeMarks = []dialect.Mark{
		{Text: "'", Head: "quote"},
		{Text: "`", Head: "quasiquote"},
		{Text: ",", Head: "unquote"},
		{Text: ",@", Head: "unquote-splicing"},
		{Text: "#'", Head: "syntax"},
		{Text: "#`", Head: "quasisyntax"},
		{Text: "#,", Head: "unsyntax"},
		{Text: "#,@", Head: "unsyntax-splicing"},
	}
)
