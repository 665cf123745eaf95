// Package frozen holds a parser as the sexprgen of release 20746ea wrote it.
// Importers have committed such code, so it must keep working. Neither it nor
// its grammar may be changed or generated again.
package frozen

import (
	"math/big"
	"net/netip"
	"strings"

	"github.com/alecthomas/participle/v2"
	plexer "github.com/alecthomas/participle/v2/lexer"

	"github.com/sexprc/sexprc/grammar"
)

// The grammar has each construct of the tags, and each kind of field.
type (
	// A Site is any number of entries.
	Site struct {
		Entries []Entry `parser:"@@* EOF"`
	}
	// An Entry is a Host, a Rule or a Note.
	Entry interface{ entry() }
	// A Host is (host name address port weight ...).
	Host struct {
		grammar.Node
		Name    string     `parser:"'(' 'host':Symbol @( Symbol | String )"`
		Address netip.Addr `parser:"@String"`
		Port    uint16     `parser:"@Number"`
		Weight  *float64   `parser:"@Number?"`
		Up      bool       `parser:"[ @Boolean ]"`
		Letters []rune     `parser:"{ @Char } ')'"`
	}
	// A Rule is (rule word ... => share span ...).
	Rule struct {
		Pos, EndPos plexer.Position
		Tokens      []plexer.Token
		Words       []string     `parser:"'(' 'rule' ( @~( '=>' | ')' ) )+"`
		Arrow       plexer.Token `parser:"@'=>' (?= Number)"`
		Share       *big.Rat     `parser:"@Number"`
		Spans       []Span       `parser:"( @@* )! ')'"`
	}
	// A Note is (note (word ...) datum).
	Note struct {
		Path  Path           `parser:"'(' 'note' '(' @( Symbol* ) ')'"`
		Datum *grammar.Sexpr `parser:"(?! 'secret') @@ ')'"`
	}
)

func (*Host) entry() {}
func (*Rule) entry() {}
func (Note) entry()  {}

// A Path is words with slashes before them.
type Path string

// Capture implements participle.Capture.
func (p *Path) Capture(words []string) error {
	*p = Path("/" + strings.Join(words, "/"))
	return nil
}

// A Span is "from LOW HIGH".
type Span struct{ Low, High string }

// Parse implements participle.Parseable.
func (s *Span) Parse(tokens *plexer.PeekingLexer) error {
	if tokens.Peek().Value != "from" {
		return participle.NextMatch
	}
	tokens.Next()
	s.Low, s.High = tokens.Next().Value, tokens.Next().Value
	return nil
}
