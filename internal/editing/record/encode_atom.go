package record

import (
	"cmp"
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
	"github.com/sexprc/sexprc/internal/reader/literal"
	"github.com/sexprc/sexprc/internal/reader/scan"
)

// atom writes a type that has no items.
func (w *encoder) atom(p *plan, s style, v reflect.Value) ast.Sexpr {
	switch p.shape {
	case boolean:
		return w.boolean(s, v.Bool())
	case signed:
		return &ast.Int{Value: v.Int()}
	case unsigned:
		if v.Uint() <= math.MaxInt64 {
			return &ast.Int{Value: int64(v.Uint())}
		}
		return ast.Exact(ast.Span{}, new(big.Rat).SetUint64(v.Uint()))
	case floating:
		return w.float(s, v.Float(), p.typ.Bits())
	case text:
		return w.text(s, v.String())
	case duration:
		return w.text(s, time.Duration(v.Int()).String())
	case bigInt:
		return ast.Exact(ast.Span{}, new(big.Rat).SetInt(address(v).(*big.Int)))
	case bigRat:
		return w.fraction(new(big.Rat).Set(address(v).(*big.Rat)))
	case raw:
		return v.Interface().(ast.Sexpr)
	case textual:
		return w.textual(s, address(v))
	}
	hook, ok := address(v).(marshaler)
	if !ok {
		return w.fail("%v has no method MarshalSexpr", p.typ)
	}
	x, err := hook.MarshalSexpr()
	if err == nil && ast.Equal(x, nil) {
		err = ast.Expected("a datum from MarshalSexpr", nil)
	}
	if err != nil {
		return w.fail("%w", err)
	}
	return x
}

// address returns a pointer to v or to a copy, for the methods that need one.
func address(v reflect.Value) any {
	if v.CanAddr() {
		return v.Addr().Interface()
	}
	copied := reflect.New(v.Type())
	copied.Elem().Set(v)
	return copied.Interface()
}

func (w *encoder) textual(s style, v any) ast.Sexpr {
	hook, ok := v.(encoding.TextMarshaler)
	if !ok {
		return w.fail("%T has no method MarshalText", v)
	}
	spelled, err := hook.MarshalText()
	if err != nil {
		return w.fail("%w", err)
	}
	if _, isNumber := v.(*big.Float); isNumber {
		if f, err := strconv.ParseFloat(string(spelled), 64); err == nil && math.Abs(f) < 1e15 && strconv.FormatFloat(f, 'g', -1, 64) == string(spelled) {
			return w.float(s, f, 64)
		}
	}
	return w.text(s, string(spelled))
}

func (w *encoder) boolean(s style, value bool) ast.Sexpr {
	own := w.dialect == nil || w.dialect.True != ""
	if s.truth == (truth{}) && own {
		return &ast.Bool{Value: value}
	}
	t := cmp.Or(s.truth, customTruth(w.dialect))
	word := t.no
	if value {
		word = t.yes
	}
	if w.dialect != nil && scan.Classify(w.dialect, word) == scan.Boolean {
		return &ast.Bool{Value: value}
	}
	return &ast.Symbol{Name: word}
}

func (w *encoder) float(s style, f float64, bits int) ast.Sexpr {
	if bits == 32 && float32(single(f)) == float32(f) {
		f = single(f)
	}
	d, size := w.dialect, math.Abs(f)
	switch finite := size <= math.MaxFloat64; {
	case d == nil:
	case !finite && d.Numbers.Special[0] == "":
		return &ast.Symbol{Name: strings.ToLower(strings.TrimPrefix(strconv.FormatFloat(f, 'g', -1, 64), "+"))}
	case d.Untyped && size < 1e21 && (size >= 1e-12 || f == 0):
		return &ast.Symbol{Name: strconv.FormatFloat(f, 'f', -1, 64)}
	case s.whole && f == math.Trunc(f) && size < 1<<53 && (f != 0 || !math.Signbit(f)):
		return &ast.Int{Value: int64(f)}
	case d.Numbers.Single:
		if _, fits := literal.AppendInexact(nil, d, f); !fits || f != single(f) {
			return &ast.Verbatim{Text: strings.Replace(strconv.FormatFloat(f, 'e', -1, 64), "e", "d", 1)}
		}
	}
	return &ast.Float{Value: f}
}

// single returns the float32 nearest to f as it is spelled: 0.1, not 0.10000000149.
func single(f float64) float64 {
	f, _ = strconv.ParseFloat(strconv.FormatFloat(f, 'g', -1, 32), 64)
	return f
}

func (w *encoder) fraction(r *big.Rat) ast.Sexpr {
	if w.dialect == nil || r.IsInt() || scan.Classify(w.dialect, r.String()) == scan.Number {
		return ast.Exact(ast.Span{}, r)
	}
	if w.dialect.Untyped {
		return &ast.Symbol{Name: r.String()}
	}
	return &ast.String{Value: r.String()}
}

func (w *encoder) text(s style, value string) ast.Sexpr {
	switch {
	case !utf8.ValidString(value):
		return w.fail("%q is not UTF-8", value)
	case s.quoting == asSymbol:
		return w.symbol(value)
	case s.quoting == asKeyword && w.dialect.Symbols.Keyword != "":
		return w.keyword(value)
	}
	return &ast.String{Value: value}
}

// symbol returns a symbol, or a string if none would read back as the name.
func (w *encoder) symbol(name string) ast.Sexpr {
	ok := name != "" && name != "."
	if d := w.dialect; ok && d != nil {
		_, ok = literal.AppendSymbol(nil, d, name)
		// In any place: at the start of a line, and after a bracket, as WAT's ; cannot.
		ok = ok && !scan.DependsOnLine(d, name) && !scan.Joins(d, "(", rune(name[0]))
		ok = ok && (name != "nil" || !d.Customs.Records.Nil) && !strings.ContainsFunc(name, isBreak)
	}
	if ok {
		return &ast.Symbol{Name: name}
	}
	return &ast.String{Value: name}
}

func isBreak(r rune) bool { return r < ' ' || r == '\uFEFF' }

// keyword returns a keyword or what stands for one, or else a string.
func (w *encoder) keyword(name string) ast.Sexpr {
	d := w.dialect
	if d == nil {
		return &ast.Keyword{Name: name}
	}
	if name != "" && d.Symbols.Keyword == "" {
		if symbol, ok := w.symbol(":" + name).(*ast.Symbol); ok {
			return symbol
		}
	} else if _, ok := literal.AppendKeyword(nil, d, name); ok && name != "" && !strings.ContainsFunc(name, isBreak) {
		return &ast.Keyword{Name: name}
	}
	return &ast.String{Value: name}
}

// Adapt returns the word that stands for a boolean or a keyword in a dialect
// that has none. It returns any other datum as it is.
func Adapt(x ast.Sexpr, d *dialect.Syntax) ast.Sexpr {
	w := encoder{dialect: d}
	if b, _ := x.(*ast.Bool); b != nil {
		return w.boolean(style{}, b.Value)
	}
	if k, _ := x.(*ast.Keyword); k != nil && isKeyword(w.keyword(k.Name)) {
		return w.keyword(k.Name)
	}
	return x
}
