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
	if tag, _ := tagOf(bare(x)); tag == instantTag && p.typ == reflect.TypeFor[time.Time]() {
		d.instant(atomIn(x), into)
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

func (d *decoder) instant(x ast.Sexpr, into reflect.Value) {
	spelled, _ := wordOf(x)
	if t, ok := parseInstant(spelled); ok {
		into.Set(reflect.ValueOf(t))
	} else {
		d.expected(`a time such as "2020-01-02T15:04:05Z"`, x)
	}
}

// parseInstant reads a time of RFC 3339 that may stop after any part, as #inst's may.
func parseInstant(text string) (time.Time, bool) {
	const whole = "2006-01-02T15:04:05"
	for end := len(whole); end >= len("2006"); end -= len(":05") {
		for _, zone := range [...]string{"Z07:00", ""} {
			if t, err := time.Parse(whole[:end]+zone, text); err == nil {
				return t, true
			}
		}
	}
	return time.Time{}, false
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
		d.dynamic(p, x, into)
	case p.shape == union:
		d.union(p, x, into)
	case p.shape == tagged:
		d.tagged(p, x, into)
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

// textOf returns the text of a word, or the spelling of another atom.
func textOf(x ast.Sexpr) (spelled string, ok bool) {
	if word, ok := wordOf(x); ok {
		return word, true
	}
	if _, tagged := x.(*ast.Marked); tagged || ast.Equal(x, nil) || !isAtom(x) {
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
		t := boolWordsOf(word.Name)
		return t != nil && word.Name == t.yes, t != nil
	}
	return false, false
}
