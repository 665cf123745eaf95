package render

import (
	"fmt"
	"math"
	"math/big"
	"path"
	"reflect"
	"slices"
	"strconv"

	"github.com/alecthomas/repr"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/reader/literal"
	"github.com/sexprc/sexprc/lexer"
)

// repr writes a Go literal. Package repr prints the leaves. The nodes above
// them are laid out here, because it would recurse, and indent once more, for
// each Cdr of a list.
func (w *Writer) repr(v reflect.Value) {
	switch value := v.Interface().(type) {
	case *ast.Pair:
		w.reprList(value)
	case Node:
		w.reprNode(value)
	default:
		if !holdsNodes(v) {
			w.put(goScalar(v))
			return
		}
		w.put(v.Type().String())
		w.open('{')
		for i := range v.Len() {
			w.reprItem(i, "", v.Index(i))
		}
		w.reprClose(v.Len())
	}
}

// reprList keeps the pairs of one list at one level.
func (w *Writer) reprList(list *ast.Pair) {
	var rest ast.Sexpr = list
	pairs := 0
	w.depth++
	for ok := true; ok; list, ok = rest.(*ast.Pair) {
		w.put("&ast.Pair{")
		w.reprPlace(list)
		w.reprItem(0, "Car: ", reflect.ValueOf(list.Car))
		w.reprSeparator(1)
		w.put("Cdr: ")
		rest = list.Cdr
		pairs++
	}
	w.repr(reflect.ValueOf(rest))
	w.reprClose(1)
	for range pairs - 1 {
		w.put("}")
		w.spill()
	}
}

func (w *Writer) reprNode(n Node) {
	v, r := reflect.ValueOf(n), recordOf(n)
	name := reflect.Indirect(v).Type().String()
	if v.Kind() == reflect.Pointer {
		name = "&" + name
	}
	if !slices.ContainsFunc(r.fields, func(f field) bool { return holdsNodes(f.value) }) {
		w.reprLeaf(n, name, r)
		w.reprPlace(n)
		return
	}
	w.put(name)
	w.open('{')
	w.reprPlace(n)
	for i, f := range r.fields {
		w.reprItem(i, f.name+": ", f.value)
	}
	w.reprClose(len(r.fields))
}

func (w *Writer) reprLeaf(n Node, name string, r record) {
	if len(r.fields) == 1 && r.fields[0].value.Kind() != reflect.String {
		w.put(name + "{" + r.fields[0].name + ": " + goScalar(r.fields[0].value) + "}")
		return
	}
	w.put(repr.String(n, repr.Hide[lexer.Span](), repr.Hide[grammar.Node](), repr.IgnorePrivate(), repr.OmitEmpty(false), repr.OmitZero(false)))
}

func (w *Writer) reprItem(index int, label string, v reflect.Value) {
	w.reprSeparator(index)
	w.put(label)
	w.repr(v)
}

func (w *Writer) reprSeparator(index int) {
	if w.element(index); index > 0 && w.Compact {
		w.put(" ")
	}
}

func (w *Writer) reprClose(items int) {
	if items == 0 {
		w.depth--
		w.put("}")
		return
	}
	if !w.Compact {
		w.put(",")
	}
	w.close('}')
}

// reprPlace writes a span as a comment, since no literal can build one.
func (w *Writer) reprPlace(n Node) {
	if w.Positions && !n.Span().IsZero() {
		w.put(" /* " + place(n.Span()) + " */")
	}
}

// holdsNodes reports whether v is a node or a slice of nodes.
func holdsNodes(v reflect.Value) bool {
	t := v.Type()
	if t.Kind() == reflect.Slice {
		t = t.Elem()
	}
	return t.Implements(reflect.TypeFor[Node]())
}

// goScalar spells a field that is no node. Package repr would give a rune as
// its number, and -0, NaN and big numbers in forms that do not compile to them.
func goScalar(v reflect.Value) string {
	switch value := v.Interface().(type) {
	case rune:
		return strconv.QuoteRune(value)
	case float64:
		return goFloat(value)
	case *big.Int:
		return fmt.Sprintf(`func() *big.Int { n, _ := new(big.Int).SetString("%v", 10); return n }()`, value)
	case *big.Rat:
		if value.Num().IsInt64() && value.Denom().IsInt64() {
			return fmt.Sprintf("big.NewRat(%v, %v)", value.Num(), value.Denom())
		}
		return fmt.Sprintf(`func() *big.Rat { r, _ := new(big.Rat).SetString("%v"); return r }()`, value)
	case fmt.Stringer: // a constant, such as l1.L2
		return path.Base(v.Type().PkgPath()) + "." + value.String()
	case int64:
		return strconv.FormatInt(value, 10)
	case bool:
		return strconv.FormatBool(value)
	}
	return repr.String(v.Interface())
}

func goFloat(f float64) string {
	switch {
	case math.IsNaN(f):
		return "math.NaN()"
	case math.IsInf(f, 0):
		return fmt.Sprintf("math.Inf(%.0f)", math.Copysign(1, f))
	case f == 0 && math.Signbit(f):
		return "math.Copysign(0, -1)"
	}
	return string(literal.AppendFloat(nil, f))
}
