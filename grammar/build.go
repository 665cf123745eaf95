package grammar

import (
	"reflect"
	"slices"
	"sync"

	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/diag"
	"github.com/sexprc/sexprc/internal/reader/bind"
	"github.com/sexprc/sexprc/internal/reader/descent"
	"github.com/sexprc/sexprc/internal/reader/source"
	"github.com/sexprc/sexprc/internal/reader/spans"
	"github.com/sexprc/sexprc/internal/reader/unparse"
	"github.com/sexprc/sexprc/lexer"
)

// A Parser parses s-expression text into the participle grammar G.
type Parser[G any] struct {
	program *descent.Program
	config  config.Config
	printer func() (*unparse.Printer, error)
}

// Build makes a parser from the participle struct tags of G. It uses the code
// that the command sexprgen wrote for G, and fails if that is stale. If there
// is none, or with WithEngine(Participle), it interprets the tags.
//
// The tags may name these kinds of token, and capture their values:
//
//	Symbol    the name, folded if the dialect folds
//	String    the text, without quotes and with escapes decoded; also a here string
//	Number    its value, for a numeric or math/big field; its spelling, for a string
//	Char      the character; its code, for a rune or another integer
//	Boolean   its value, for a bool; otherwise "#t" or "#f"
//	Keyword   the name, with its "#:" or ":" before it
//	Verbatim  the spelling of an atom that has no other value
//
// Number also takes a Symbol of a dialect such as plain, or a Verbatim, that is
// spelled as a decimal number.
//
// A literal such as "(" or "server" matches any token with that value, a
// string included; write "server":Symbol or "(":LParen to rule that out. A
// *[Sexpr] field captured with @@ takes any one datum, for lower.Tree.
//
// By participle's rules, a string field joins all that it captures, a number
// keeps the last, and a bool is true for any token but the false boolean.
//
// Comments of every kind are skipped, #; included, and the limits apply.
func Build[G any](opts ...Option) (*Parser[G], error) {
	c, err := configure(opts)
	if err != nil {
		return nil, err
	}
	program, err := bind.Program(reflect.TypeFor[G](), c)
	if err != nil {
		return nil, err
	}
	c.Interpret = false // from here on, that would be about our own grammar
	p := &Parser[G]{program: program, config: *c}
	p.printer = sync.OnceValues(p.newPrinter)
	return p, nil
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
// If it is not, the error is a [lexer.Diagnostics], and there is a tree only
// under [WithRecovery]. A misfit is reported at the furthest token that any
// branch reached, with all that could stand there. errors.Is and errors.As find
// an error from your own parsing methods.
func (p *Parser[G]) Parse(filename, src string) (*G, error) {
	c := p.config
	if filename != "" {
		c.Filename = filename
	}
	in := source.Whole(src, &c)
	if in.Err != nil {
		return nil, in.Err
	}
	text, malformed := checkSyntax(in)
	if malformed != nil && !c.Recover {
		return nil, malformed
	}
	tree, misfits := p.run(text)
	if found := slices.Concat(malformed, misfits); len(found) > 0 {
		diag.Sort(found)
		mistakes := diag.Collector{Limit: c.MaxErrors}
		mistakes.Add(found...)
		return tree, mistakes.Finish()
	}
	return tree, nil
}

// run parses a text whose syntax has been checked.
func (p *Parser[G]) run(text descent.Text) (*G, lexer.Diagnostics) {
	var data *reader // few grammars need one
	text.Locate, text.Datum = locateOwn, func(start int) (any, int) {
		if data == nil {
			data = &reader{input: *text.Input}
			data.start(nil)
		}
		return data.datumAt(start)
	}
	node, ok, mistakes := p.program.Run(text)
	if ok && p.program.Productions[0].Type.Kind() == reflect.Interface {
		root, _ := node.(G)
		return &root, mistakes
	}
	root, _ := node.(*G)
	return root, mistakes
}

// checkSyntax returns the well-formed parts of a text, and the mistakes of the others.
func checkSyntax(in *source.Input) (text descent.Text, mistakes lexer.Diagnostics) {
	hidden := hiddenData{}
	text = descent.Text{Input: in, Hidden: hidden}
	r := reader{input: *in}
	part := descent.Stretch{Start: in.Base(), End: in.Base()}
	for r.start(hidden); r.next(); {
		if r.form != nil {
			part.End = r.end
			continue
		}
		mistakes, text.Parts = append(mistakes, r.mistakes...), append(text.Parts, part)
		if part.Start, part.End = r.end, r.end; r.done {
			part.Start = in.End()
		}
	}
	text.Parts = append(text.Parts, descent.Stretch{Start: part.Start, End: in.End()})
	return text, mistakes
}

// hiddenData is a Reducer that maps the start of each #; comment to its end.
type hiddenData map[int]int

func (hiddenData) Reduce(*Sexpr, int)     {}
func (hiddenData) End() lexer.Diagnostics { return nil }

func (h hiddenData) Discard(comment *SexprComment) {
	start, end := spans.Offsets(comment.span)
	h[start] = end
}

// datumAt parses the datum that starts at an offset of a well-formed text.
func (r *reader) datumAt(start int) (node any, end int) {
	if r.Between(start); !r.at(firstSexpr) {
		return nil, 0
	}
	datum := r.parseSexpr()
	return datum, r.end
}

// locateOwn sets the span of a node of an importer's grammar. That may hold
// this package's atoms, whose text is their spelling.
func locateOwn(node any, span lexer.Span) {
	if p, ok := node.(production); ok {
		p.node().span = span
	}
	switch node.(type) {
	case *Boolean, *Char, *Number, *String, *Symbol, *Keyword, *Verbatim:
		reflect.ValueOf(node).Elem().FieldByName("Text").SetString(span.Text())
	}
}
