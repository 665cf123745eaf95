package lexer

import (
	"fmt"
	"slices"

	"github.com/alecthomas/participle/v2/lexer"
)

// A Dialect is a lexical syntax. All dialects share one grammar.
type Dialect uint8

const (
	// Extended is the reader of the BGU compiler course, and the default.
	// It folds symbols to lower case and tags data with #{name}.
	Extended Dialect = iota
	// Scheme is the lexical syntax of R6RS and R7RS-small together.
	Scheme
	// Plain has only round brackets, strings and atoms, as KiCad files do.
	// Every atom is a symbol that keeps its spelling.
	Plain
)

var dialectNames = []string{Extended: "extended", Scheme: "scheme", Plain: "plain"}

// String returns the dialect's name, as --dialect takes it.
func (d Dialect) String() string {
	if int(d) < len(dialectNames) {
		return dialectNames[d]
	}
	return fmt.Sprintf("Dialect(%d)", uint8(d))
}

// MarshalText returns the dialect's name.
func (d Dialect) MarshalText() ([]byte, error) { return []byte(d.String()), nil }

// UnmarshalText sets d from a dialect's name.
func (d *Dialect) UnmarshalText(name []byte) error {
	i := slices.Index(dialectNames, string(name))
	if i < 0 {
		return fmt.Errorf("unknown dialect %q: want extended, scheme or plain", name)
	}
	*d = Dialect(i)
	return nil
}

// Rules returns the dialect's token rules, or nil for an unknown dialect.
//
// The first rule that matches wins and patterns cannot look ahead, so "1",
// "1a" and "1e1a" are each taken whole, as an Atom. The state "Atom" is never
// entered: the first of its rules that matches all of an Atom gives it its
// kind, and an Atom that none matches is Invalid.
//
// The patterns may change between releases; the text they accept only grows.
// To parse with these tokens, use grammar.Build.
func (d Dialect) Rules() lexer.Rules {
	switch d {
	case Extended:
		return extendedRules()
	case Scheme:
		return schemeRules()
	case Plain:
		return plainRules()
	}
	return nil
}

// Pieces that the dialects share.
const (
	anyChar    = `(?s:.)`
	backquote  = "`"
	stringBody = `"(?:[^"\\]|\\` + anyChar + `)*`
)
