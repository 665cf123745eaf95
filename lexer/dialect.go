package lexer

import (
	"fmt"
	"strings"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/sexprc/sexprc/internal/reader/dialect"
)

// A Dialect is a lexical syntax. All dialects share one grammar.
type Dialect uint8

// Dialects returns every dialect: [Extended] first, and last those that [Define]
// has made.
func Dialects() []Dialect {
	var all []Dialect
	for _, s := range dialect.Known() {
		all = append(all, Dialect(s.Number()))
	}
	return all
}

// String returns the dialect's name, as --dialect takes it.
func (d Dialect) String() string { return dialect.Of(d).Name }

// MarshalText returns the dialect's name.
func (d Dialect) MarshalText() ([]byte, error) { return []byte(d.String()), nil }

// UnmarshalText sets d from a dialect's name.
func (d *Dialect) UnmarshalText(name []byte) error {
	var names []string
	for _, s := range dialect.Known() {
		if s.Name == string(name) {
			*d = Dialect(s.Number())
			return nil
		}
		names = append(names, s.Name)
	}
	return fmt.Errorf("unknown dialect %q: want one of %s", name, strings.Join(names, ", "))
}

// Rules returns the dialect's token rules, or nil for an unknown dialect.
//
// The first rule that matches wins and patterns cannot look ahead, so "1",
// "1a" and "1e1a" are each taken whole, as an Atom. The state "Atom" is never
// entered: the first of its rules that matches all of an Atom gives it its
// kind, and an Atom that none matches is Invalid. Nor is "LineStart": its rules
// are tried first where only blanks stand before a token on its line. A token
// whose rule pushes a state runs to the token that pops it. A rule is named
// after its kind of token; a second one for that kind is named as Symbol_2 is.
//
// The patterns may change between releases; the text they accept only grows.
// To parse with these tokens, use grammar.Build.
func (d Dialect) Rules() lexer.Rules {
	if rules := dialect.Of(d).Rules; rules != nil {
		return rules()
	}
	return nil
}
