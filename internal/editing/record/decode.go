package record

import (
	"fmt"
	"reflect"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/diag"
	"github.com/sexprc/sexprc/internal/reader/spans"
	"github.com/sexprc/sexprc/lexer"
)

// Decode stores s in what v points to.
func Decode(s Subject, v any) error {
	target := reflect.ValueOf(v)
	if target.Kind() != reflect.Pointer || target.IsNil() {
		return fmt.Errorf("codec: cannot decode into %T, which is nil or no pointer", v)
	}
	if ast.Equal(s.X, nil) {
		return lexer.Diagnostics{diagnostic(ast.Expected("a record", nil), nil)}
	}
	c := s.config()
	if err := c.Validate(); err != nil {
		return err
	}
	p, err := variantOf(&c.Codec).planOf(target.Type().Elem())
	if err != nil {
		return err
	}
	d, whole, into := newDecoder(c), s.value(p, c), target.Elem()
	switch several := s.File && whole.open && whole.single() == nil; {
	case several && p.ocaml && p.bracket != noBracket:
		d.mistakes.Add(diag.BadValue.At(s.X.Span(), "expected one datum in the file, found %d", whole.items.count()))
	case several && p.shape == dynamic && d.Exact:
		d.as(p, exactTypes.File, &whole, into)
	default:
		d.decode(p, &whole, into)
	}
	if d.mistakes.Len() == 0 {
		return nil
	}
	return d.mistakes.Finish()
}

// A decoder carries on after a mistake, up to the limit.
type decoder struct {
	config.Codec
	// name is that of the field being decoded.
	name            string
	depth, maxDepth int
	mistakes        diag.Collector
	// sharing says that other cores are at work already.
	sharing bool
}

func newDecoder(c *config.Config) *decoder {
	return &decoder{Codec: c.Codec, maxDepth: c.MaxDepth, mistakes: diag.Collector{Limit: c.MaxErrors}}
}

// trial returns a decoder like d that stops at the first mistake.
func (d *decoder) trial() *decoder {
	other := *d
	other.mistakes = diag.Collector{Limit: 1}
	return &other
}

func (d *decoder) decode(p *plan, from *value, into reflect.Value) {
	if d.Tags == nil || p.shape == raw || !d.handleTag(p, from, into) {
		d.value(p, from, into)
	}
}

func (d *decoder) value(p *plan, from *value, into reflect.Value) {
	x := from.single()
	if p.option {
		d.option(p, from, into)
		return
	}
	if from.open && (x != nil || !p.base().shape.hasItems()) && !d.ends(from) {
		return
	}
	if word, _ := x.(*ast.Symbol); word != nil && word.Name == "nil" && meansNothing(p, from, word) {
		into.SetZero()
		return
	}
	if p.shape == pointer {
		p, into = p.elem, pointee(into)
	}
	switch {
	case p.shape.hasItems():
		d.compound(p, from, into)
	case x != nil && p.ocaml:
		d.datum(p, fromOCaml(p, x), into)
	case x != nil || !from.open:
		d.datum(p, x, into)
	case !p.shape.isAtom():
		d.datum(p, ast.ListAt(from.at.Span(), from.items.all()...), into)
	case from.items.count() > 1:
		d.expected("only one value", from.items.all()[1])
	case p.shape == boolean:
		into.SetBool(true)
	default:
		d.mistakes.Add(diag.MissingValue.At(placeOf(from.at), "expected a value%s, found none", d.forName()))
	}
}

// ends refuses a dotted list.
func (d *decoder) ends(v *value) bool {
	tail := v.dottedTail()
	if tail != nil {
		d.expected("the end of the list", tail)
	}
	return tail == nil
}

// meansNothing reports whether the symbol nil stands for no value of a type.
func meansNothing(p *plan, from *value, word *ast.Symbol) bool {
	if p = p.base(); p.shape == sequence && from.open {
		p = p.elem.base() // it may be the one element
	}
	return isNilWord(word) && p.shape != raw && p.shape != hooked && (p.shape != boolean || !nilEndsLists(spans.Dialect(word.At)))
}

func isNilWord(word *ast.Symbol) bool {
	d := spans.Dialect(word.At)
	return word.Name == "nil" && d != nil && d.Customs.Records.Nil
}
