// Package dialect is the form that a dialect fills in. Each file of package
// lexer declares one [Syntax], and all other code asks that value.
package dialect

import (
	"fmt"
	"strings"

	"github.com/alecthomas/participle/v2/lexer"
)

// A Syntax is all that is known of one dialect.
type Syntax struct {
	// Name is what --dialect takes.
	Name string
	// Rules returns the token rules. See lexer.Dialect.Rules.
	Rules func() lexer.Rules

	// Files holds patterns for the names of its files, and Shared for the names
	// that other dialects use too.
	Files, Shared []string
	// Signs are the ways in which a file says that it is in this dialect: the
	// start of a line such as "#lang", or of a top-level form such as "(library".
	Signs []string
	// LanguageIDs are the names that editors have for it, other than its own.
	LanguageIDs []string
	// Foreign lists the starts by which such a file says that it is in another
	// language altogether.
	Foreign []Refusal

	// Untyped says that any word is a symbol, as in a format for data. It reads
	// a program without complaint, and wrongly, so no hint may recommend it.
	Untyped bool
	// Kin is the dialect that the writer of a bad token most likely had in mind.
	Kin *Syntax

	Symbols Symbols
	Strings Strings
	Chars   Chars
	Numbers Numbers
	Tags    Tags
	// True and False are the booleans, if there are any.
	True, False string

	// Marks lists the marks that stand for a list, as 'x does for (quote x).
	// Any other mark is kept as it is.
	Marks []Mark
	// Conditionals are the marks whose data may be left out when they are read.
	Conditionals []string
	// SpacedMarks says that custom puts a space after a mark that is a word.
	SpacedMarks bool
	// Vector is the bracket that opens a vector, and Map the one whose items
	// come in twos.
	Vector, Map string
	// Table is the start of the brackets whose items must show their dots.
	Table string

	// OldMacLines says that, in a text with no line feed, the rules take each
	// carriage return for one.
	OldMacLines bool

	// Directives lists those that change how the text after them reads.
	Directives []Directive
	// Refusals explain the malformed tokens by which a file changes its syntax.
	Refusals []Refusal

	Customs Customs
	Lint    Lint

	// Derived is nil for a dialect of our own.
	Derived *Derivation

	number uint8
}

// A Mark is a prefix, and the head of the list that it stands for.
type Mark struct{ Text, Head string }

// A Mode is a set of switches that directives turn on and off.
type Mode uint8

const (
	// Folding has symbols and the names of characters fold their case.
	Folding Mode = 1 << iota
	// Strict selects [Strings.Strict].
	Strict
)

// A Directive is a token, in any case, and what it does to the mode.
type Directive struct {
	Text    string
	On, Off Mode
}

// A Refusal is the reason for a malformed token that starts with Prefix.
type Refusal struct {
	Prefix, Reason string
	// Instead is the dialect that reads such a file, if there is one.
	Instead *Syntax
	// Private says that the token may be a project's own mark.
	Private bool
}

// Tags says what stands around the name of a tag.
type Tags struct {
	Open, Label, Reference string
	// Reusable says that a datum may define a tag more than once.
	Reusable bool
}

// Number returns the value of the lexer.Dialect.
func (s *Syntax) Number() uint8 { return s.number }

// Validate reports a dialect that was never declared.
func (s *Syntax) Validate() error {
	if s.Rules == nil {
		return fmt.Errorf("unknown dialect %s", s.Name)
	}
	return nil
}

// KeywordName returns the name in a decoded keyword token. A derived dialect
// may have a prefix of its own beside that of its base.
func (s *Syntax) KeywordName(text string) string {
	name, found := strings.CutPrefix(text, s.Symbols.Keyword)
	if !found && s.Derived != nil {
		return s.Derived.Base.KeywordName(text)
	}
	return name
}
