package record

import (
	"reflect"
	"strings"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/internal/reader/literal"
	"github.com/sexprc/sexprc/lexer"
)

// A keying is the way in which a record's named entries are written.
type keying uint8

const (
	inLists    keying = iota // (name value...)
	inPairs                  // (name . value)
	inKeywords               // :name value
	inMap                    // the same, but nothing else will do
)

func (w *encoder) usualKeying() keying {
	if w.hasMaps() {
		return inMap
	}
	return inLists
}

// omitted reports whether a field of the struct v is left out.
func (f *field) omitted(v reflect.Value) bool {
	value, present := f.in(v)
	shape := f.plan.shape
	switch {
	case f.many:
		return value.Len() == 0
	case shape == pointer || shape == raw || shape == dynamic:
		return value.IsNil() && !f.required
	case f.required:
		return false
	case value.Kind() == reflect.Slice || value.Kind() == reflect.Map:
		return value.IsNil() || (f.omitZero && value.Len() == 0)
	case value.CanFloat() && 1/value.Float() < 0:
		return false // -0 would come back as 0
	}
	return !present || ((f.omitZero || (f.flag != noFlag && shape == boolean)) && value.IsZero())
}

// fieldEntries writes a field of the struct v, which has the plan p.
func (w *encoder) fieldEntries(p *plan, f *field, m keying, v reflect.Value) (all [][]ast.Sexpr) {
	value, _ := f.in(v)
	if w.field = f.goName; f.keyword {
		m = max(m, inKeywords)
	}
	switch {
	case f.omitted(v) && f.required:
		w.fail("it is required, but has no elements")
	case f.omitted(v):
	case f.many && (f.arg || m < inKeywords):
		for i := range value.Len() {
			all = append(all, w.fieldEntry(p, f, inLists, f.style, value.Index(i)))
		}
	case f.many:
		all = append(all, w.entry(f.written, m, f.plan, f.style, value))
	default:
		all = append(all, w.fieldEntry(p, f, m, f.style, value))
	}
	return all
}

// fieldEntry writes one entry of a field.
func (w *encoder) fieldEntry(p *plan, f *field, m keying, s style, v reflect.Value) []ast.Sexpr {
	if f.arg {
		return []ast.Sexpr{asArg(p, w.datum(f.one(), s, v))}
	}
	if truth := reflect.Indirect(v); f.isFlag() && s.flag != noFlag && m < inKeywords && truth.IsValid() && truth.Bool() {
		head := w.head(f.written)
		if _, bare := head.(*ast.Symbol); bare && s.flag == bareFlag && !isKeyword(head) {
			return []ast.Sexpr{head}
		}
		if s.flag == emptyFlag || !nilEndsLists(w.dialect) {
			return []ast.Sexpr{ast.List(head)}
		}
	}
	return w.entry(f.written, m, f.one(), s, v)
}

// asArg quotes a word that would be taken for the start of a named entry.
func asArg(p *plan, x ast.Sexpr) ast.Sexpr {
	if symbol, _ := x.(*ast.Symbol); symbol != nil && symbol.At.IsZero() && (isKeyword(x) || lookUpFolded(p.named, symbol.Name) != nil) {
		return &ast.String{Value: symbol.Name}
	}
	return x
}

func (w *encoder) entry(name string, m keying, p *plan, s style, v reflect.Value) []ast.Sexpr {
	if m >= inKeywords {
		bare, _ := cutKeyword(name)
		if key := w.keyword(w.fold(bare)); m == inMap || isKeyword(key) {
			return []ast.Sexpr{key, w.datum(p, s, v)}
		}
	}
	return w.listed(w.head(name), m, p, s, v)
}

func (w *encoder) listed(head ast.Sexpr, m keying, p *plan, s style, v reflect.Value) []ast.Sexpr {
	if m == inPairs && p.base().shape.isAtom() {
		return []ast.Sexpr{&ast.Pair{Car: head, Cdr: w.datum(p, s, v)}}
	}
	return []ast.Sexpr{&ast.Pair{Car: head, Cdr: ast.List(w.afterHead(p, s, v)...)}}
}

// afterHead writes a value as the items of a list. Clojure's maps keep their
// braces, since their keys need not be keywords.
func (w *encoder) afterHead(p *plan, s style, v reflect.Value) []ast.Sexpr {
	if inner, _ := w.follow(p, v); inner.shape == mapping && w.hasMaps() {
		return []ast.Sexpr{w.datum(p, s, v)}
	}
	return w.items(p, s, v)
}

// keyEntry writes an entry of a Go map.
func (w *encoder) keyEntry(p *plan, m keying, s style, key, v reflect.Value) []ast.Sexpr {
	return w.underKey(w.key(p.key, m, key), p, m, s, v)
}

func (w *encoder) underKey(key ast.Sexpr, p *plan, m keying, s style, v reflect.Value) []ast.Sexpr {
	if m == inMap || isKeyword(key) {
		return []ast.Sexpr{key, w.datum(p.elem, s, v)}
	}
	return w.listed(key, m, p.elem, s, v)
}

// key writes a key of a Go map: as a word, if that needs no quoting.
func (w *encoder) key(p *plan, m keying, v reflect.Value) ast.Sexpr {
	x := w.atom(p, style{}, v)
	name, isString := x.(*ast.String)
	if !isString {
		return x
	}
	if m >= inKeywords {
		return w.keyword(name.Value)
	}
	d := w.dialect
	if d == nil {
		d = dialect.Of(lexer.Extended) // all others can read its symbols
	}
	if spelled, _ := literal.AppendSymbol(nil, d, name.Value); string(spelled) == name.Value {
		return asArg(&plan{}, w.symbol(name.Value))
	}
	return x
}

// head writes the name of a field.
func (w *encoder) head(written string) ast.Sexpr {
	written = w.fold(written)
	if name, keyword := cutKeyword(written); keyword && (w.dialect == nil || w.dialect.Symbols.Keyword+name == written) {
		return w.keyword(name)
	}
	x := w.symbol(written)
	if quoted, ok := x.(*ast.String); ok {
		quoted.Value, _ = cutKeyword(written)
	}
	return x
}

func (w *encoder) fold(name string) string {
	if w.dialect != nil && w.dialect.Symbols.Lower {
		return strings.ToLower(name)
	}
	return name
}
