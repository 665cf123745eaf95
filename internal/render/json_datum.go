package render

import (
	"strconv"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/reader/literal"
)

// datum writes a datum. Lists are flat, so that jq can take long ones.
func (w jsonWriter) datum(x ast.Sexpr) {
	from := w.offset()
	switch x := x.(type) {
	case *ast.Pair:
		w.list(x)
	case *ast.Symbol:
		w.begin(`{"tag":"Symbol","val":`)
		w.buf = appendJSONString(w.buf, x.Name)
	case *ast.Int:
		w.begin(`{"tag":"Int","val":`)
		w.buf = strconv.AppendInt(w.buf, x.Value, 10)
	case *ast.Float:
		w.begin(`{"tag":"Float","val":`)
		w.number(x.Value, literal.AppendFloat)
	case *ast.String:
		w.begin(`{"tag":"String","val":`)
		w.buf = appendJSONString(w.buf, x.Value)
	case *ast.Bool:
		w.begin(`{"tag":"Bool","val":`)
		w.buf = strconv.AppendBool(w.buf, x.Value)
	default:
		w.rarer(x)
	}
	w.endNode(x)
	w.locate(x, from)
}

func (w jsonWriter) list(list *ast.Pair) {
	w.begin(`{"tag":"List","items":`)
	w.open('[')
	var tail ast.Sexpr
	for i, more := 0, true; more; i++ {
		w.element(i)
		w.datum(list.Car)
		tail = list.Cdr
		list, more = tail.(*ast.Pair)
	}
	w.close(']')
	if _, proper := tail.(*ast.Nil); !proper {
		w.key("tail")
		w.datum(tail)
	}
}

func (w jsonWriter) rarer(x ast.Sexpr) {
	switch x := x.(type) {
	case *ast.Nil:
		w.object("Nil")
	case *ast.BigInt:
		w.begin(`{"tag":"Int","val":`)
		w.buf = x.Value.Append(w.buf, 10)
	case *ast.Ratio:
		w.begin(`{"tag":"Ratio","num":`)
		w.buf = x.Value.Num().Append(w.buf, 10)
		w.key("den")
		w.buf = x.Value.Denom().Append(w.buf, 10)
	case *ast.Complex:
		w.begin(`{"tag":"Complex","real":`)
		w.datum(x.Real)
		w.key("imag")
		w.datum(x.Imag)
	case *ast.Char:
		w.object("Char")
		w.stringField("val", string(x.Value))
	case *ast.Keyword:
		w.object("Keyword")
		w.stringField("val", x.Name)
	case *ast.Vector:
		w.object("Vector")
		w.items(x.Items)
	case *ast.Marked:
		w.object("Marked")
		w.stringField("mark", x.Mark)
		w.items(x.Items)
	case *ast.Verbatim:
		w.object("Verbatim")
		w.stringField("text", x.Text)
	case *ast.Bytevector:
		w.begin(`{"tag":"Bytevector","val":`)
		w.open('[')
		for i, b := range x.Value {
			w.element(i)
			w.buf = strconv.AppendUint(w.buf, uint64(b), 10)
		}
		w.closeArray(len(x.Value))
	case *ast.TaggedSexpr:
		w.object("TaggedSexpr")
		w.stringField("name", x.Name)
		w.key("val")
		w.datum(x.Value)
	case *ast.TagRef:
		w.object("TagRef")
		w.stringField("name", x.Name)
	}
}

func (w jsonWriter) items(items []ast.Sexpr) {
	w.key("items")
	w.open('[')
	for i, item := range items {
		w.element(i)
		w.datum(item)
	}
	w.closeArray(len(items))
}
