package record

import (
	"encoding"
	"reflect"
	"time"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/diag"
	"github.com/sexprc/sexprc/internal/reader/spans"
)

// datum decodes a type that has no items.
func (d *decoder) datum(p *plan, x ast.Sexpr, into reflect.Value) {
	if !p.shape.isAtom() {
		d.whole(p, x, into)
		return
	}
	switch x = atomIn(x); p.shape {
	case boolean:
		if value, ok := truthIn(x); ok {
			into.SetBool(value)
		} else {
			d.expected("a boolean", x)
		}
	case text:
		if word, ok := wordOf(x); ok {
			into.SetString(word)
		} else {
			d.expected("a string", x)
		}
	case duration:
		spelled, _ := textOf(x)
		if value, err := time.ParseDuration(spelled); err == nil {
			into.SetInt(int64(value))
		} else {
			d.expected(`a duration such as "1m30s"`, x)
		}
	case textual:
		d.textual(x, into)
	default:
		d.number(p, x, into)
	}
}

func (d *decoder) textual(x ast.Sexpr, into reflect.Value) {
	hook, hasHook := into.Addr().Interface().(encoding.TextUnmarshaler)
	switch spelled, ok := textOf(x); {
	case !ok:
		d.expected("an atom", x)
	case !hasHook:
		d.mistakes.Add(diag.BadValue.At(x.Span(), "%v has no method UnmarshalText", into.Type()))
	default:
		if err := hook.UnmarshalText([]byte(spelled)); err != nil {
			d.refused(err, x)
		}
	}
}

// whole decodes a type that takes any datum.
func (d *decoder) whole(p *plan, x ast.Sexpr, into reflect.Value) {
	switch {
	case ast.Equal(x, nil):
		d.expected("a datum", x)
	case p.shape == dynamic:
		d.dynamic(x, into)
	case p.shape == raw && reflect.TypeOf(x).AssignableTo(p.typ):
		into.Set(reflect.ValueOf(x))
	case p.shape == raw:
		d.expected("an "+p.typ.Elem().String(), x)
	default:
		if hook, ok := into.Addr().Interface().(unmarshaler); !ok {
			d.mistakes.Add(diag.BadValue.At(x.Span(), "%v has no method UnmarshalSexpr", p.typ))
		} else if err := hook.UnmarshalSexpr(x); err != nil {
			d.refused(err, x)
		}
	}
}

// dynamic decodes x as the plainest Go type that holds it, or else keeps it.
func (d *decoder) dynamic(x ast.Sexpr, into reflect.Value) {
	var plain any
	atom := atomIn(x)
	_, isWord := wordOf(atom)
	_, isBool := atom.(*ast.Bool)
	_, isFloat := atom.(*ast.Float)
	items, hasItems := itemsOf(x)
	switch _, notInt := ast.AsInt(atom); {
	case hasItems && items.paired:
		plain = map[string]any(nil)
	case hasItems && items.dottedTail() == nil:
		plain = []any(nil)
	case notInt == nil:
		plain = int64(0)
	case isFloat || spellsFraction(atom):
		plain = 0.0
	case isBool:
		plain = false
	case isWord:
		plain = ""
	default:
		into.Set(reflect.ValueOf(x))
		return
	}
	p, _ := planOf(reflect.TypeOf(plain)) // each of them has a plan
	result := reflect.New(p.typ).Elem()
	d.decode(p, &value{at: x}, result)
	into.Set(result)
}

// textOf returns the text of a word, or the spelling of another atom.
func textOf(x ast.Sexpr) (spelled string, ok bool) {
	if word, ok := wordOf(x); ok {
		return word, true
	}
	if ast.Equal(x, nil) || !isAtom(x) {
		return "", false
	}
	if spans.Len(x.Span()) > 0 {
		return x.Span().Text(), true
	}
	return x.String(), true
}

func truthIn(x ast.Sexpr) (value, ok bool) {
	if b, _ := x.(*ast.Bool); b != nil {
		return b.Value, true
	}
	if word, _ := x.(*ast.Symbol); word != nil {
		t := truthOf(word.Name)
		return word.Name == t.yes, t != truth{}
	}
	return false, false
}
