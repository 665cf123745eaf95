package render

import (
	"math"
	"reflect"
	"strconv"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/ast/arith"
	"github.com/sexprc/sexprc/internal/reader/literal"
)

// A jsonWriter writes nodes as objects with tags.
type jsonWriter struct{ jsonSyntax }

func (w jsonWriter) write(n Node) {
	if !w.Result {
		w.node(n)
		return
	}
	w.object("Ok")
	w.key("value")
	w.node(n)
	w.close('}')
}

func (w jsonWriter) node(n Node) {
	if datum, ok := n.(ast.Sexpr); ok {
		w.datum(datum)
		return
	}
	r, from := courseRecord(n, new(room)), w.offset()
	w.object(r.tag)
	for _, f := range r.fields {
		w.key(f.name)
		if number, ok := n.(*arith.NumC); ok {
			w.exactNumber(number.N)
		} else {
			w.value(f.value)
		}
	}
	w.endNode(n)
	w.locate(n, from)
}

func (w jsonWriter) value(v reflect.Value) {
	if v.Kind() == reflect.String {
		w.buf = appendJSONString(w.buf, v.String())
		return
	}
	if v.Kind() == reflect.Slice {
		w.open('[')
		for i := range v.Len() {
			w.element(i)
			w.value(v.Index(i))
		}
		w.closeArray(v.Len())
		return
	}
	switch value := v.Interface().(type) {
	case ast.Sexpr:
		w.literal(value)
	case Node:
		w.node(value)
	case bool:
		w.buf = strconv.AppendBool(w.buf, value)
	case float64:
		w.number(value, literal.AppendJavaScript)
	}
}

// literal writes the datum of a LitExp as the course's value. A list nests
// along its tail, so the objects are closed by count.
func (w jsonWriter) literal(x ast.Sexpr) {
	pairs := 0
	for item := range ast.Items(x) {
		w.object("CompoundSexp")
		w.key("val1")
		w.literal(item)
		w.key("val2")
		pairs++
	}
	switch x := ast.Tail(x).(type) {
	case *ast.Nil:
		w.object("EmptySExp")
		w.close('}')
	case *ast.Symbol:
		w.object("SymbolSExp")
		w.stringField("val", x.Name)
		w.close('}')
	default:
		w.value(scalarOf(x))
	}
	for range pairs {
		w.close('}')
	}
}

// scalarOf returns a quoted boolean, string or number as a Go value.
func scalarOf(x ast.Sexpr) reflect.Value {
	switch x := x.(type) {
	case *ast.Bool:
		return reflect.ValueOf(x.Value)
	case *ast.String:
		return reflect.ValueOf(x.Value)
	}
	number, _ := ast.AsFloat(x) // lowering has checked it
	return reflect.ValueOf(number)
}

// exactNumber writes a real number bare, unless it is a Ratio.
func (w jsonWriter) exactNumber(x ast.Sexpr) {
	switch x := x.(type) {
	case *ast.Float:
		w.number(x.Value, literal.AppendFloat)
	case *ast.Ratio:
		w.datum(x)
	default:
		w.put(x.String())
	}
}

// number writes as a string what JSON has no number for.
func (w jsonWriter) number(f float64, spell func([]byte, float64) []byte) {
	if math.Abs(f) <= math.MaxFloat64 {
		w.buf = spell(w.buf, f)
	} else {
		w.buf = appendJSONString(w.buf, string(literal.AppendFloat(nil, f)))
	}
}

// endNode closes the object of a node, after its span if that is wanted.
func (w jsonWriter) endNode(n Node) {
	if w.Positions && !n.Span().IsZero() {
		w.key("span")
		w.open('{')
		w.firstKey("offset")
		w.buf = strconv.AppendInt(w.buf, int64(n.Span().Start().Offset), 10)
		w.intField("end_offset", n.Span().End().Offset)
		w.spanFields(n.Span())
		w.close('}')
	}
	w.close('}')
}
