package grammar

import (
	"reflect"

	"github.com/sexprc/sexprc/internal/layout"
	"github.com/sexprc/sexprc/internal/reader/unparse"
)

// Print returns a text that p parses to a tree equal to the given one, laid out
// by package format. Build takes that package's options too. Positions, comments
// and fields without a tag are no part of what is printed or compared.
//
// A type with a Capture, UnmarshalText or Parse method is printed as its
// MarshalText or String method gives it, or else as the plain value that it
// is. For Parse, that is source text; for the others, a token's value, or
// several with spaces between.
//
// Some trees have no text: one with a nil where the tags need a node, or a value
// that no token has, or whose text an earlier alternative would take. The error
// then names the field, as in "cannot print Program.Exprs[2].Let.Body: ...".
func (p *Parser[G]) Print(tree *G) (string, error) {
	printer, err := p.printer()
	if err != nil {
		return "", err
	}
	strict := *p
	strict.config.Encoding, strict.config.Recover = nil, false
	text, err := printer.Print(reflect.ValueOf(tree), func(text string) (reflect.Value, error) {
		parsed, err := strict.Parse("", text)
		return reflect.ValueOf(parsed), err
	})
	if err != nil {
		return "", err
	}
	if text, err = layout.Text(text, &strict.config); err != nil || p.config.Encoding == nil {
		return text, err
	}
	return p.config.Encoding.NewEncoder().String(text)
}

// spelledOut is a Sexpr that is taken by its tags, like any other struct.
type spelledOut Sexpr

func (p *Parser[G]) newPrinter() (*unparse.Printer, error) {
	return unparse.New(reflect.TypeFor[G](), reflect.TypeFor[spelledOut](), &p.config)
}
