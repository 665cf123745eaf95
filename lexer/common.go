package lexer

import (
	"strings"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/sexprc/sexprc/internal/reader/dialect"
)

// Pieces of patterns that dialects share.
const (
	anyChar    = `(?s:.)`
	backquote  = "`"
	hex        = `[0-9A-Fa-f]`
	stringBody = `"(?:[^"\\]|\\` + anyChar + `)*`
	// quotedChar and rawBars quote parts of a name. Left open, they take the
	// rest of the input.
	quotedChar = `\\` + anyChar + `?`
	rawBars    = `\|[^|]*\|?`
	// toLineFeed is the rest of a line, to a reader for which a carriage return
	// alone ends none. It leaves out those at its end, if they are few.
	toLineFeed = `(?:\r{0,3}[^\r\n])*(?:\r{4}[^\n]*)?`
	toLineEnd  = `[^\r\n]*`
)

// blockComment returns the state for the inside of #| |#, which nests.
func blockComment() []lexer.Rule {
	return []lexer.Rule{
		{Name: "BlockComment", Pattern: `#\|`, Action: lexer.Push("Comment")},
		{Name: "CommentEnd", Pattern: `\|#`, Action: lexer.Pop()},
		{Name: "CommentText", Pattern: `[^#|]+|[#|]`},
	}
}

// tower returns the pattern of Scheme's numbers without a prefix, whose unsigned
// reals may also be spelled as more says.
func tower(more string) string {
	const (
		decimal  = `(?:[0-9]+#*(?:\.#*)?|[0-9]*\.[0-9]+#*)` + exponent
		infinite = `(?:[iI][nN][fF]|[nN][aA][nN])\.0`
	)
	unsigned := `(?:` + decimal + more + `|[0-9]+#*/[0-9]+#*` + exponent + `)`
	real := `(?:[+-]?` + unsigned + `|[+-]` + infinite + `)`
	imag := `[+-](?:` + unsigned + `|` + infinite + `)?[iI]`
	return real + `(?:@` + real + `|` + imag + `)?|` + imag
}

const exponent = `(?:[esfdlESFDL][+-]?[0-9]+)?`

// withoutLastDot respells 12., which is an integer in Lisp.
func withoutLastDot(text string) string { return strings.TrimSuffix(text, ".") }

// changesSyntax is the reason to refuse a file that brings a reader of its own.
const changesSyntax = "changes the syntax of this file, to one that only its own reader knows"

// Facts that dialects share.
var (
	anyNewline = []string{"\r\n", "\r"}

	numberedTags = dialect.Tags{Open: "#", Label: "=", Reference: "#"}
	lispTags     = dialect.Tags{Open: "#", Label: "=", Reference: "#", Reusable: true}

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

var lispRecords = dialect.Records{True: "t", False: "nil", Nil: true}
