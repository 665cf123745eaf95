package grammar

import (
	"errors"
	"fmt"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"github.com/alecthomas/participle/v2"

	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/reader/scan"
	"github.com/sexprc/sexprc/internal/reader/source"
	"github.com/sexprc/sexprc/internal/reader/spans"
	"github.com/sexprc/sexprc/lexer"
)

// A Parser parses s-expression text into the participle grammar G.
type Parser[G any] struct {
	parser *participle.Parser[G]
	config config.Config
}

// Build makes a parser from the participle struct tags of G.
//
// The tags may name these kinds of token, and capture their values:
//
//	Symbol   the name, folded if the dialect folds
//	String   the text, without quotes and with escapes decoded
//	Number   a decimal number, for an int, a float64 or a big.Int field
//	Char     the character
//	Boolean  "#t" or "#f"
//	Keyword  the name, with "#:" before it
//
// A literal such as "(" or "server" matches any token with that value, a
// string included; write "server":Symbol or "(":LParen to rule that out. A
// *[Sexpr] field captured with @@ takes any one datum, for lower.Tree.
//
// Comments of every kind are skipped, #; included, and the limits apply.
func Build[G any](opts ...Option) (*Parser[G], error) {
	c, err := configure(opts)
	if err != nil {
		return nil, err
	}
	p, err := participle.Build[G](append(slices.Clip(c.Participle), participle.Lexer(vocabulary{}))...)
	if err != nil {
		return nil, err
	}
	return &Parser[G]{p, *c}, nil
}

// MustBuild is like [Build] but panics on an error. It suits global variables.
func MustBuild[G any](opts ...Option) *Parser[G] {
	p, err := Build[G](opts...)
	if err != nil {
		panic(err)
	}
	return p
}

// Parse parses src, which must be well-formed s-expressions and must fit G.
// If it is not, the error is a [lexer.Diagnostics].
func (p *Parser[G]) Parse(filename, src string) (*G, error) {
	c := p.config
	if c.Interpret = false; filename != "" {
		c.Filename = filename
	}
	decoded := source.Whole(src, &c)
	if decoded.Err != nil {
		return nil, decoded.Err
	}
	tokens, mistakes := valueTokens(decoded)
	if mistakes != nil {
		return nil, mistakes
	}
	tree, err := parseTokens(p.parser, tokens, decoded.Anchor)
	if err != nil {
		return nil, lexer.Diagnostics{explainMisfit(decoded, err)}
	}
	walk(reflect.ValueOf(tree), restoreSpelling)
	return tree, nil
}

// restoreSpelling undoes the decoding of tokens in this package's own atoms.
func restoreSpelling(p production) {
	switch p.(type) {
	case *Boolean, *Char, *Number, *String, *Symbol, *Keyword, *Verbatim:
		reflect.ValueOf(p).Elem().FieldByName("Text").SetString(p.node().span.Text())
	}
}

// explainMisfit says in our own words why participle refused the tokens.
func explainMisfit(in *source.Input, err error) *lexer.Diagnostic {
	var s scan.Scanner
	s.Init(in)
	var located participle.Error
	if errors.As(err, &located) {
		s.Seek(min(max(located.Position().Offset, in.Base()), in.End()))
	}
	for s.Next(); scan.Trivia.Has(s.Kind); s.Next() {
	}
	start := s.Start
	if scan.Openers.Has(s.Kind) {
		s.Next() // it is mostly the word after the bracket that does not fit
	}
	span := spans.Between(in.Anchor, start, s.End)
	found := source.Quote(span.Text())

	var unexpected *participle.UnexpectedTokenError
	var number *strconv.NumError
	switch cause := errors.Unwrap(err); {
	case errors.As(err, &unexpected):
		if s.Kind == scan.EOF {
			found = "end of input"
		}
		d := span.Errorf("unexpected %s", found)
		d.Incomplete = s.Kind == scan.EOF
		if _, rest, ok := strings.Cut(strings.TrimPrefix(unexpected.Message(), fmt.Sprintf("unexpected token %q", unexpected.Unexpected)), " (expected "); ok {
			d.Hint = "the grammar goes on with " + strings.TrimSuffix(rest, ")")
		}
		return d
	case errors.As(err, &number) && errors.Is(err, strconv.ErrRange):
		return span.Errorf("%s is out of range", found)
	case number != nil && number.Func != "ParseFloat":
		return span.Errorf("expected an integer that fits here, found %s", found)
	case number != nil:
		return span.Errorf("expected a real number, found %s", found)
	case cause != nil:
		// It comes from the importer's own Capture or UnmarshalText.
		return span.Errorf("%v", cause)
	}
	return span.Errorf("the grammar cannot go on at %s", found)
}
