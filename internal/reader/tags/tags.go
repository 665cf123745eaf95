// Package tags reads the participle struct tags of a grammar. It is the one
// front end of sexprgen, which sees types in source, and of grammar.Build,
// which sees them by reflection.
//
// It imports nothing that is generated, so sexprgen runs whatever state its
// earlier output is in.
package tags

import (
	"fmt"
	"hash/fnv"
	"strings"
)

// A Grammar is the productions that a root type leads to.
type Grammar struct {
	// Productions starts with the root.
	Productions []*Production
	Terminals   []Terminal
}

// A Production is a type that @@ can parse.
type Production struct {
	// Number is the index in Grammar.Productions.
	Number int
	Type   Type
	Form   Form
	// Members holds the alternatives of a Union.
	Members []*Production

	// The rest is for the form Tagged.
	Body   *Expr
	Fields []Path
	Slots  []*Slot
	// These lead to the fields that are filled in without a tag, or are nil.
	Pos, EndPos, Tokens Path
	// HasSpan says that the type embeds grammar.Node.
	HasSpan bool
}

// A Form is the way in which a production is parsed.
type Form uint8

// The forms.
const (
	Tagged    Form = iota // by the tags of its fields
	Parseable             // by its own Parse method
	Union                 // as one of its members, or by a ParseTypeWith function
	Datum                 // grammar.Sexpr, by the reader
)

// A Terminal matches one token. An empty field allows anything.
type Terminal struct{ Text, Kind string }

// An Expr is a part of a production's tags.
type Expr struct {
	Op    Op
	Parts []*Expr
	// Terminal is an index in Grammar.Terminals, for Take.
	Terminal int
	// Slot is set for Child and Keep.
	Slot *Slot
}

// An Op is a construct of the tag language.
type Op uint8

// The constructs.
const (
	Take       Op = iota // Kind, "text" or "text":Kind
	Child                // @@
	Keep                 // @x
	Sequence             // x y
	Choice               // x | y
	Optional             // x? or [ x ]
	ZeroOrMore           // x* or { x }
	OneOrMore            // x+
	NonEmpty             // x!
	Ahead                // (?= x)
	NotAhead             // (?! x)
	Not                  // ~x or !x
)

// Source returns the tags of p, joined.
func (p *Production) Source() string {
	var words []string
	for _, path := range p.Fields {
		words = append(words, strings.Fields(path.Last().grammar())...)
	}
	return strings.Join(words, " ")
}

// revision changes whenever code that sexprgen wrote earlier must be renewed.
const revision = 1

// Signature sums up all that the generated code for p depends on.
func (p *Production) Signature() string {
	sum := fnv.New64a()
	add := func(facts ...any) { _, _ = fmt.Fprintln(sum, facts...) } // a hash takes any write
	add(revision, p.Form, p.Pos, p.EndPos, p.Tokens, p.HasSpan)
	for _, path := range p.Fields {
		add(path, path.Last().grammar())
	}
	for _, s := range p.Slots {
		add(s.Shape, s.Conversion, s.Elem.Kind(), s.Elem.Name())
	}
	return fmt.Sprintf("%016x", sum.Sum64())
}
