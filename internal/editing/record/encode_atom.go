package record

import (
	"encoding"
	"math"
	"math/big"
	"reflect"
	"strconv"
	"strings"
	"time"
	"unicode/utf8"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/internal/reader/scan"
)

func (w *encoder) atom(p *plan, s style, v reflect.Value) {
	like := s.model.atom()
	if like != nil {
		s = s.like(like)
	}
	switch p.shape {
	case boolean:
		w.boolean(s, v.Bool())
	case text:
		if p.quoting != asString {
			w.name(p.quoting, v.String())
		} else {
			w.put(w.textOf(p, s, v.String(), like))
		}
	case duration:
		w.put(w.textOf(p, s, time.Duration(v.Int()).String(), like))
	case textual:
		w.textual(p, s, address(v), like)
	default:
		w.number(p, s, v, like)
	}
}

// name writes a codec.Keyword or a codec.Symbol, which nothing else may stand for.
func (w *encoder) name(q quoting, name string) {
	var x ast.Sexpr = &ast.Symbol{Name: name}
	if q == asKeyword && w.dialect != nil && w.dialect.Symbols.Keyword == "" {
		x = &ast.Symbol{Name: ":" + name}
	} else if q == asKeyword {
		x = &ast.Keyword{Name: name}
	}
	w.unsure = w.unsure || !isSimple(name)
	w.put(x)
}

func (w *encoder) textual(p *plan, s style, v any, like ast.Sexpr) {
	hook, ok := v.(encoding.TextMarshaler)
	if !ok {
		w.fail("%T has no method MarshalText", v)
		return
	}
	bytes, err := hook.MarshalText()
	if err != nil {
		w.fail("%w", err)
		return
	}
	spelled := string(bytes)
	switch v.(type) {
	case *big.Float:
		if f, err := strconv.ParseFloat(spelled, 64); err == nil && math.Abs(f) < 1e15 && strconv.FormatFloat(f, 'g', -1, 64) == spelled {
			w.float(s, f, like)
			return
		}
	case *time.Time:
		if old, _ := wordOf(atomIn(like)); s.tag == instantTag && len(old) == len(time.DateOnly) {
			spelled = strings.TrimSuffix(spelled, "T00:00:00Z")
		} else if w.exact && like == nil {
			s.tag = instantTag
		}
	}
	w.put(w.textOf(p, s, spelled, like))
}

func (w *encoder) boolean(s style, value bool) {
	d := w.dialect
	if s.boolWords == nil && d == nil {
		w.put(&ast.Bool{Value: value})
		return
	}
	t, own := customBoolWords(d), s.boolWords == nil && d.True != ""
	if own {
		t = boolWords{d.True, d.False}
	} else if s.boolWords != nil {
		t = *s.boolWords
	}
	word := t.no
	if value {
		word = t.yes
	}
	switch {
	case !w.collecting && s.boolWords == nil:
		w.putSpelled(word)
	case own || (d != nil && scan.Classify(d, word) == scan.Boolean):
		w.put(&ast.Bool{Value: value})
	default:
		w.put(&ast.Symbol{Name: word})
	}
}

// textOf returns a string, or the word that the style asks for. like may be nil.
func (w *encoder) textOf(p *plan, s style, value string, like ast.Sexpr) ast.Sexpr {
	if !utf8.ValidString(value) {
		w.report("%q is not UTF-8", value)
	}
	if s.quoting == asString && s.tag == "" && !p.ocaml {
		return w.string(value)
	}
	old, _ := wordOf(atomIn(like))
	switch {
	case s.tag != "" && w.hasMaps() && fitsTag(s.tag, value):
		return &ast.Marked{Mark: s.tag, Items: []ast.Sexpr{&ast.String{Value: value}}}
	case s.quoting == asSymbol && s.model != nil && s.model.loose:
		return w.plainSymbol(value)
	case s.quoting == asSymbol || (p.ocaml && s.quoting == asString):
		return w.symbolLike(old, value)
	case s.quoting == asKeyword && strings.HasPrefix(old, ":") && strings.HasPrefix(value, ":") && isKeyword(w.keyword(value[1:])):
		return &ast.Keyword{Name: value} // ::name
	case s.quoting == asKeyword && (w.dialect == nil || w.dialect.Symbols.Keyword != ""):
		return w.keyword(value)
	}
	return w.string(value)
}

// fitsTag reports whether EDN's reader takes a string after one of its own tags.
func fitsTag(tag, value string) bool {
	if tag == instantTag {
		_, ok := parseInstant(value)
		return ok
	}
	isDigits := tag == uuidTag && len(value) == len("123e4567-e89b-12d3-a456-426614174000")
	for i, c := range []byte(value) {
		isDash := i == 8 || i == 13 || i == 18 || i == 23
		isDigits = isDigits && (c == '-') == isDash && strings.IndexByte("-0123456789abcdefABCDEF", c) >= 0
	}
	return isDigits
}

// Adapt returns the word that stands for a boolean or a keyword in a dialect
// that has none, and a float with the dialect's digits. It returns any other
// datum as it is.
func Adapt(x ast.Sexpr, d *dialect.Syntax) ast.Sexpr {
	w := encoder{output: output{dialect: d, collecting: true}}
	if b, _ := x.(*ast.Bool); b != nil {
		w.boolean(style{}, b.Value)
		return w.nodes[0]
	}
	if k, _ := x.(*ast.Keyword); k != nil && isKeyword(w.keyword(k.Name)) {
		return w.keyword(k.Name)
	}
	if f, _ := x.(*ast.Float); f != nil {
		return &ast.Float{Value: w.rounded(f.Value), At: f.At}
	}
	return x
}
