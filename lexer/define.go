package lexer

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"sync"
	"unicode"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/sexprc/sexprc/internal/reader/derive"
	"github.com/sexprc/sexprc/internal/reader/dialect"
)

// A Definition says how a dialect differs from its base.
type Definition struct {
	// Name is how messages and [Dialect.UnmarshalText] know the dialect.
	Name string
	// Base gives all that is not said here: tokens, escapes, layout and customs.
	Base Dialect
	// Marks each take the datum after them, and read as an ast.Marked. Where the
	// base folds the case of symbols, that of a mark does not matter either.
	Marks []string
	// Rules are tried where a token starts: in order, after the marks and before
	// the rules of the base. They have no actions. Each is named after its kind:
	//
	//	LineComment, BlockComment
	//	Whitespace, Separator     a set of characters, which also end a word
	//	Symbol
	//	Keyword                   a prefix such as ":", and a name
	//	Number                    a decimal or a ratio
	//	Boolean                   t, true, f or false, with or without "#"
	//	String                    between two characters, such as '
	//	Verbatim                  any other atom, kept as it is spelled
	//	Mark, Qualifier           a prefix of one datum, and of two
	//	OpenParen, OpenBracket, OpenBrace
	//	                          a collection's opener, such as #set(
	//	Invalid, Unclosed         a mistake
	//
	// These have the usual spellings, and bring them to a base that lacks them:
	// LBracket, RBracket, LBrace, RBrace, HashParen, Dot, Quote, Backquote, Comma,
	// CommaAt, HashSemicolon and HashUnderscore. Brackets also end a word.
	//
	// A keyword, number or boolean that the base takes as one word must be all of
	// that word, so a rule for true leaves true-list alone. A string has the
	// escapes of the base, unless its rule lets it end in a lone backslash.
	Rules []lexer.Rule
}

// definitions holds what each derived dialect was made from.
var definitions struct {
	sync.Mutex
	of map[Dialect]Definition
}

// Define derives a dialect, which every package takes wherever it takes one of
// the constants. Its rules are compiled as theirs are, so it reads as fast.
//
// It refuses a rule that cannot work, and says why. Patterns have no anchors or
// word boundaries, and may not read far ahead only to fail.
//
// A dialect lasts as long as the program, which may define 224. To repeat a
// definition gives the same dialect, and to reuse a name for another is an error.
// Define is safe for concurrent use.
func Define(def Definition) (Dialect, error) {
	definitions.Lock()
	defer definitions.Unlock()
	d, err := define(def)
	if err != nil {
		return 0, fmt.Errorf("dialect %q: %w", def.Name, err)
	}
	return d, nil
}

func define(def Definition) (d Dialect, err error) {
	if strings.TrimSpace(def.Name) == "" || strings.ContainsFunc(def.Name, unicode.IsControl) {
		return 0, errors.New("it needs a name, of characters that show")
	}
	if d.UnmarshalText([]byte(def.Name)) == nil {
		if known, ok := definitions.of[d]; !ok || !known.equal(def) {
			return 0, errors.New("another dialect has that name")
		}
		return d, nil
	}
	s, err := derive.From(dialect.Of(def.Base), def.Name, def.Marks, def.Rules)
	if err != nil {
		return 0, err
	}
	if err := dialect.Register(s); err != nil {
		return 0, err
	}
	if definitions.of == nil {
		definitions.of = map[Dialect]Definition{}
	}
	d, def.Marks, def.Rules = Dialect(s.Number()), slices.Clone(def.Marks), slices.Clone(def.Rules)
	definitions.of[d] = def
	return d, nil
}

func (def Definition) equal(other Definition) bool {
	return def.Base == other.Base && slices.Equal(def.Marks, other.Marks) && slices.Equal(def.Rules, other.Rules)
}
