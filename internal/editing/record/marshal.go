package record

import (
	"errors"
	"math"
	"reflect"
	"sync"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/diag"
	"github.com/sexprc/sexprc/internal/lint/strict"
	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/lexer"
	"github.com/sexprc/sexprc/lower"
)

// Encode returns v's record, or with no head v as one datum. Unless c names a
// dialect, it is in none.
func Encode(head *string, v any, c *config.Config) (ast.Sexpr, error) {
	p, from, err := planned(v, &c.Codec)
	if err != nil {
		return nil, err
	}
	w := newEncoder(c)
	if !c.DialectNamed {
		w.dialect = nil
	}
	items := w.collectItems(func() {
		if head == nil || p.ocaml {
			w.datum(p, style{}, from)
		} else {
			w.items(p, style{}, from)
		}
	})
	if w.err != nil {
		return nil, w.err
	}
	x := ast.List(items...)
	if head != nil {
		x = &ast.Pair{Car: &ast.Symbol{Name: *head}, Cdr: x}
	} else {
		x = items[0]
	}
	if w.dialect != nil {
		return x, refusal(w.dialect, x)
	}
	return x, nil
}

// encoders keeps the room for text.
var encoders = sync.Pool{New: func() any { return new(encoder) }}

// Marshal hands use the text of a file for v, with each entry on a line. The text
// lasts only until use returns.
func Marshal(v any, c *config.Config, use func(text []byte) ([]byte, error)) ([]byte, error) {
	p, from, err := planned(v, &c.Codec)
	if err != nil {
		return nil, err
	}
	w := encoders.Get().(*encoder)
	defer encoders.Put(w)
	text := w.text[:0]
	*w = newEncoder(c)
	w.text = text
	if w.file(p, from); w.gap != 0 {
		w.text = append(w.text, '\n')
	}
	if w.err == nil && w.unsure {
		w.err = vet(string(w.text), c)
	}
	if w.err != nil {
		return nil, w.err
	}
	return use(w.text)
}

// vet reads text that holds data of the caller's.
func vet(text string, c *config.Config) error {
	if c.Dialect.Lint.Rules == 0 {
		return nil
	}
	data, err := lower.ReadSexprs(text, func(own *config.Config) {
		own.Dialect, own.MaxDepth, own.MaxDatumSize, own.MaxDigits = c.Dialect, c.MaxDepth, config.HighestDatumSize, math.MaxInt32
	})
	for i := 0; err == nil && i < len(data); i++ {
		err = refusal(c.Dialect, data[i])
	}
	return err
}

// refusal reports what the dialect's own reader would refuse in x.
func refusal(d *dialect.Syntax, x ast.Sexpr) error {
	if found := strict.Refused(d, x); len(found) > 0 {
		return diag.Of(found[0]).At(lexer.Span{}, "codec: the reader of %s would refuse this: %s", d.Name, found[0].Message)
	}
	return nil
}

// planned returns the value that v is or points to, and its plan.
func planned(v any, c *config.Codec) (*plan, reflect.Value, error) {
	from, options := reflect.Indirect(reflect.ValueOf(v)), variantOf(c)
	if _, isNode := v.(ast.Sexpr); isNode && from.IsValid() {
		from = reflect.ValueOf(v)
	}
	if v == nil && c.Exact {
		from = reflect.ValueOf(new(any)).Elem()
	}
	if !from.IsValid() {
		return nil, from, errors.New("codec: cannot encode nil")
	}
	if of := options.unionOf(from.Type()); c.OCaml && of != nil && from.Type().AssignableTo(of) {
		from = from.Convert(of) // a constructor is a part of its value
	}
	p, err := options.planOf(from.Type())
	return p, from, err
}
